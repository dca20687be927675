//! Copies and packed streams.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use sprng::{Compat, Error, SprngVersion, Stream};

use crate::common::settings;
use crate::inputs::*;

const MAX_PACKED_LENGTH: usize = 24_000;

fn versions() -> impl Strategy<Value = SprngVersion> {
    select(&[SprngVersion::V1, SprngVersion::V2, SprngVersion::V5][..])
}

fn is_our_format(packed: &[u8]) -> bool {
    packed[0] == 0x89
}

fn assert_same_future(copy: &mut Stream, original: &mut Stream, moves: &[Move]) {
    assert!(travel(moves, copy) == travel(moves, original), "the draws differ");
    assert_eq!(words(copy, 300), words(original, 300));
    for _ in 0..2 {
        assert_eq!(first_words_of_children(copy), first_words_of_children(original));
    }
}

#[test]
fn a_checkpoint_or_a_clone_continues_exactly() {
    let modes = select(&[Compat::Corrected, Compat::Exact][..]);
    let inputs = (moves(), moves(), modes, 1..3000u64, any::<bool>());
    for_each_generator(8, inputs, |recipe, (before, after, compat, stride, by_cloning)| {
        let mut original = recipe.open_with_stride(settings(compat), Some(stride));
        travel(&before, &mut original);
        let packed = original.pack().unwrap();
        assert!(packed.len() <= MAX_PACKED_LENGTH);
        assert!(original.pack_classic().unwrap() == packed, "SPRNG's format has no stride");
        let unpacked = Stream::unpack_with(&packed, settings(compat)).unwrap();
        let mut copy = if by_cloning { original.clone() } else { unpacked };
        assert_same_state(&copy, &original);
        assert_same_future(&mut copy, &mut original, &after);
        assert_eq!(copy.overruns(), original.overruns());
        assert_same_state(&copy, &original);
    });
}

#[test]
fn a_classic_checkpoint_continues_exactly_and_starts_where_it_is_unpacked() {
    let modes = select(&[Compat::Corrected, Compat::Exact][..]);
    for_each_generator(
        8,
        (moves(), mixes(), modes, versions()),
        |recipe, (before, after, compat, version)| {
            let mut original = recipe.open(settings(compat));
            travel(&before, &mut original);
            let packed = original.pack_for(version).unwrap();
            assert!(packed.len() <= MAX_PACKED_LENGTH);
            let mut copy = Stream::unpack_with(&packed, settings(compat)).unwrap();
            assert!(copy.pack_for(version).unwrap() == packed);

            let next = original.clone().next_raw();
            assert_same_future(&mut copy, &mut original, &[Move::Draw(after)]);
            if !is_our_format(&packed) {
                assert_eq!((original.history(), original.step_size()), (None, 1));
                copy.seek_history(0).unwrap();
                assert_eq!(copy.next_raw(), next);
            }
        },
    );
}

#[test]
fn any_truncation_or_flipped_bit_is_refused() {
    for_each_generator(1, (moves(), versions()), |recipe, (moves, version)| {
        let mut stream = recipe.open(settings(Compat::Corrected));
        travel(&moves, &mut stream);
        let refuses = |bytes: &[u8], causes: &[&str]| match Stream::unpack(bytes) {
            Err(Error::Checkpoint(cause)) => causes.iter().any(|known| cause.contains(known)),
            _ => false,
        };
        let mut packed = stream.pack().unwrap();
        for whole in [&packed, &recipe.open(settings(Compat::Corrected)).pack_for(version).unwrap()]
        {
            assert!((0..whole.len()).rev().all(|length| refuses(&whole[..length], &["truncated"])));
        }
        for bit in 0..8 * packed.len() {
            packed[bit / 8] ^= 1 << (bit % 8);
            assert!(refuses(&packed, &["checksum", "no known format"]), "bit {bit}");
            packed[bit / 8] ^= 1 << (bit % 8);
        }
    });
}

/// SPRNG's format has no checksum, so damage can turn one sound stream into another.
#[test]
fn a_damaged_checkpoint_is_refused_or_is_a_working_stream() {
    let place = (any::<Index>(), select(&[120, MAX_PACKED_LENGTH][..]));
    for_each_generator(
        60,
        (place, 1..=255u8, versions()),
        |recipe, ((at, within), flipped, version)| {
            let mut packed = recipe.open(settings(Compat::Corrected)).pack_for(version).unwrap();
            let has_checksum = is_our_format(&packed);
            let at = at.index(within.min(packed.len()));
            packed[at] ^= flipped;
            match Stream::unpack(&packed) {
                Err(error) => assert!(matches!(error, Error::Checkpoint(_)), "{error:?}"),
                Ok(mut stream) => {
                    assert!(!has_checksum, "the checksum missed it");
                    assert!((0..600).all(|_| (0.0..1.0).contains(&stream.next_f64())));
                    let mut copy = Stream::unpack(&stream.pack_classic().unwrap()).unwrap();
                    assert_eq!(words(&mut copy, 5), words(&mut stream, 5));
                    assert_eq!(
                        first_words_of_children(&mut copy),
                        first_words_of_children(&mut stream)
                    );
                }
            }
        },
    );
}

/// Found by fuzzing: stream 122·2^24 of 256, which SPRNG's format cannot hold.
#[test]
fn a_stream_from_a_forged_checkpoint_can_be_packed_and_opened_again() {
    for entry in crate::common::classic_entries() {
        let mut packed = Stream::open(entry.name(), 1, 0, 256).unwrap().pack().unwrap();
        let (number, end) = (16 + 4 + entry.name().len() + 8, packed.len() - 4);
        packed[number + 3] = 122;
        let checksum = crc32fast::hash(&packed[16..end]);
        packed[end..].copy_from_slice(&checksum.to_le_bytes());
        let mut stream = Stream::unpack(&packed).unwrap();
        for version in [SprngVersion::V1, SprngVersion::V2, SprngVersion::V5] {
            let mut copy = Stream::unpack(&stream.pack_for(version).unwrap()).unwrap();
            assert_eq!(copy.next_f64(), stream.next_f64());
        }
    }
}
