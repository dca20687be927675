//! `sprng inspect`, on checkpoints whole and damaged.

use std::fs;

use serde_json::json;
use sprng::{SprngVersion, Stream, catalogue};

use crate::{Run, list, sprng};

#[test]
fn packed_streams_of_every_format_are_listed_however_they_are_framed() {
    let versions = [SprngVersion::V1, SprngVersion::V2, SprngVersion::V5];
    let (mut packed, mut expected) = (Vec::new(), Vec::new());
    for entry in &catalogue()[..6] {
        let formats = ["SPRNG 1.0", "SPRNG 2.0 or 4", "SPRNG 5", "sprng_pack"];
        for (index, format) in formats.into_iter().enumerate() {
            let is_renumbered = entry.name() == "pmlcg" && format == "SPRNG 5";
            let name = if is_renumbered { "pmlcg:numbering=sprng5" } else { entry.name() };
            let mut stream = Stream::open(name, 42, 3, 8).unwrap();
            packed
                .push(versions.get(index).map_or(stream.pack(), |&v| stream.pack_for(v)).unwrap());
            expected.push(json!([format, name, 42, 3, stream.next_f64()]));
        }
    }
    // Bare, after a length, and with both in records of Fortran's.
    type Frame = fn([u8; 4], &[u8]) -> Vec<u8>;
    let frames: [Frame; 3] = [
        |_, bytes| bytes.into(),
        |length, bytes| [&length, bytes].concat(),
        |length, bytes| [&[4, 0, 0, 0], &length, &[4, 0, 0, 0], &length, bytes, &length].concat(),
    ];
    for frame in frames {
        let file: Vec<_> =
            packed.iter().flat_map(|one| frame((one.len() as u32).to_le_bytes(), one)).collect();
        let results = sprng("inspect -").reading(&file).json();
        let fields = ["format", "generator", "seed", "stream", "next"];
        let found = list(&results["streams"]).iter().map(|one| json!(fields.map(|key| &one[key])));
        assert_eq!(found.collect::<Vec<_>>(), expected);
    }
}

#[test]
fn damage_is_named_and_placed() {
    let mut stream = Stream::open("mt19937", 7, 0, 1).unwrap();
    stream.seek_history(2).unwrap();
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("job.sprng");
    sprng::save(&path, [&stream; 3], b"mine").unwrap();
    let results = sprng("inspect").arg(&path).json();
    assert_eq!([&results["other_bytes"], &results["streams"][2]["history"]], [4, 2]);

    let (whole, one) = (fs::read(&path).unwrap(), stream.pack().unwrap());
    let flipped =
        |bytes: &[u8], at: usize| [&bytes[..at], &[!bytes[at]], &bytes[at + 1..]].concat();
    let classic = Stream::open("lfg", 7, 0, 1).unwrap().pack_classic().unwrap();
    let cases = [
        (flipped(&whole, whole.len() / 2), "checksum does not match, in stream 1 of 3".into()),
        (whole[..100].into(), format!("truncated to 100 of its {} bytes", whole.len())),
        (
            flipped(&one.repeat(2), one.len() + 99),
            format!("stream 1 (sprng_pack) starts at byte {}", one.len()),
        ),
        (flipped(&classic, 30), "fails at byte 31".into()),
        (classic[..5000].into(), "truncated".into()),
        (b"0.5\n0.25\n".into(), "no known format".into()),
        (Vec::new(), "empty".into()),
    ];
    for (bytes, cause) in cases {
        fs::write(&path, &bytes).unwrap();
        sprng("inspect").arg(&path).refuses(&cause);
        assert_eq!(fs::read(&path).unwrap(), bytes);
    }
}
