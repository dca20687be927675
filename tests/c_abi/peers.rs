//! Other libraries that have the same generators.

use std::process::Command;

use sprng::Stream;

use crate::common::source;
use crate::sandbox::{Library, Run, build, scratch};

#[test]
#[ignore = "`make test-all` runs it"]
fn libstdcxx_gsl_glibc_random123_and_boost_agree() {
    let directory = scratch();
    let flags = ["-std=c++17", "-Wl,--no-as-needed", "-lgsl", "-lgslcblas"];
    Library::Ours.command(build(directory.path(), "tests/c/stream/peers.cpp", &flags)).succeed();
}

#[test]
#[ignore = "`make test-all` runs it"]
fn the_jdk_agrees() {
    let directory = scratch();
    let mut javac = Command::new("javac");
    javac
        .args(["-Xlint:all", "-Werror", "-d"])
        .arg(directory.path())
        .arg(source("tests/c/java/Peer.java"))
        .succeed();
    let mut random = Stream::open("philox4x64", 2026, 0, 0).unwrap();
    let seeds: Vec<u64> =
        (0..64).map(|bits| random.next_raw() >> bits).chain([0, u64::MAX]).collect();
    let mut java = Command::new("java");
    let printed =
        java.current_dir(&directory).arg("Peer").args(seeds.iter().map(u64::to_string)).succeed();

    assert_eq!(printed.stdout.lines().count(), seeds.len());
    for (seed, line) in seeds.into_iter().zip(printed.stdout.lines()) {
        let mut ours = Stream::open("java", seed, 0, 0).unwrap();
        let numbers: Vec<_> = line.split_whitespace().collect();
        assert_eq!(numbers.len(), 600);
        for [int, double] in numbers.as_chunks().0 {
            assert_eq!(
                (ours.next_raw(), ours.next_f64()),
                (int.parse().unwrap(), double.parse().unwrap())
            );
        }
    }
}
