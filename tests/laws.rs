//! The laws that every generator obeys, at every vector level.

mod common;

use std::collections::HashMap;

use common::{Recipe, Step, check, settings};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use sprng::{Compat, Error, Settings, SimdLevel, Stream, catalogue};

const MAX_PACKED_LENGTH: usize = 24_000;

/// Streams of one generator: shallow ones, and ones deep enough to outgrow SPRNG's numbering.
fn recipes(name: &'static str, param: u8) -> impl Strategy<Value = Recipe> {
    let nstreams = prop_oneof![1..20, 1..=i32::MAX];
    let path = prop_oneof![vec(Step::up_to(5), 0..3), vec(Step::up_to(3), 20..60)];
    (any::<i32>(), nstreams, any::<Index>(), path).prop_map(move |(seed, nstreams, at, path)| {
        Recipe { name, param, seed, number: at.index(nstreams as usize) as i32, nstreams, path }
    })
}

/// Checks a law on `cases` streams of each generator and parameter.
fn for_each_generator<T: std::fmt::Debug>(
    cases: u32,
    inputs: impl Strategy<Value = T>,
    law: impl Fn(&Recipe, T),
) {
    for entry in catalogue() {
        for param in 0..entry.params() {
            let cases_of_one = (recipes(entry.name(), param), &inputs);
            check(cases, cases_of_one, |(recipe, input)| law(&recipe, input));
        }
    }
}

#[derive(Clone, Copy, Debug)]
enum Kind {
    F64,
    F32,
    I32,
    Raw,
}

#[derive(Clone, Debug)]
struct Draws {
    kind: Kind,
    count: usize,
    /// How far into its array a fill starts. `None` draws singly.
    fill_offset: Option<usize>,
}

fn mixes() -> impl Strategy<Value = Vec<Draws>> {
    let kind = select(&[Kind::F64, Kind::F32, Kind::I32, Kind::Raw][..]);
    let count = prop_oneof![0..20usize, 250..262usize, 0..3000usize];
    let draws = (kind, count, proptest::option::of(0..16usize));
    vec(draws.prop_map(|(kind, count, fill_offset)| Draws { kind, count, fill_offset }), 0..10)
}

impl Draws {
    /// The bits of the numbers.
    fn of(&self, stream: &mut Stream) -> Vec<u64> {
        let float_bits = |u: f32| u.to_bits().into();
        match self.kind {
            Kind::F64 => self.by(stream, Stream::next_f64, Stream::fill_f64, f64::to_bits),
            Kind::F32 => self.by(stream, Stream::next_f32, Stream::fill_f32, float_bits),
            Kind::I32 => self.by(stream, Stream::next_i32, Stream::fill_i32, |n| n as u64),
            Kind::Raw => self.by(stream, Stream::next_raw, Stream::fill_raw, |word| word),
        }
    }

    fn by<T: Copy + Default>(
        &self,
        stream: &mut Stream,
        next: fn(&mut Stream) -> T,
        fill: fn(&mut Stream, &mut [T]),
        bits: fn(T) -> u64,
    ) -> Vec<u64> {
        let Some(offset) = self.fill_offset else {
            return (0..self.count).map(|_| bits(next(stream))).collect();
        };
        let mut array = vec![T::default(); offset + self.count];
        fill(stream, &mut array[offset..]);
        array[offset..].iter().copied().map(bits).collect()
    }
}

fn run(mix: &[Draws], stream: &mut Stream) -> Vec<u64> {
    mix.iter().flat_map(|draws| draws.of(stream)).collect()
}

fn words(stream: &mut Stream, count: usize) -> Vec<u64> {
    (0..count).map(|_| stream.next_raw()).collect()
}

fn first_words_of_children(parent: &mut Stream) -> Vec<u64> {
    parent.spawn(3).unwrap().iter_mut().flat_map(|child| words(child, 2)).collect()
}

#[test]
fn call_style_and_vector_level_change_no_bit() {
    for_each_generator(12, mixes(), |recipe, mix| {
        let singly: Vec<_> = mix
            .iter()
            .map(|&Draws { kind, count, .. }| Draws { kind, count, fill_offset: None })
            .collect();
        let mut plain =
            recipe.open(Settings::new(Compat::Corrected, SimdLevel::available().next().unwrap()));
        let expected = run(&singly, &mut plain);
        for level in SimdLevel::available() {
            let mut stream = recipe.open(Settings::new(Compat::Corrected, level));
            assert!(run(&mix, &mut stream) == expected, "the draws differ on {level:?}");
            assert_eq!(stream.pack_classic().unwrap(), plain.pack_classic().unwrap());
        }
    });
}

#[test]
fn a_checkpoint_continues_exactly() {
    let modes = select(&[Compat::Corrected, Compat::Exact][..]);
    for_each_generator(12, (mixes(), mixes(), modes), |recipe, (before, after, compat)| {
        let mut original = recipe.open(settings(compat));
        run(&before, &mut original);
        let packed = original.pack_classic().unwrap();
        assert!(packed.len() <= MAX_PACKED_LENGTH);
        let mut copy = Stream::unpack_with(&packed, settings(compat)).unwrap();
        assert_eq!(copy.pack_classic().unwrap(), packed);
        assert!(run(&after, &mut copy) == run(&after, &mut original), "the draws differ");
        for _ in 0..2 {
            assert_eq!(first_words_of_children(&mut copy), first_words_of_children(&mut original));
        }
    });
}

#[test]
fn spawning_and_drawing_do_not_affect_each_other() {
    for_each_generator(4, mixes(), |recipe, mix| {
        let [mut draws_first, mut spawns_first] =
            [(); 2].map(|()| recipe.open(settings(Compat::Corrected)));
        let children = first_words_of_children(&mut spawns_first);
        assert!(run(&mix, &mut draws_first) == run(&mix, &mut spawns_first), "the draws differ");
        assert_eq!(first_words_of_children(&mut draws_first), children);
    });
}

#[test]
fn uniform_numbers_fill_their_range_and_stay_in_it() {
    const COUNT: usize = 20_000;
    fn assert_uniform(numbers: impl IntoIterator<Item = f64>) {
        let mut tenths = [0; 10];
        for u in numbers {
            assert!((0.0..1.0).contains(&u), "{u} is out of range");
            tenths[(10.0 * u) as usize] += 1;
        }
        // Seven standard deviations.
        assert!(tenths.iter().all(|count| (1700..2300).contains(count)), "{tenths:?}");
    }
    for_each_generator(3, select(SimdLevel::available().collect::<Vec<_>>()), |recipe, level| {
        let mut stream = recipe.open(Settings::new(Compat::Corrected, level));
        let (mut doubles, mut floats, mut ints) = ([1.0; COUNT], [1.0; COUNT], [-1; COUNT]);
        stream.fill_f64(&mut doubles);
        stream.fill_f32(&mut floats);
        stream.fill_i32(&mut ints);
        assert_uniform(doubles);
        assert_uniform(floats.map(f64::from));
        assert_uniform(ints.map(|n| f64::from(n) / 2f64.powi(31)));
    });
}

/// Two streams are alike if they draw the same number at the same turn more than once. By chance,
/// that happens to a pair less than once in 10^13.
#[test]
fn no_two_streams_of_a_family_are_alike() {
    const DRAWS: usize = 500;
    for_each_generator(3, Just(()), |recipe, ()| {
        // SPRNG's mlfg streams share a few early draws: docs/generators.md.
        let allowed = if recipe.name == "mlfg" { DRAWS / 10 } else { 1 };
        let numbered = |number| Recipe { number, path: Vec::new(), ..recipe.clone() };
        let open = |number| numbered(number).open(settings(Compat::Corrected));
        let mut family: Vec<_> =
            (0..recipe.nstreams.min(8)).filter(|&n| n != recipe.number).map(open).collect();
        let mut parent = open(recipe.number);
        for step in &recipe.path {
            let mut children = parent.spawn(step.count).unwrap();
            if let Some(index) = step.child {
                std::mem::swap(&mut parent, &mut children[index]);
            }
            family.extend(children);
        }
        family.push(parent);

        let (mut drawn_by, mut agreements) = (HashMap::new(), HashMap::new());
        for (member, stream) in family.iter_mut().enumerate() {
            for turn in 0..DRAWS {
                if let Some(other) = drawn_by.insert((turn, stream.next_i32()), member) {
                    *agreements.entry((other, member)).or_insert(0) += 1;
                }
            }
        }
        agreements.retain(|_, count| *count > allowed);
        assert!(agreements.is_empty(), "members agree: {agreements:?}");
    });
}

#[test]
fn a_checkpoint_cut_short_is_refused() {
    for_each_generator(10, any::<Index>(), |recipe, length| {
        let packed = recipe.open(settings(Compat::Corrected)).pack_classic().unwrap();
        // SPRNG's pmlcg ends with a spare limb, which holds nothing.
        let outcome = Stream::unpack(&packed[..length.index(packed.len() - 8)]);
        assert!(matches!(outcome, Err(Error::Checkpoint(_))), "{outcome:?}");
    });
}

/// SPRNG's format has no checksum, so damage can turn one sound stream into another.
#[test]
fn a_damaged_checkpoint_is_refused_or_is_a_working_stream() {
    let place = (any::<Index>(), select(&[120, MAX_PACKED_LENGTH][..]));
    for_each_generator(60, (place, 1..=255u8), |recipe, ((at, within), flipped)| {
        let mut packed = recipe.open(settings(Compat::Corrected)).pack_classic().unwrap();
        let has_checksum = packed[0] != 0;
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
    });
}
