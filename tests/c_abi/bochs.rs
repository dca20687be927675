//! Runs a static program on an emulated CPU with AVX-512, which QEMU and valgrind do not have.
//! `tests/c/bochs` has the operating system, such as it is.

use std::fmt::Write;
use std::fs;
use std::path::Path;

use crate::common::source;
use crate::installation::shell;
use crate::sandbox::{Run, dependency};
use crate::toolchain::Language;

/// The geometry in `bochsrc`.
const DISK_BYTES: u64 = 60 * 16 * 63 * 512;

const LAST_WORDS: &str = "grep -v never printed | tail -n 5; tail -n 40 log || cat screen";

pub struct Outcome {
    pub printed: String,
    pub watched: usize,
    /// The addresses of the watched functions that never ran.
    pub never_entered: Vec<String>,
}

/// The lines for `sites.S` that replace an instruction, if it is one that Bochs misrounds.
fn detour(address: &str, instruction: &str, next: &str) -> Option<String> {
    let (name, operands) =
        instruction.split_once(' ').filter(|_| instruction.starts_with("vcvtu"))?;
    let (operands, target) = operands.trim().split_once('#').unwrap_or((operands.trim(), ""));
    let is_register = operands.starts_with('%');
    let end = if is_register { operands.find(',') } else { operands.find(')').map(|at| at + 1) };
    let (from, rest) = operands.split_at(end.expect(instruction));
    let is_narrow = from.starts_with("%e") || from.ends_with('d');
    let (bits, name, store) = match name {
        "vcvtuqq2pd" => (64, name, "vmovups"),
        "vcvtudq2ps" => (32, name, "vmovups"),
        "vcvtusi2sd" | "vcvtusi2sdq" if !is_narrow => (64, "vcvtusi2sdq", "mov"),
        "vcvtusi2ss" if is_narrow => (32, "vcvtusi2ssl", "mov"),
        "vcvtusi2ssl" => (32, name, "mov"),
        _ => return None,
    };
    // objdump gives the address of a relative operand in a comment.
    let fetch = match target.split_whitespace().next() {
        Some(absolute) => format!("from_memory 0x{absolute}"),
        None if is_register => format!("from_register {store}, {from}"),
        None => format!("from_memory {from}"),
    };
    Some(format!("detour 0x{address}\n{fetch}\nconvert {bits}, 0x{next}, {name} operand{rest}\n"))
}

/// Runs the file `program` of a directory, and watches the functions whose names hold `watched`.
pub fn run(directory: &Path, watched: &str) -> Outcome {
    let listing = shell(directory, "objdump -d --no-show-raw-insn program");
    let (mut sites, mut watches) = (String::new(), 0);
    let functions = listing.lines().filter_map(|line| line.strip_suffix(">:")?.split_once(" <"));
    for (address, _) in functions.filter(|(_, name)| name.contains(watched)) {
        writeln!(sites, "watch 0x{address}").unwrap();
        watches += 1;
    }
    let instructions = listing.lines().filter_map(|line| line.trim().split_once(":\t"));
    let pairs = instructions.clone().zip(instructions.skip(1));
    sites.extend(pairs.filter_map(|((address, text), (next, _))| detour(address, text, next)));
    fs::write(directory.join("sites.inc"), sites).unwrap();

    let system = source("tests/c/bochs");
    let mut compiler = Language::C.strict();
    compiler.current_dir(directory).args(["-c", "-I.", "-O1", "-ffreestanding", "-fno-pie"]);
    compiler.args(["-mgeneral-regs-only", "-fno-stack-protector", "-fcf-protection=none"]);
    compiler.args(["boot.S", "sites.S", "kernel.c"].map(|file| system.join(file))).succeed();
    let (system, bochs) = (system.display(), dependency("/usr/bin/bochs").display());
    // Bochs starts in its debugger, and has no status for success.
    let script = format!(
        r"ld -T {system}/disk.ld boot.o sites.o kernel.o -o disk
          test $(wc -c <disk) -le {DISK_BYTES}
          truncate -s {DISK_BYTES} disk
          printf 'continue\nquit\n' >commands
          TERM=vt100 timeout -s KILL 1800 {bochs} -q -f {system}/bochsrc -rc commands >screen 2>&1 || :"
    );
    shell(directory, &script);

    let text = fs::read_to_string(directory.join("printed")).unwrap_or_default();
    let Some(text) = text.strip_suffix("exit 0\n") else {
        panic!("the program failed in Bochs:\n{}", shell(directory, LAST_WORDS));
    };
    let mut parts = text.split("never entered ");
    let printed = parts.next().unwrap().into();
    Outcome { printed, watched: watches, never_entered: parts.map(|at| at.trim().into()).collect() }
}
