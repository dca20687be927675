//! Under `-lsprng_gfortran`, two draws are equal if and only if gfortran's own generator makes them
//! equal. Random scripts run on both. gfortran's threads arrive in the order of their numbers, and
//! ours in the opposite one.

use std::collections::{BTreeSet, HashMap};
use std::fmt::Write;
use std::path::Path;
use std::process::Command;

use sprng::Stream;

use super::{DEFAULT, GFORTRAN, SCRIPT_RUNNER, SCRIPT_RUNNERS, command, relink};
use crate::sandbox::{Run, scratch, tool};

const REALS: [&str; 6] = ["real4", "real8", "real8", "real8", "real10", "real16"];
const UNSIGNED: [&str; 5] = ["unsigned1", "unsigned2", "unsigned4", "unsigned8", "unsigned16"];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Threads {
    /// Teams that never shrink, so that no thread ends.
    Teams,
    Posix,
    /// Both, with teams that shrink and nest. Which of the streams of a put such threads get is
    /// chance in gfortran, so each arrives after a seed that comes only once.
    Any,
}

struct Writer<'a> {
    dice: Stream,
    threads: Threads,
    kinds: &'a [&'a str],
    /// The files that hold a state. They pass from one process to the next.
    files: BTreeSet<usize>,
    unique_seed: usize,
}

impl Writer<'_> {
    fn under(&mut self, bound: usize) -> usize {
        self.dice.next_u32() as usize % bound
    }

    /// A call for so many threads, and whether it takes the thread's stream as it finds it.
    fn call(&mut self, callers: usize, only_draws: bool) -> (String, bool) {
        let file = self.under(6);
        let can_put = (file..file + callers).all(|file| self.files.contains(&file));
        match if only_draws { usize::MAX } else { self.under(20) } {
            // gfortran's first number ignores most of a seed, so these differ in every element.
            0..3 => (format!("seed 0 {}", 2 + self.under(3)), false),
            3 => (format!("init {} {}", self.under(2), self.under(2)), false),
            4 if self.under(2) == 0 => ("fresh 0 0".into(), false),
            4 => ("seed 1 1".into(), false),
            5..8 if can_put => (format!("put {file} 0"), false),
            8 if can_put => (format!("put {file} {}", 1 + self.under(8)), false),
            5..11 => {
                self.files.extend(file..file + callers);
                (format!("get {file} 0"), true)
            }
            _ => {
                let kind = self.kinds[self.under(self.kinds.len())];
                let is_narrow = ["real4", "unsigned1", "unsigned2", "unsigned4"].contains(&kind);
                let count = if is_narrow { 8 } else { 1 + self.under(12) };
                (format!("{kind} {count} {}", self.under(3)), true)
            }
        }
    }

    fn script(&mut self) -> String {
        let places: &[&str] = match self.threads {
            Threads::Teams => &["serial", "team", "team", "inactive"],
            Threads::Posix => &["serial", "pthread", "pthread", "brief"],
            Threads::Any => &["serial", "team", "inactive", "nested", "pthread", "brief"],
        };
        let (mut script, mut size) = (String::new(), 2);
        // The threads that have a stream: OpenMP's by number, and the lasting POSIX ones from 100.
        let mut settled = BTreeSet::new();
        for _ in 0..60 {
            let place = places[self.under(places.len())];
            let is_team = ["team", "inactive", "nested"].contains(&place);
            if is_team && self.under(6) == 0 {
                size =
                    if self.threads == Threads::Any { 2 + self.under(4) } else { 6.min(size + 1) };
                settled.retain(|thread| !(size..100).contains(thread));
            }
            let (mut thread, is_whole_team) = (self.under(size), is_team && self.under(2) == 0);
            let (call, reads) = self.call(if is_whole_team { size } else { 1 }, place == "nested");
            if is_team && reads && self.threads == Threads::Teams && !settled.contains(&thread) {
                // gfortran would give this thread the stream of a lower one that has not come yet.
                thread = (0..).find(|thread| !settled.contains(thread)).unwrap();
            }
            let callers = match place {
                "serial" => 0..1,
                "pthread" => 100 + thread..101 + thread,
                "brief" => 0..0,
                _ if is_whole_team => 0..size,
                _ => thread..thread + 1,
            };
            let is_new = ["brief", "nested"].contains(&place)
                || callers.clone().any(|thread| !settled.contains(&thread));
            if self.threads == Threads::Any && is_new && reads {
                self.unique_seed += 1;
                writeln!(script, "serial 0 0 seed 0 {}", self.unique_seed).unwrap();
                settled.insert(0);
            }
            settled.extend(callers);
            let who = if is_whole_team { "-1".into() } else { thread.to_string() };
            writeln!(script, "{place} {size} {who} {call}").unwrap();
        }
        script
    }
}

/// Runs the scripts as the ranks of a job, one after another. For each draw, gives the first equal one.
fn pattern(runner: &Path, arguments: &[&str], generator: &str, scripts: &[String]) -> Vec<usize> {
    let (directory, mut firsts, mut pattern) = (scratch(), HashMap::new(), Vec::new());
    for (rank, script) in scripts.iter().enumerate() {
        let mut command = command(runner);
        command.current_dir(&directory).args(arguments).env("SPRNG_GENERATOR", generator);
        command.env("PMI_RANK", rank.to_string()).env("PMI_SIZE", scripts.len().to_string());
        let printed = command.succeed_on(script);
        assert_eq!(printed.stderr, "");
        for draw in printed.stdout.split_whitespace() {
            pattern.push(*firsts.entry(draw.to_owned()).or_insert(pattern.len()));
        }
    }
    pattern
}

fn compare(theirs: &Path, ours: &Path, kinds: &[&str], jobs: u64) {
    for threads in [Threads::Teams, Threads::Posix, Threads::Any] {
        let (mut draws, mut repeats) = (0, 0);
        for job in 0..jobs {
            let dice = Stream::open("philox4x32", job, threads as u64, 3).unwrap();
            let mut writer =
                Writer { dice, threads, kinds, files: BTreeSet::new(), unique_seed: 9 };
            let scripts = [writer.script(), writer.script(), writer.script()];
            let generator = [DEFAULT, "philox4x32", DEFAULT, "mixmax17"][job as usize % 4];
            let expected = pattern(theirs, &[], "", &scripts);
            let found = pattern(ours, &["downwards"], generator, &scripts);
            let difference = expected.iter().zip(&found).position(|(theirs, ours)| theirs != ours);
            let scripts = scripts.join("and then\n");
            assert!(found == expected, "{threads:?} {job}, at draw {difference:?} of\n{scripts}");
            draws += expected.len();
            repeats += expected.iter().enumerate().filter(|&(draw, &first)| first != draw).count();
        }
        assert!(repeats * 50 > draws && repeats * 2 < draws, "{threads:?}: {repeats} of {draws}");
    }
}

fn compare_reals(name: &str, jobs: u64) {
    let theirs = relink(Command::new("gfortran"), name, &[SCRIPT_RUNNER]);
    compare(&theirs, &SCRIPT_RUNNERS[0], &REALS, jobs);
}

#[test]
fn draws_are_equal_just_where_gfortrans_are() {
    compare_reals("own", 16);
}

#[test]
#[ignore = "`make test-gfortran` runs it"]
fn draws_are_equal_just_where_gfortrans_are_in_many_jobs() {
    compare_reals("own-at-length", 200);
}

/// One of `packaging/tools`, whose programs find its own runtime.
pub fn conda_gfortran(name: &str) -> Command {
    let mut gfortran = Command::new(tool(name).join("bin/x86_64-conda-linux-gnu-gfortran"));
    gfortran.arg(format!("-Wl,-rpath,{}/lib", tool(name).display()));
    gfortran
}

#[test]
#[ignore = "`make test-gfortran` runs it"]
fn so_are_the_unsigned_draws_of_gfortran_15() {
    let build = |name, arguments: &[&str]| {
        let arguments = [&["-std=gnu", "-funsigned", SCRIPT_RUNNER], arguments].concat();
        relink(conda_gfortran("gfortran15"), name, &arguments)
    };
    let (theirs, kinds) = (build("own-15", &[]), [&REALS[..], &UNSIGNED].concat());
    compare(&theirs, &build("shared-15", &[GFORTRAN]), &kinds, 40);
    let archives = ["-static-libgfortran", "-l:libsprng_gfortran.a"];
    compare(&theirs, &build("static-15", &archives), &kinds, 8);

    let distinct = build("distinct-15", &["-static-libgfortran", "-l:libsprng_random_number.a"]);
    let script = "serial 0 0 seed 1 43\nserial 0 0 unsigned8 1 1\n";
    let word = Stream::open(DEFAULT, 43, 0, 1).unwrap().next_raw();
    assert_eq!(command(&distinct).succeed_on(script).stdout, format!("{word:016X}\n"));
}
