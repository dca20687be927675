//! `sprng generate` writes the library's numbers.

use std::fs::File;
use std::io::Read;
use std::process::Stdio;

use sprng::distributions::{Distribution, Gamma, Integers, Isotropic, NormalF32, Scatter};
use sprng::{Fitness, Stream, catalogue};

use crate::{Run, sprng};

fn open(generator: &str) -> Stream {
    Stream::open(generator, 1, 0, 1).unwrap()
}

fn numbers(arguments: &str) -> Vec<f64> {
    let text = sprng(&format!("generate {arguments}")).text();
    text.split_whitespace().map(|number| number.parse().unwrap()).collect()
}

#[test]
fn every_generator_is_written_exactly() {
    for name in catalogue().iter().map(|entry| entry.name()).filter(|&name| name != "entropy") {
        let mut expected = vec![0.0; 20_007];
        open(name).fill_f64(&mut expected);
        assert_eq!(numbers(&format!("{name} --skip 7 -n 20000")), expected[7..], "{name}");
        let binary = sprng(&format!("generate {name} -n 20007 -f f64")).bytes();
        assert!(expected.iter().flat_map(|number| number.to_le_bytes()).eq(binary), "{name}");
    }
    assert_eq!(sprng("generate mt19937 --seed 5489 -f words -n 1").text(), "3499211612\n");
}

#[test]
fn every_row_of_distributions_has_its_name_and_help() {
    let help = sprng("generate --help").text();
    for row in sprng::distributions::table::rows() {
        let name = row.name.replace('_', "-");
        assert!(help.contains(&name), "{name}");
        assert!(matches!(numbers(&format!("particle -n 5 -d {name}")).len(), 5 | 15), "{name}");
    }
    sprng("generate particle -d geometric:p=1e-17").refuses("2^53 or more");
}

#[test]
fn samples_are_the_librarys() {
    let mut stream = open("lcg64");
    let gamma = [(); 3].map(|()| Gamma::new(2.5, 3.0).unwrap().sample(&mut stream).unwrap());
    assert_eq!(numbers("lcg64 -n 3 -d Gamma:scale=3:shape=2.5"), gamma);
    assert_eq!(numbers("lcg64 -n 1 -d isotropic"), Isotropic.sample(&mut open("lcg64")).unwrap());
    let turn = Scatter::new([0.0, 1.0, 0.0], -0.2).unwrap().sample(&mut open("lcg64")).unwrap();
    assert_eq!(numbers("lcg64 -n 1 -d scatter:mu=-0.2:direction=0/1/0"), turn);
    let float = NormalF32::new(0.1, 2.0).unwrap().sample(&mut open("lcg64")).unwrap();
    assert_eq!(numbers("lcg64 -n 1 -d normal-f32:mean=0.1:sd=2"), [f64::from(float)]);
    assert_eq!(
        numbers("lcg64 -n 9 -d pick:weights=1/0/3"),
        numbers("lcg64 -n 9 -d pick_cumulative:sums=1/1/4")
    );
    assert_eq!(numbers("lcg64 -n 2 -d histogram:edges=0/7/7:sums=0/1"), [7.0; 2]);
    sprng("generate lcg64 -d scatter-f32:direction=1/1/0").refuses("unit length");
    let integer = Integers::new(-1 << 52, 1 << 52).unwrap().sample(&mut open("lcg64")).unwrap();
    let arguments = "generate lcg64 -n 1 -d integers:low=-4503599627370496:high=4503599627370496";
    assert_eq!(sprng(arguments).text(), format!("{integer}\n"));
}

#[test]
fn streams_of_each_family_take_turns() {
    type Member = fn(&mut Stream, u64) -> Stream;
    let families: [(_, Member); 7] = [
        ("number", |_, k| Stream::open("lfg", 1, k, 3).unwrap()),
        ("seed", |_, k| Stream::open("lfg", 1 + k, 0, 1).unwrap()),
        ("spawn-wide", |root, k| root.clone().spawn(3).unwrap().remove(k as usize)),
        ("spawn-again", |root, _| root.spawn(1).unwrap().remove(0)),
        ("spawn-deep", |last, _| {
            *last = last.spawn(1).unwrap().remove(0);
            last.clone()
        }),
        ("history", |root, k| root.seek_history(k).map(|()| root.clone()).unwrap()),
        ("leapfrog", |root, k| {
            let mut copy = root.clone();
            copy.leapfrog(k, 3).map(|()| copy).unwrap()
        }),
    ];
    for (family, member) in families {
        let mut root = open("lfg");
        let mut streams = [0, 1, 2].map(|k| member(&mut root, k));
        let expected: Vec<_> = (0..20_006).map(|turn| streams[turn % 3].next_f64()).collect();
        assert_eq!(
            numbers(&format!("lfg --streams 3 --by {family} --skip 2 -n 20000")),
            expected[6..]
        );
    }
}

#[test]
fn a_family_that_has_no_size_needs_no_count_of_streams() {
    let births = [5, 6, 7].map(|id| sprng::Particle::start(9, id).next_f64());
    assert_eq!(numbers("particle --seed 9 --stream 5 --by births -n 3"), births);
    for family in ["births", "descent", "leapfrog"] {
        let subject = format!("particle --by {family}");
        assert_eq!(numbers(&subject), numbers(&format!("{subject} --streams 4")), "{family}");
        let test = |more| sprng(&format!("test mean {subject} -n 1000 {more}")).json();
        assert_eq!(test("")["tests"], test("--streams 4")["tests"]);
        assert_eq!(test("")["subject"], format!("particle, seed 1, by {family}"));
        let directory = tempfile::tempdir().unwrap();
        sprng(&format!("plot pairs {subject} -n 10 -o a.svg")).current_dir(&directory).ends_with(0);
    }
}

#[test]
fn raw_bits_are_the_native_words_without_their_constant_bits() {
    // The lowest bit that varies, and how many do.
    let layouts = [
        ("mt19937", 0, 32),
        ("philox4x64", 0, 64),
        ("ranlux24", 0, 24),
        ("minstd", 0, 31),
        ("mixmax17", 0, 61),
        ("mcnp1", 2, 46),
    ];
    for (name, lowest, width) in layouts {
        let bytes = sprng(&format!("generate {name} -f raw -n 100000")).bytes();
        let mut stream = open(name);
        let words = std::iter::repeat_with(|| stream.next_raw());
        let bits = words.flat_map(|word| (lowest..lowest + width).map(move |bit| word >> bit & 1));
        let written =
            bytes.iter().flat_map(|byte| (0..8).map(move |bit| u64::from(byte >> bit & 1)));
        assert!(written.eq(bits.take(800_000)), "{name}");
    }
    for entry in catalogue()
        .iter()
        .filter(|entry| entry.fitness() != Fitness::Unfit && !entry.is_quasi_random())
    {
        let bytes = sprng(&format!("generate {} -f raw -n 1e6", entry.name())).bytes();
        let ones: u32 = bytes.iter().map(|byte| byte.count_ones()).sum();
        assert!(ones.abs_diff(4_000_000) < 10_000, "{}: {ones}", entry.name());
    }
}

#[test]
fn a_closed_pipe_is_quiet_and_a_full_disk_is_not() {
    for arguments in
        ["generate lcg -f raw", "generate lcg -n endless", "list", "test mean lcg -n 1e4"]
    {
        let (mut reader, writer) = std::io::pipe().unwrap();
        let child = sprng(arguments).stdout(writer).stderr(Stdio::piped()).spawn().unwrap();
        if arguments.starts_with("generate") {
            reader.read_exact(&mut vec![0; 1 << 20]).unwrap();
        }
        drop(reader);
        let output = child.wait_with_output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{arguments}: {output:?}");
    }
    sprng("generate lcg").stdout(File::create("/dev/full").unwrap()).refuses("cannot write");
}
