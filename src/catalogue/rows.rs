//! The catalogue itself. A type number is a promise: new rows go at the end.

use super::Fitness::{self, Legacy, Recommended, Sound, Unfit};
use super::grain::{Cells, Grain};
use super::options::{Form, Spec};
use super::{
    AnyGenerator, Division, Entry, FullName, Nodes, PastTheEnd, PrimeDivision, TreeDivision,
    textbook,
};
use crate::Result;
use crate::generators::Start;
use crate::generators::congruential::lehmer::{self, Lehmer};
use crate::generators::congruential::mrg32k3a::{self, Mrg32k3a};
use crate::generators::congruential::power_of_two::{self as two, Constants, PowerOfTwo};
use crate::generators::counter::philox::Philox;
use crate::generators::physics::mixmax::Mixmax;
use crate::generators::physics::ranlux::{Ranlux, Variant};
use crate::generators::shared::blockwise::Blockwise;
use crate::generators::shared::output::TopAligned;
use crate::generators::shared::seeding::{Addends, Classic};
use crate::generators::shift_register::twister::Twister;
use crate::generators::shift_register::xoshiro::{EightLanes, Xoshiro};
use crate::generators::shift_register::{lfsr113, r250};
use crate::generators::special::entropy;
use crate::generators::special::quasi_random::{Kind, MAX_DIMENSIONS, QuasiRandom};
use crate::generators::sprng::{cmrg, lcg, lcg64, lfg, mlfg, pmlcg};

pub const FIRST_NEW_TYPE: i32 = 100;
pub const ROWS: usize = ENTRIES.len();
pub const PARTICLE_ROW: usize = 50;

const _: () = assert!(matches!(ENTRIES[PARTICLE_ROW].name.as_bytes(), b"particle"));

/// MCNP's stride. It is odd, so histories of a power-of-two generator differ in their low bits.
const STRIDE: u128 = 152_917;

type Make = fn(FullName, Start) -> Result<AnyGenerator>;

/// `facts` are the period, the bits in a double and the bytes of state.
const fn row(
    (kind, name, title): (i32, &'static str, &'static str),
    fitness: Fitness,
    facts: (&'static str, u32, usize),
    options: &'static [Spec],
    division: Division,
    make: Make,
) -> Entry {
    let (period, bits, state_bytes) = facts;
    Entry {
        name,
        kind,
        title,
        options,
        stride: STRIDE,
        division,
        make,
        period,
        most_words: |name| name.cycle(),
        bits,
        grain: None,
        state_bytes,
        fitness,
    }
}

impl Entry {
    /// For a row whose period is not that of its division.
    const fn repeating_after(self, most_words: fn(FullName) -> Option<u128>) -> Self {
        Self { most_words, ..self }
    }

    /// For a narrow generator, whose doubles the distributions refine.
    const fn in_cells(self, cells: Cells) -> Self {
        Self { grain: Some(Grain::new(cells, self.bits)), ..self }
    }
}

/// (2^`long` − 1)·2^`doublings`, which is the period of a lagged Fibonacci ring.
fn ring_period(long: u16, doublings: u32) -> Option<u128> {
    (1u128.checked_shl(long.into())? - 1).checked_mul(1 << doublings)
}

macro_rules! params {
    ($count:expr) => {
        &[Spec::number("param", [0, $count as u128 - 1], &[0])]
    };
}

const fn primes(
    start: fn(u8, u32, u32) -> Result<AnyGenerator>,
    addends: Addends,
    past_the_end: PastTheEnd,
) -> Division {
    Division::Primes(PrimeDivision { start, addends, past_the_end })
}

const fn all_streams(how: &'static str) -> Division {
    Division::Own { count: 1 << 64, how }
}

const fn power_of_two_cycle<const BITS: u32>() -> Division {
    Division::Cycle(|_| Some(1 << BITS))
}

const ONE_STREAM: Division = Division::Cycle(|_| None);
const MINSTD_CYCLE: Division = Division::Cycle(|_| Some((1 << 31) - 2));
const MIXMAX_STREAMS: Division = all_streams("2^576 steps apart");
const RANLUX_STREAMS: Division = all_streams("2^160 blocks apart");
const TWISTER_STREAMS: Division = all_streams("2^128 words apart");

const MIXMAX17: &[Spec] = &[
    Spec::word("seeding", &["unique", "quick"]),
    Spec::number("extra_steps", [0, 100], &[0]),
    Spec::word("double", &["rounded", "clhep246"]),
];
const MIXMAX: &[Spec] = MIXMAX17.split_at(2).0;
const LEVEL: &[Spec] = &[Spec::number("level", [0, 4], &[3])];
const DOUBLE: &[Spec] = &[Spec::word("double", &["mcnp5", "mcnp6"])];
const STATE: &[Spec] = &[Spec {
    key: "state",
    form: Form::List([6, 6]),
    range: [0, mrg32k3a::M1 as u128 - 1],
    default: &[],
}];

fn classic<G: Classic + Into<AnyGenerator>>(name: FullName, start: Start) -> Result<AnyGenerator> {
    G::restart(name.name.param, start).map(Into::into)
}

fn mixmax<const N: usize, const TRUNCATES: bool>(
    name: FullName,
    start: Start,
) -> Result<Blockwise<Mixmax<N, TRUNCATES>>> {
    Blockwise::new(start, |start| {
        Mixmax::new(name.number("seeding") == 1, name.number("extra_steps") as u32, start)
    })
}

fn ranlux<O: TopAligned, const WIDTH: usize>(
    variant: Variant,
    start: Start,
) -> Result<Blockwise<Ranlux<O, WIDTH>>> {
    Blockwise::new(start, |start| Ranlux::new(variant, start))
}

const SEQUENCE: &[Spec] = &[
    Spec::number("dim", [1, MAX_DIMENSIONS], &[1]),
    Spec::number("scramble", [0, u64::MAX as u128], &[0]),
];

fn sequence(kind: Kind, name: FullName, start: Start) -> Result<AnyGenerator> {
    QuasiRandom::new(kind, name.number("dim") as usize, name.number("scramble") as u64, start)
        .map(Into::into)
}

fn narrow(constants: &'static Constants, start: Start) -> Result<AnyGenerator> {
    PowerOfTwo::new(constants, start).map(AnyGenerator::Narrow)
}

fn mcnp63(constants: &'static Constants, name: FullName, start: Start) -> Result<AnyGenerator> {
    match name.number("double") {
        0 => PowerOfTwo::new(constants, start).map(AnyGenerator::Wide),
        _ => PowerOfTwo::new(constants, start).map(AnyGenerator::WideAsMcnp6),
    }
}

#[rustfmt::skip]
pub static ENTRIES: &[Entry] = &[
    row((0, "lfg", "Additive Lagged Fibonacci Generator"),
        Sound, ("2^1310", 53, 10_232), params!(11),
        Division::Tree(TreeDivision {
            start: |name, seed, node| lfg::Lfg::at_node(name.name.param, seed, node).map(Into::into),
            nodes: Nodes::RingDigits { width: lfg::DIGIT_BITS, shift: 1, lags: lfg::lags },
        }),
        classic::<lfg::Lfg>)
        .repeating_after(|name| ring_period(lfg::lags(name.name.param).long, 30)),
    row((1, "lcg", "48 bit Linear Congruential Generator with Prime Addend"),
        Legacy, ("2^48", 48, 12), params!(7),
        primes(|param, seed, at| lcg::Lcg::at_position(param, seed, at).map(Into::into),
            lcg::ADDENDS, PastTheEnd::WrapPosition),
        classic::<lcg::Lcg>)
        .repeating_after(|_| Some(1 << 48)),
    row((2, "lcg64", "64 bit Linear Congruential Generator with Prime Addend"),
        Legacy, ("2^64", 53, 16), params!(3),
        primes(|param, seed, at| lcg64::Lcg64::at_position(param, seed, at).map(Into::into),
            lcg64::ADDENDS, PastTheEnd::XorPositionIntoSeed),
        classic::<lcg64::Lcg64>)
        .repeating_after(|_| Some(1 << 64)),
    row((3, "cmrg", "Combined multiple recursive generator"),
        Legacy, ("2^218", 53, 36), params!(3),
        primes(|param, seed, at| cmrg::Cmrg::at_position(param, seed, at).map(Into::into),
            lcg64::ADDENDS, PastTheEnd::XorPositionIntoSeed),
        classic::<cmrg::Cmrg>),
    row((4, "mlfg", "Multiplicative Lagged Fibonacci Generator"),
        Legacy, ("2^78", 52, 136), params!(11),
        Division::Tree(TreeDivision {
            start: |name, seed, node| mlfg::Mlfg::at_node(name.name.param, seed, node).map(Into::into),
            nodes: Nodes::RingDigits { width: mlfg::DIGIT_BITS, shift: 0, lags: mlfg::lags },
        }),
        classic::<mlfg::Mlfg>)
        .repeating_after(|name| ring_period(mlfg::lags(name.name.param).long, 61)),
    row((5, "pmlcg", "Prime modulus LCG"),
        Legacy, ("2^61 - 2", 52, 16),
        &[Spec::number("param", [0, 0], &[0]), Spec::word("numbering", &["sprng2", "sprng5"])],
        Division::Tree(TreeDivision {
            start: |name, seed, node| Ok(pmlcg::Pmlcg::at_node(seed, node, name.number("numbering") == 1).into()),
            nodes: Nodes::Multipliers(pmlcg::NODES),
        }),
        classic::<pmlcg::Pmlcg>)
        .repeating_after(|_| Some((1 << 61) - 2)),

    row((100, "philox4x32", "Philox4x32-10"),
        Recommended, ("2^66 a stream", 53, 24), &[], all_streams("the counter's upper half"),
        |_, start| Philox::new(start).map(AnyGenerator::Philox32))
        .repeating_after(|_| Some(1 << 66)),
    row((101, "philox4x64", "Philox4x64-10"),
        Recommended, ("2^258", 53, 48), &[], all_streams("the key's second word"),
        |_, start| Philox::new(start).map(AnyGenerator::Philox64)),

    row((102, "mixmax17", "MIXMAX, N = 17"),
        Recommended, ("10^294", 53, 136), MIXMAX17, MIXMAX_STREAMS,
        |name, start| match name.number("double") {
            0 => mixmax(name, start).map(AnyGenerator::Mixmax17),
            _ => mixmax(name, start).map(AnyGenerator::Mixmax17AsClhep246),
        }),
    row((103, "mixmax240", "MIXMAX, N = 240"),
        Recommended, ("10^4389", 53, 1920), MIXMAX, MIXMAX_STREAMS,
        |name, start| mixmax(name, start).map(AnyGenerator::Mixmax240)),
    row((104, "mixmax256", "MIXMAX, N = 256"),
        Legacy, ("10^4682", 53, 2048), MIXMAX, MIXMAX_STREAMS,
        |name, start| mixmax(name, start).map(AnyGenerator::Mixmax256)),
    row((105, "ranlux", "RANLUX, as James wrote it"),
        Sound, ("10^171", 24, 72), LEVEL, RANLUX_STREAMS,
        |name, start| ranlux(Variant::James(name.number("level") as u8), start).map(AnyGenerator::Ranlux))
        .in_cells(Cells::Padded),
    row((106, "ranlux24", "RANLUX, as C++'s ranlux24"),
        Sound, ("10^171", 53, 72), &[], RANLUX_STREAMS,
        |_, start| ranlux(Variant::Standard24, start).map(AnyGenerator::Ranlux24)),
    row((107, "ranlux48", "RANLUX, as C++'s ranlux48"),
        Sound, ("10^171", 53, 72), &[], RANLUX_STREAMS,
        |_, start| ranlux(Variant::Standard48, start).map(AnyGenerator::Ranlux48)),
    row((108, "ranluxpp", "RANLUX++"),
        Recommended, ("10^171", 48, 72), &[], RANLUX_STREAMS,
        |_, start| ranlux(Variant::PlusPlus, start).map(AnyGenerator::RanluxPlusPlus)),
    row((109, "rcarry", "RCARRY: subtract with borrow"),
        Legacy, ("10^171", 24, 72), &[], RANLUX_STREAMS,
        |_, start| ranlux(Variant::Rcarry, start).map(AnyGenerator::Rcarry))
        .in_cells(Cells::Binary),

    // With 48 bits, MCNP's two rules for a double agree.
    row((110, "mcnp1", "MCNP generator 1"), Legacy, ("2^46", 46, 6), DOUBLE,
        power_of_two_cycle::<46>(), |_, start| narrow(&two::MCNP1, start)),
    row((111, "mcnp2", "MCNP generator 2"), Legacy, ("2^63", 53, 8), DOUBLE,
        power_of_two_cycle::<63>(), |name, start| mcnp63(&two::MCNP2, name, start)),
    row((112, "mcnp3", "MCNP generator 3"), Legacy, ("2^63", 53, 8), DOUBLE,
        power_of_two_cycle::<63>(), |name, start| mcnp63(&two::MCNP3, name, start)),
    row((113, "mcnp4", "MCNP generator 4"), Legacy, ("2^63", 53, 8), DOUBLE,
        power_of_two_cycle::<63>(), |name, start| mcnp63(&two::MCNP4, name, start)),
    row((114, "mcnp5", "MCNP generator 5"), Legacy, ("2^61", 53, 8), DOUBLE,
        power_of_two_cycle::<61>(), |name, start| mcnp63(&two::MCNP5, name, start)),
    row((115, "mcnp6", "MCNP generator 6"), Legacy, ("2^61", 53, 8), DOUBLE,
        power_of_two_cycle::<61>(), |name, start| mcnp63(&two::MCNP6, name, start)),
    row((116, "mcnp7", "MCNP generator 7"), Legacy, ("2^61", 53, 8), DOUBLE,
        power_of_two_cycle::<61>(), |name, start| mcnp63(&two::MCNP7, name, start)),
    row((117, "openmc", "OpenMC's permuted congruential generator"), Sound, ("2^64", 53, 8), &[],
        power_of_two_cycle::<64>(),
        |_, start| PowerOfTwo::new(&two::OPENMC, start).map(AnyGenerator::Permuted)),
    row((118, "racer", "RACER's generator"), Legacy, ("2^45", 45, 6), &[],
        power_of_two_cycle::<45>(), |_, start| narrow(&two::RACER, start)),
    // Its addend is twice an odd number, which halves the period.
    row((119, "rcp", "RCP's generator"), Legacy, ("2^47", 47, 6), &[],
        power_of_two_cycle::<47>(), |_, start| narrow(&two::RCP, start)),
    row((120, "morse", "MORSE's generator"), Legacy, ("2^45", 45, 6), &[],
        power_of_two_cycle::<45>(), |_, start| narrow(&two::MORSE, start)),
    row((121, "vim", "VIM's generator"), Legacy, ("2^46", 46, 6), &[],
        power_of_two_cycle::<46>(), |_, start| narrow(&two::MCNP1, start)),
    row((122, "ranf", "Cray's RANF"), Legacy, ("2^46", 46, 6), &[],
        power_of_two_cycle::<46>(), |_, start| narrow(&two::RANF, start)),

    // A history is one of L'Ecuyer's substreams.
    Entry { stride: 1 << 76, ..row((123, "mrg32k3a", "MRG32k3a"),
        Recommended, ("2^191", 32, 24), STATE,
        Division::Own { count: 18_446_446_923_712_103_913, how: "2^127 words apart" },
        |name, start| Mrg32k3a::new(name.list("state").iter().map(|&word| word as u64), start).map(Into::into))
        .in_cells(Cells::WithoutZero) },
    row((124, "mt19937", "Mersenne Twister"), Sound, ("2^19937 - 1", 53, 2496), &[],
        TWISTER_STREAMS, |_, start| Twister::new(start).map(AnyGenerator::Twister32)),
    row((125, "mt19937_64", "Mersenne Twister, 64 bits"), Sound, ("2^19937 - 1", 53, 2496), &[],
        TWISTER_STREAMS, |_, start| Twister::new(start).map(AnyGenerator::Twister64)),
    row((126, "wh1982", "Wichmann-Hill, 1982"), Legacy, ("6953607871644", 42, 6), &[],
        Division::Cycle(|_| Some(6_953_607_871_644)),
        |_, start| Lehmer::new(&lehmer::WH1982, start).map(Into::into)),
    row((127, "wh2006", "Wichmann-Hill, 2006"), Sound, ("2^121", 51, 16), &[],
        Division::Cycle(|_| Some(2_658_454_842_761_624_389_388_266_709_412_111_698)),
        |_, start| Lehmer::new(&lehmer::WH2006, start).map(Into::into)),
    row((128, "lfsr113", "LFSR113"), Sound, ("2^113", 32, 16), &[],
        Division::Cycle(|_| Some([31, 29, 28, 25].map(|degree| (1 << degree) - 1).iter().product())),
        |_, start| lfsr113::Lfsr113::new(start).map(Into::into))
        .in_cells(Cells::Binary),

    row((129, "java", "java.util.Random"), Legacy, ("2^48", 53, 6), &[],
        power_of_two_cycle::<48>(), |_, start| PowerOfTwo::new(&two::JAVA, start).map(AnyGenerator::Java)),
    row((130, "drand48", "drand48"), Legacy, ("2^48", 48, 6), &[],
        power_of_two_cycle::<48>(), |_, start| narrow(&two::DRAND48, start)),
    row((131, "minstd", "Minimal standard, a = 48271"), Legacy, ("2^31 - 2", 31, 4), &[],
        MINSTD_CYCLE, |_, start| Lehmer::new(&lehmer::MINSTD, start).map(Into::into))
        .in_cells(Cells::WithoutZero),
    row((132, "minstd0", "Minimal standard, a = 16807"), Legacy, ("2^31 - 2", 31, 4), &[],
        MINSTD_CYCLE, |_, start| Lehmer::new(&lehmer::MINSTD0, start).map(Into::into))
        .in_cells(Cells::WithoutZero),

    row((133, "randu", "RANDU"), Unfit, ("2^29 from an odd seed", 29, 4), &[],
        power_of_two_cycle::<29>(), |_, start| narrow(&two::RANDU, start)),
    row((134, "custom-lcg", "Linear congruential generator"), Unfit, ("at most m", 19, 8),
        textbook::LINEAR, Division::Cycle(textbook::linear_period), textbook::linear)
        .repeating_after(textbook::modulus),
    row((135, "middle-square", "Middle-square method"), Unfit, ("short", 13, 8),
        textbook::MIDDLE_SQUARE, ONE_STREAM, textbook::middle_square)
        .repeating_after(textbook::middle_square_states),
    row((136, "quadratic", "Quadratic congruential generator"), Unfit, ("at most m", 32, 8),
        textbook::QUADRATIC, ONE_STREAM, textbook::quadratic)
        .repeating_after(textbook::modulus),
    row((137, "modified-middle-square", "Coveyou's generator"), Unfit, ("at most m", 30, 8),
        textbook::MODIFIED_MIDDLE_SQUARE, ONE_STREAM, textbook::modified_middle_square)
        .repeating_after(textbook::modulus),
    row((138, "additive", "Additive congruential generator"), Unfit, ("under m^k", 32, 16),
        textbook::ADDITIVE, ONE_STREAM, textbook::additive)
        .repeating_after(textbook::additive_states),
    row((139, "lfsr", "Linear feedback shift register"), Unfit, ("at most 2^n - 1", 32, 8),
        textbook::SHIFT_REGISTER, ONE_STREAM, textbook::shift_register)
        .repeating_after(textbook::shift_register_states),
    // Its streams share out a part of the cycle that a jump can reach.
    row((140, "r250", "R250"), Unfit, ("2^250 - 1", 32, 1000), &[],
        power_of_two_cycle::<126>(), |_, start| r250::R250::new(start).map(Into::into))
        .repeating_after(|_| None),

    row((141, "entropy", "The operating system's random source"), Sound, ("none", 53, 0), &[],
        all_streams("all independent, and none reproducible"),
        |_, start| entropy::Entropy::new(start).map(Into::into)),

    row((142, "sobol", "Sobol's quasi-random sequence"), Sound, ("2^52 points", 30, 8), SEQUENCE,
        Division::Replicas, |name, start| sequence(Kind::Sobol, name, start))
        .repeating_after(|name| Some(name.number("dim") << 52)),
    row((143, "halton", "Halton's quasi-random sequence"), Sound, ("2^52 points", 30, 8), SEQUENCE,
        Division::Replicas, |name, start| sequence(Kind::Halton, name, start))
        .repeating_after(|name| Some(name.number("dim") << 52)),

    row((144, "particle", "A particle's xoshiro256++"), Recommended, ("2^256 - 1", 52, 32), &[],
        all_streams("a cipher of the number"), |_, start| Xoshiro::new(start).map(Into::into)),
    row((145, "xoshiro256x8", "Eight lanes of xoshiro256++"), Recommended, ("2^259 - 8", 52, 256), &[],
        all_streams("a cipher of the number"), |_, start| EightLanes::new(start).map(Into::into)),
];

const _: () = {
    let mut index = 0;
    while index < ROWS {
        assert!(ENTRIES[index].row() == index);
        index += 1;
    }
};
