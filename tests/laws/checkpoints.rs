//! Copies and packed streams.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use sprng::{Compat, Error, SprngVersion, Stream, load, save};

use crate::common::{classic_entries, old_checkpoints, settings, unhex};
use crate::inputs::*;

const MAX_PACKED_LENGTH: usize = 24_000;

const VERSIONS: [SprngVersion; 3] = [SprngVersion::V1, SprngVersion::V2, SprngVersion::V5];

fn versions() -> impl Strategy<Value = SprngVersion> {
    select(&VERSIONS[..])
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
    for entry in classic_entries() {
        let mut packed = Stream::open(entry.name(), 1, 0, 256).unwrap().pack().unwrap();
        let (number, end) = (16 + 4 + entry.name().len() + 8, packed.len() - 4);
        packed[number + 3] = 122;
        let checksum = crc32fast::hash(&packed[16..end]);
        packed[end..].copy_from_slice(&checksum.to_le_bytes());
        let mut stream = Stream::unpack(&packed).unwrap();
        for version in VERSIONS {
            let mut copy = Stream::unpack(&stream.pack_for(version).unwrap()).unwrap();
            assert_eq!(copy.next_f64(), stream.next_f64());
        }
    }
}

/// A checkpoint of ours, taken apart to be changed and sealed again.
#[derive(Clone)]
struct Forgery {
    /// The name, the seed and the stream's numbers.
    head: Vec<u8>,
    /// The lineage, the state and the progress.
    lists: [Vec<u64>; 3],
}

impl Forgery {
    fn of(stream: &Stream) -> Self {
        let packed = stream.pack().unwrap();
        let count = |bytes: &[u8]| u32::from_le_bytes(*bytes.first_chunk().unwrap()) as usize;
        let (head, mut rest) = packed[16..packed.len() - 4].split_at(4 + count(&packed[16..]) + 24);
        let lists = [(); 3].map(|()| {
            if rest.is_empty() {
                return vec![0, 0, 1, 0];
            }
            let list = rest.split_off(..4 + 8 * count(rest)).unwrap();
            list[4..].as_chunks().0.iter().copied().map(u64::from_le_bytes).collect()
        });
        Self { head: head.to_vec(), lists }
    }

    fn bytes(&self) -> Vec<u8> {
        let mut body = self.head.clone();
        let is_at_start = self.lists[2] == [0, 0, 1, 0];
        for list in &self.lists[..3 - usize::from(is_at_start)] {
            body.extend((list.len() as u32).to_le_bytes());
            body.extend(list.iter().flat_map(|word| word.to_le_bytes()));
        }
        let sealed = |bytes: &[u8]| [bytes, &crc32fast::hash(bytes).to_le_bytes()].concat();
        let header = [*b"\x89SRS", 1u32.to_le_bytes(), (body.len() as u32).to_le_bytes()];
        [sealed(header.as_flattened()), sealed(&body)].concat()
    }

    /// With a list made longer, until the whole is within a word of this length.
    fn stretched(mut self, list: usize, length: usize) -> Self {
        let more = (length - self.bytes().len()) / 8;
        self.lists[list].extend(vec![u64::MAX; more]);
        self
    }

    fn with(mut self, list: usize, at: usize, words: &[u64]) -> Self {
        self.lists[list].iter_mut().skip(at).zip(words).for_each(|(slot, word)| *slot = *word);
        self
    }

    /// With the longest lineage that opens.
    fn widest(self) -> Self {
        let lengths: Vec<_> = (self.bytes().len()..MAX_PACKED_LENGTH + 100).step_by(8).collect();
        let opens =
            |&length: &usize| Stream::unpack(&self.clone().stretched(0, length).bytes()).is_ok();
        let longest = lengths[lengths.partition_point(opens) - 1];
        self.stretched(0, longest)
    }
}

/// In every format, within the limit, to the same numbers.
fn assert_reopens(stream: &Stream) {
    let next = words(&mut stream.clone(), 3);
    for packed in
        VERSIONS.map(|version| stream.pack_for(version)).into_iter().chain([stream.pack()])
    {
        let packed = packed.unwrap();
        assert!(packed.len() <= MAX_PACKED_LENGTH, "{} bytes", packed.len());
        assert_eq!(words(&mut Stream::unpack(&packed).unwrap(), 3), next);
    }
}

#[test]
fn whatever_opens_can_be_packed_saved_and_opened_again() {
    let directory = tempfile::tempdir().unwrap();
    let (path, extremes) =
        (directory.path().join("job"), [0, 1, (1 << 20) - 1, !0 >> 32, !0 >> 1, !0]);
    let changes = proptest::collection::vec((0..3usize, 0..5usize, select(extremes.to_vec())), 4);
    for_each_generator(1, changes, |recipe, changes| {
        let original = recipe.open(settings(Compat::Corrected));
        let ours = Forgery::of(&original);
        let at =
            |position: u128| ours.clone().with(2, 0, &[position as u64, (position >> 64) as u64]);
        let mut forged = vec![ours.clone().widest(), at((1 << 127) - 1), at(3 << 126), at(!0)];
        forged.extend((0..3).map(|list| ours.clone().stretched(list, MAX_PACKED_LENGTH)));
        // A long leapfrog is slow, and has a test of its own.
        let changes = changes.iter().filter(|&&(list, at, _)| (list, at) != (2, 2));
        forged.extend(changes.map(|&(list, at, word)| ours.clone().with(list, at, &[word])));

        let mut all: Vec<_> = forged.iter().map(Forgery::bytes).collect();
        all.extend(VERSIONS.map(|version| original.pack_for(version).unwrap()));
        all.dedup();
        let mut kept = Vec::new();
        for opened in all.iter().map(|bytes| Stream::unpack(bytes)) {
            assert!(matches!(opened, Ok(_) | Err(Error::Checkpoint(_))), "{opened:?}");
            let Ok(mut stream) = opened else { continue };
            assert_reopens(&stream);
            words(&mut stream, 301);
            assert_reopens(&stream);
            // A move may be refused, as too far or as more than the generator can do.
            kept.extend(stream.spawn(1).into_iter().flatten().inspect(assert_reopens));
            let _ = stream.skip(1000);
            assert_reopens(&stream);
            kept.push(stream.clone());
            let _ = (stream.seek_history(1), stream.leapfrog(1, 2));
            assert_reopens(&stream);
            kept.push(stream);
        }
        save(&path, &kept, b"").unwrap();
        let loaded = load(&path).unwrap().streams;
        assert!(loaded.len() == kept.len() && kept.len() >= 6);
        loaded.iter().zip(&kept).for_each(|(copy, stream)| assert_same_state(copy, stream));
    });
}

#[test]
fn a_node_longer_than_any_spawn_makes_is_refused() {
    for name in ["lfg", "mlfg:param=10", "pmlcg"] {
        for length in [MAX_PACKED_LENGTH - 8, MAX_PACKED_LENGTH + 19] {
            let forged = Forgery::of(&Stream::open(name, 1, 0, 1).unwrap()).stretched(0, length);
            assert!(matches!(Stream::unpack(&forged.bytes()), Err(Error::Checkpoint(_))), "{name}");
        }
    }
}

#[test]
fn a_stream_that_draws_past_the_reach_of_a_jump_can_be_packed() {
    let mut stream = Stream::open("lcg64", 1, 0, 1).unwrap();
    stream.leapfrog(0, u64::MAX).unwrap();
    stream.skip(1 << 63).unwrap();
    words(&mut stream, 301);
    assert!(stream.skip(1 << 20).is_err());
    let mut copy = Stream::unpack(&stream.pack().unwrap()).unwrap();
    assert_eq!(copy.position(), (1 << 63) + 301);
    assert_eq!(words(&mut copy, 300), words(&mut stream, 300));
}

/// `unpack_sprng` has no length, so it would read on where these find the bytes truncated.
#[test]
fn a_flipped_bit_leads_past_the_end_only_where_no_field_can_show_it() {
    let mut all: Vec<_> = old_checkpoints().iter().map(|old| unhex(&old.packed)).collect();
    let names = classic_entries().map(|entry| entry.name()).filter(|&name| name != "lfg");
    for name in names.chain(["lfg:param=1", "pmlcg:numbering=sprng5"]) {
        for (seed, number, nstreams) in [(0, 0, 1), (42, 3, 8), (1, 1 << 30, i32::MAX as u64)] {
            let mut stream = Stream::open(name, seed, number, nstreams).unwrap();
            for _ in 0..2 {
                all.extend(VERSIONS.map(|version| stream.pack_for(version).unwrap()));
                stream = stream.spawn(100).unwrap().remove(0);
            }
        }
    }
    for whole in all {
        for bit in 0..8 * whole.len().min(160) {
            let mut damaged = whole.clone();
            damaged[bit / 8] ^= 1 << (bit % 8);
            let ends = |bytes: &[u8]| matches!(Stream::unpack(bytes), Err(Error::Checkpoint(cause)) if cause.contains("truncated"));
            if !ends(&damaged) || (whole.starts_with(&[0, 0, 0, 2]) && damaged[3] == 3) {
                continue;
            }
            // What is left is a count of limbs that hold nothing, and are never read.
            let [zeros, ones] = [0, 0xFF].map(|byte| [&damaged[..], &[byte; 12_000]].concat());
            let [first, second] = [zeros, ones].map(|bytes| Stream::unpack(&bytes));
            let original = Stream::unpack(&whole).unwrap();
            assert_same_state(
                &first.unwrap_or_else(|cause| panic!("bit {bit} of {original:?}: {cause}")),
                &original,
            );
            assert_same_state(&second.unwrap(), &original);
        }
    }
}
