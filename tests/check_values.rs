//! The committed answers. These tests need neither a C compiler nor SPRNG.

mod common;

use common::{DISCARDED, Recipe, check_table, check_values, hex, old_checkpoints, unhex};
use sprng::{Compat, Settings, SimdLevel, SprngVersion, Stream, catalogue};

fn check_streams(file: &str, compat: Compat) {
    for level in SimdLevel::available() {
        check_table(file, |case| {
            let recipe = Recipe::parse(case);
            let mut stream = recipe.open(Settings::new(compat, level));
            let (int, float, double) = (stream.next_i32(), stream.next_f32(), stream.next_f64());
            stream.fill_f64(&mut vec![0.0; DISCARDED]);
            let draws = (int, float, double, stream.next_f64());
            check_values(&recipe, draws, stream.pack_classic().unwrap())
        });
    }
}

#[test]
fn sound_streams_are_sprngs_in_either_mode() {
    check_streams("sound.txt", Compat::Corrected);
    check_streams("sound.txt", Compat::Exact);
}

#[test]
fn faulty_streams_are_sprngs_in_exact_mode() {
    check_streams("faulty.txt", Compat::Exact);
}

#[test]
fn corrected_streams_keep_their_numbers() {
    check_streams("corrected.txt", Compat::Corrected);
}

#[test]
fn the_rest_of_the_catalogue_keeps_its_numbers() {
    check_streams("catalogue.txt", Compat::Corrected);
    check_streams("catalogue.txt", Compat::Exact);
}

#[test]
fn stored_checkpoints_continue_and_spawn() {
    for file in ["checkpoints-sprng2.txt", "checkpoints-native1.txt"] {
        check_table(file, |packed| {
            let mut stream = Stream::unpack(&unhex(packed)).unwrap();
            let draws = [(); 3].map(|()| stream.next_i32());
            format!(
                "{} {} {} {}",
                draws[0],
                draws[1],
                draws[2],
                stream.spawn(2).unwrap()[1].next_i32()
            )
        });
    }
}

#[test]
fn each_version_of_sprngs_bytes_is_read_and_written() {
    for case in old_checkpoints() {
        let mut read = Stream::unpack(&unhex(&case.packed)).unwrap();
        let (version, numbering) = match (case.version.as_str(), case.kind) {
            ("1.0", _) => (SprngVersion::V1, ""),
            ("2.0", _) => (SprngVersion::V2, ""),
            (_, kind) => (SprngVersion::V5, if kind == 5 { ":numbering=sprng5" } else { "" }),
        };
        assert_eq!(hex(&read.pack_for(version).unwrap()), case.packed);
        assert_eq!([(); 3].map(|()| read.next_i32()), case.next_ints);

        // SPRNG 5.0's pmlcg cursor ignores nstreams, as ours does only for a later stream.
        let nstreams = if numbering.is_empty() { 8 } else { 4 };
        let name = format!("{}:param={}{numbering}", catalogue()[case.kind].name(), case.param);
        let mut fresh = Stream::open(&name, 42, 3, nstreams).unwrap();
        fresh.next_i32();
        assert_eq!(hex(&fresh.pack_for(version).unwrap()), case.packed);
    }
    let dump = [&b"\0\0\0\x0500Prime modulus LCG\0"[..], &[0x58; 200]].concat();
    assert!(Stream::unpack(&dump).unwrap_err().to_string().contains("SPRNG 4.0"));
}

/// `file1.sprng` holds these streams, each of which has used every field of the format.
fn travelled_streams() -> Vec<Stream> {
    let travel = |name| {
        let mut stream = Stream::open(&format!("{name}:stride=1001"), 42, 3, 8).unwrap();
        stream.spawn(2).unwrap();
        stream.leapfrog(2, 3).unwrap();
        stream.skip(1002).unwrap();
        stream.seek_history(1 << 60).unwrap();
        stream.skip(5).unwrap();
        stream
    };
    ["lfg:param=1", "lcg", "lcg64", "cmrg", "mlfg", "pmlcg"].map(travel).into()
}

#[test]
fn a_stored_file_opens_whole() {
    let saved = sprng::load(common::source("tests/data/file1.sprng")).unwrap();
    assert_eq!((saved.streams.len(), &saved.data[..]), (6, &b"generation 12"[..]));
    for (mut stored, mut fresh) in saved.streams.into_iter().zip(travelled_streams()) {
        let [stored, fresh] = [&mut stored, &mut fresh].map(|stream| {
            let here = (stream.position(), stream.overruns(), stream.next_raw(), stream.next_raw());
            stream.seek_history(2).unwrap();
            (here, stream.next_raw(), stream.spawn(1).unwrap()[0].next_raw())
        });
        assert_eq!(stored, fresh);
    }
}
