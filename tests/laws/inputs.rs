//! Random streams, and random things to do with them.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use sprng::{Compat, Settings, SimdLevel, Stream, catalogue};

use crate::common::{Recipe, Step, check, entry};

/// Options that lead through code of their own.
const WITH_OPTIONS: [&str; 17] = [
    "sobol:dim=7:scramble=1",
    "halton:dim=3:scramble=1",
    "pmlcg:numbering=sprng5",
    "mixmax17:seeding=quick:extra_steps=1",
    "mixmax17:double=clhep246",
    "mixmax256:extra_steps=2",
    "ranlux:level=0",
    "mcnp3:double=mcnp6",
    "mrg32k3a:state=1/2/3/4/5/6",
    "custom-lcg:a=6364136223846793005:c=1:m=2^64",
    "custom-lcg:a=6:c=1:m=3486784400",
    "middle-square:digits=18",
    "quadratic:a=5:b=7:c=9:m=2^61-1",
    "additive:a=3/0/2^63:m=18446744073709551557:state=1/2/3",
    "additive:a5=1:a17=1",
    "additive:a=7",
    "lfsr:taps=64/63/61/60",
];

/// Streams of one generator: shallow ones, and ones deep enough to outgrow SPRNG's numbering.
fn recipes(name: &'static str, param: u8) -> impl Strategy<Value = Recipe> {
    let has_room = |nstreams: &i32| Stream::open(name, 1, 0, *nstreams as u64).is_ok();
    let most = (0..31).map(|halvings| i32::MAX >> halvings).find(has_room).unwrap();
    let nstreams = prop_oneof![1..=most.min(20), 1..=most];
    let path = prop_oneof![vec(Step::up_to(5), 0..3), vec(Step::up_to(3), 20..60)];
    (any::<i32>(), nstreams, any::<Index>(), path).prop_map(
        move |(seed, nstreams, at, mut path)| {
            path.retain(|_| can_spawn(name));
            // Multiplicative generators refuse an even seed.
            let seed = seed | i32::from(Stream::open(name, seed as u64, 0, 1).is_err());
            Recipe { name, param, seed, number: at.index(nstreams as usize) as i32, nstreams, path }
        },
    )
}

/// Checks a law on `cases` streams of each reproducible generator, parameter and set of options.
pub fn for_each_generator<T: std::fmt::Debug>(
    cases: u32,
    inputs: impl Strategy<Value = T>,
    law: impl Fn(&Recipe, T),
) {
    let names = catalogue().iter().map(|entry| entry.name()).filter(|&name| name != "entropy");
    for name in names.chain(WITH_OPTIONS) {
        for param in 0..entry(name).params() {
            check(cases, (recipes(name, param), &inputs), |(recipe, input)| law(&recipe, input));
        }
    }
}

fn can_spawn(name: &str) -> bool {
    entry(name).can_spawn() || name.contains("scramble")
}

/// The nonlinear generators step, and only so far.
pub fn can_jump(name: &str) -> bool {
    !["middle-square", "quadratic", "modified-middle-square"].contains(&entry(name).name())
}

/// The draws in a point of a quasi-random sequence, and otherwise 1.
pub fn dimensions(name: &str) -> u64 {
    name.split(':')
        .find_map(|option| option.strip_prefix("dim="))
        .map_or(1, |dim| dim.parse().unwrap())
}

fn splits_points(stream: &Stream) -> bool {
    let dim = dimensions(&stream.name().to_string());
    !(stream.stride() * u128::from(stream.step_size())).is_multiple_of(dim.into())
}

#[derive(Clone, Copy, Debug)]
pub enum Kind {
    F64,
    F32,
    I32,
    Raw,
}

#[derive(Clone, Debug)]
pub struct Draws {
    pub kind: Kind,
    pub count: usize,
    /// How far into its array a fill starts. `None` draws singly.
    pub fill_offset: Option<usize>,
}

pub fn mixes() -> impl Strategy<Value = Vec<Draws>> {
    let kind = select(&[Kind::F64, Kind::F32, Kind::I32, Kind::Raw][..]);
    let count = prop_oneof![0..20usize, 250..262usize, 0..3000usize];
    let draws = (kind, count, proptest::option::of(0..16usize));
    let draws = draws.prop_map(|(kind, count, fill_offset)| Draws { kind, count, fill_offset });
    // Enough short fills earn a block, as single draws do.
    let runs = (draws, 1..60usize).prop_map(|(draws, times)| {
        let times = if draws.count < 20 { times } else { 1 };
        vec![draws; times]
    });
    vec(runs, 0..10).prop_map(|runs| runs.concat())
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

pub fn run(mix: &[Draws], stream: &mut Stream) -> Vec<u64> {
    mix.iter().flat_map(|draws| draws.of(stream)).collect()
}

pub fn words(stream: &mut Stream, count: usize) -> Vec<u64> {
    (0..count).map(|_| stream.next_raw()).collect()
}

pub fn first_words_of_children(parent: &mut Stream) -> Vec<u64> {
    let children = parent.spawn(3);
    assert_eq!(children.is_ok(), can_spawn(&parent.name().to_string()));
    children.unwrap_or_default().iter_mut().flat_map(|child| words(child, 2)).collect()
}

pub fn levels() -> impl Strategy<Value = Settings> {
    select(
        SimdLevel::available()
            .map(|level| Settings::new(Compat::Corrected, level))
            .collect::<Vec<_>>(),
    )
}

/// Anything that moves a stream or changes its route.
#[derive(Clone, Debug)]
pub enum Move {
    Draw(Vec<Draws>),
    Skip(u64),
    Leapfrog { offset: u64, step: u64 },
    Seek(u64),
}

pub fn leapfrogs(most: u64) -> impl Strategy<Value = (u64, u64)> {
    prop_oneof![1..5u64, 1..=most].prop_flat_map(|step| (0..step, Just(step)))
}

pub fn moves() -> impl Strategy<Value = Vec<Move>> {
    let one = prop_oneof![
        3 => mixes().prop_map(Move::Draw),
        2 => prop_oneof![0..300u64, 0..300_000u64, any::<u64>()].prop_map(Move::Skip),
        1 => leapfrogs(6).prop_map(|(offset, step)| Move::Leapfrog { offset, step }),
        2 => (0..5u64).prop_map(Move::Seek),
    ];
    vec(one, 0..4)
}

/// The draws that the moves made.
pub fn travel(moves: &[Move], stream: &mut Stream) -> Vec<u64> {
    let mut drawn = Vec::new();
    for step in moves {
        match *step {
            Move::Draw(ref mix) => drawn.extend(run(mix, stream)),
            Move::Skip(count) if can_jump(stream.entry().name()) => stream.skip(count).unwrap(),
            Move::Skip(count) => stream.skip(count % 1000).unwrap(),
            Move::Seek(history) if splits_points(stream) => {
                assert!(stream.seek_history(history).is_err());
            }
            Move::Seek(history) => stream.seek_history(history).unwrap(),
            Move::Leapfrog { offset, step } => {
                let width = stream.words_per_double() as u128;
                stream.skip_raw(((width - stream.position() % width) % width) as u64).unwrap();
                stream.leapfrog(offset, step).unwrap();
            }
        }
    }
    drawn
}

pub fn doubles(stream: &mut Stream, count: usize) -> Vec<f64> {
    let mut numbers = vec![0.0; count];
    stream.fill_f64(&mut numbers);
    numbers
}

/// Equal bytes mean equal states, positions and routes.
#[track_caller]
pub fn assert_same_state(first: &Stream, second: &Stream) {
    assert!(first.pack().unwrap() == second.pack().unwrap(), "{first:?} differs from {second:?}");
}
