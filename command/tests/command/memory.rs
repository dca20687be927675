//! With too little memory, the command says so and ends with status 2.

use std::path::Path;
use std::process::Command;
use std::sync::LazyLock;

use crate::{Run, sprng};

const MIB: u64 = 1024;

/// The command, with `ulimit -v` of this many KiB.
fn limited(kib: u64, arguments: &str, directory: &Path) -> Command {
    let mut shell = Command::new("sh");
    let script = format!("ulimit -c 0; ulimit -v {kib}; exec \"$0\" {arguments}");
    shell.args(["-c", &script, env!("CARGO_BIN_EXE_sprng")]).current_dir(directory);
    shell
}

/// About the least in which the system can load the program.
static FLOOR: LazyLock<u64> = LazyLock::new(|| {
    let starts = |&kib: &u64| limited(kib, "--version", Path::new(".")).output().unwrap().status;
    (1..200).map(|mib| mib * MIB).find(|kib| starts(kib).success()).unwrap()
});

/// Raises the limit in steps until it is enough, so that memory runs out at many places.
fn sweep(arguments: &str, step: u64, directory: &Path) {
    for (refusals, kib) in (*FLOOR..*FLOOR + 300 * MIB).step_by(step as usize).enumerate() {
        let output = limited(kib, arguments, directory).output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        match output.status.code() {
            Some(0 | 1) => return assert!(refusals > 0, "{arguments} never ran short"),
            Some(2) if message.starts_with("sprng: out of memory: ") => {
                assert!(message.contains(&format!("{kib} KiB (ulimit -v)")), "{message}");
                assert_eq!(message.lines().count(), 1, "{message}");
            }
            _ => panic!("{arguments} in {kib} KiB: {}: {message}", output.status),
        }
    }
    panic!("{arguments} never had enough memory");
}

#[test]
fn every_suite_reports_a_lack_of_memory() {
    let directory = tempfile::tempdir().unwrap();
    let suites = [
        ("quick lcg -n 1e5 --report page.html", 2),
        ("standard lcg -n 3e6", 16),
        ("nist-spectral lcg -n 2e5", 4),
        ("streams particle --streams 4 -n 2e5", 4),
        ("deep philox4x32 -n 2.6e6", 4),
    ];
    for (arguments, mib) in suites {
        sweep(&format!("test {arguments} --threads 2"), mib * MIB, directory.path());
    }
    // Finely, for the moments at which threads start.
    sweep("test mean lcg -n 1e3 --threads 4", 100, directory.path());
}

#[test]
fn every_plot_reports_a_lack_of_memory_and_spares_the_old_picture() {
    let directory = tempfile::tempdir().unwrap();
    for kind in ["bitmap", "pairs", "triples", "histogram", "autocorrelation --lag 2"] {
        sweep(&format!("plot {kind} lcg -n 1000 --size 900"), MIB, directory.path());
    }
    sweep("plot pairs lcg -n 5e4 -o pairs.svg", MIB, directory.path());

    let picture = || std::fs::read(directory.path().join("pairs.png")).unwrap();
    let before = picture();
    limited(150_000, "plot pairs lcg --size 8000", directory.path()).refuses("lower --size");
    assert!(picture() == before);
}

#[test]
fn the_other_subcommands_report_a_lack_of_memory() {
    let directory = tempfile::tempdir().unwrap();
    let packed = sprng::Stream::open("lcg64", 1, 0, 1).unwrap().pack().unwrap();
    std::fs::write(directory.path().join("packed"), packed.repeat(2000)).unwrap();
    for arguments in [
        "generate lfg --streams 500 --by seed",
        "cycle custom-lcg:a=5:c=1:m=2^21 --all",
        "inspect packed --json",
    ] {
        sweep(arguments, MIB, directory.path());
    }
}

#[test]
fn a_small_stack_is_still_enough() {
    let script = "ulimit -s 256; ulimit -v 200000; exec \"$0\" generate lcg";
    let mut shell = Command::new("sh");
    shell.args(["-c", script, env!("CARGO_BIN_EXE_sprng")]);
    assert_eq!(shell.text(), sprng("generate lcg").text());
}

#[test]
fn too_little_data_is_found_before_a_test_takes_its_memory() {
    let directory = tempfile::tempdir().unwrap();
    std::fs::write(directory.path().join("short"), sprng("generate lcg -n 1000").bytes()).unwrap();
    let tests =
        ["cube --bins 256", "serial --bins 4096", "permutation --dim 10", "birthday-across"];
    let subjects = ["lcg -n 1000", "-i short", "-i short -n 1e9", "-i - <short"];
    let cases = tests.iter().flat_map(|test| subjects.map(|subject| format!("{test} {subject}")));
    for arguments in cases.chain(["deep -i short".into()]) {
        limited(*FLOOR + 12 * MIB, &format!("test {arguments} --threads 1"), directory.path())
            .refuses("too little data");
    }
}
