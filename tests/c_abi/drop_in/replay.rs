//! Scripts of calls for `tests/c/classic/replay.c`, which runs them on either library.

use std::fmt::Write;
use std::path::PathBuf;
use std::process::Command;
use std::sync::LazyLock;

use crate::common::{Recipe, entry, hex};
use crate::sandbox::{Library, Run, build, fresh_directory};

static PROGRAM: LazyLock<PathBuf> =
    LazyLock::new(|| build(&fresh_directory("replay"), "tests/c/classic/replay.c", &[]));

/// Where a script keeps a stream.
pub type Slot = usize;
/// The index of a call, and of its answer.
pub type Call = usize;

#[derive(Default)]
pub struct Script {
    pub lines: Vec<String>,
    slots: usize,
}

pub struct Answers {
    pub of: Vec<String>,
    pub stderr: String,
}

/// A library and its environment.
#[derive(Clone, Copy, Debug)]
pub struct Host {
    pub library: Library,
    pub level: Option<&'static str>,
    pub exact: bool,
}

pub const OURS: Host = Host { library: Library::Ours, level: None, exact: false };
pub const EXACT: Host = Host { exact: true, ..OURS };
pub const SPRNG: Host = Host { library: Library::Sprng, ..OURS };

impl Host {
    fn command(self) -> Command {
        let mut command = self.library.command(&*PROGRAM);
        command.envs(self.level.map(|level| ("SPRNG_SIMD", level)));
        command.envs(self.exact.then_some(("SPRNG_COMPAT", "exact")));
        command
    }
}

impl Script {
    pub fn call(&mut self, name: &str, slot: Slot, arguments: &[i64]) -> Call {
        let mut line = format!("{name} {slot}");
        arguments.iter().for_each(|argument| write!(line, " {argument}").unwrap());
        self.lines.push(line);
        self.lines.len() - 1
    }

    fn new_slots(&mut self, count: usize) -> Slot {
        self.slots += count;
        self.slots - count
    }

    pub fn open(&mut self, recipe: &Recipe) -> Slot {
        let Recipe { name, param, seed, number, nstreams, .. } = *recipe;
        let mut slot = self.new_slots(1);
        let arguments = [entry(name).type_number(), number, nstreams, seed, param.into()];
        self.call("init", slot, &arguments.map(i64::from));
        for step in &recipe.path {
            let first = self.spawn(slot, step.count);
            slot = step.child.map_or(slot, |index| first + index);
        }
        slot
    }

    /// The slot of the first child. The others follow it.
    pub fn spawn(&mut self, parent: Slot, count: usize) -> Slot {
        let first = self.new_slots(count);
        self.call("spawn", parent, &[count as i64, first as i64]);
        first
    }

    pub fn unpack(&mut self, packed: &[u8]) -> Slot {
        let slot = self.new_slots(1);
        self.lines.push(format!("unpack {slot} {} {}", packed.len(), hex(packed)));
        slot
    }

    /// Single draws of "i32", "f32" or "f64".
    pub fn draw(&mut self, kind: &str, slot: Slot, count: usize) -> Call {
        self.call(kind, slot, &[count as i64, 0])
    }

    pub fn run(&self, host: Host) -> Answers {
        let printed = host.command().succeed_on(&self.lines.join("\n"));
        let mut answers = printed.stdout.split_terminator(';').map(|text| text.trim().to_owned());
        let loaded = answers.next().unwrap();
        assert_eq!(loaded == "SPRNG", host.library == Library::Sprng, "the wrong library ran");
        assert!(host.level.is_none_or(|level| level == loaded), "the wrong level ran");
        let of: Vec<_> = answers.collect();
        assert_eq!(of.len(), self.lines.len());
        Answers { of, stderr: printed.stderr }
    }
}

impl Answers {
    pub fn numbers<T: std::str::FromStr<Err: std::fmt::Debug>>(&self, call: Call) -> Vec<T> {
        self.of[call].split(' ').map(|number| number.parse().unwrap()).collect()
    }
}
