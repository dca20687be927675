//! Cases for the inline samplers, and what the library gives for them. `tests/c/draws` follows them
//! in C and in Fortran.

use proptest::prelude::*;
use proptest::sample::select;
use sprng::Particle;
use sprng::distributions::*;

/// As in those programs. It fills several registers, and leaves a remainder.
const BANK: usize = 19;

/// A sampler, run for some rounds on each of a bank.
#[derive(Clone, Debug)]
pub struct Case {
    pub name: &'static str,
    /// The bits of doubles, floats or integers, as the sampler takes.
    parameters: Vec<u64>,
    /// Whether they are far from the ends of their range, so that nothing underflows.
    pub is_ordinary: bool,
    /// So many eighths are taken from each sample.
    shift: u8,
    rounds: usize,
    bank: Vec<Particle>,
}

/// A hash of the states at the end, one of all the samples, and each particle's last sample.
pub type Outcome = [u64; 2 + BANK];

fn mixed(hash: u64, word: u64) -> u64 {
    let hash = hash ^ hash << 13;
    let hash = hash ^ hash >> 7;
    hash ^ hash << 17 ^ word
}

impl Case {
    pub fn line(&self) -> String {
        let Self { name, parameters, is_ordinary, shift, rounds, bank } = self;
        let words = parameters.iter().chain(bank.iter().flat_map(|particle| &particle.state));
        let words: String = words.map(|&word| format!(" {}", word as i64)).collect();
        format!("{name} {} {rounds} {shift} {}{words}\n", u8::from(*is_ordinary), parameters.len())
    }

    /// The bits of the next sample. `last` is those of the one before, if there was one.
    fn sample(&self, p: &mut Particle, last: Option<[u64; 3]>) -> sprng::Result<[u64; 3]> {
        let to_single = |word: u64| f32::from_bits(word as u32);
        let real: Vec<_> = self.parameters.iter().map(|&word| f64::from_bits(word)).collect();
        let single: Vec<_> = self.parameters.iter().map(|&word| to_single(word)).collect();
        let before = last.or(self.parameters.first_chunk().copied()).unwrap_or_default();
        let shift =
            if self.name.starts_with("scatter") { 0.0 } else { f32::from(self.shift) / 8.0 };
        let doubles = |[x, y, z]: [f64; 3]| [x - f64::from(shift), y, z].map(f64::to_bits);
        let floats = |[x, y, z]: [f32; 3]| [x - shift, y, z].map(|x| x.to_bits().into());
        let (double, float) = (|x| doubles([x, 0.0, 0.0]), |x| floats([x, 0.0, 0.0]));
        let whole = |k: i64| [k as u64, 0, 0];
        let normal = |method| Normal::new(real[0], real[1]).map(|normal| normal.by(method));
        let (sums, edges) = real.split_at(real.len() / 2);
        match self.name {
            "f64" => Ok(double(p.next_f64())),
            "f32" => Ok(float(p.next_f32())),
            "branch" => Ok([p.branch().next_u64(), 0, 0]),
            "keyed" => {
                *p = Particle::keyed(p.state[0], p.state[1], p.state[2], p.state[3]);
                Ok([0; 3])
            }
            "uniform" => Uniform::new(real[0], real[1])?.sample_particle(p).map(double),
            "integer" => Integers::new(self.parameters[0] as i64, self.parameters[1] as i64)?
                .sample_particle(p)
                .map(whole),
            "exponential" => Exponential::new(real[0])?.sample_particle(p).map(double),
            "exponential_inversion" => {
                ExponentialInversion::new(real[0])?.sample_particle(p).map(double)
            }
            "normal" => normal(NormalMethod::Fast)?.sample_particle(p).map(double),
            "normal_inversion" => normal(NormalMethod::Inversion)?.sample_particle(p).map(double),
            "normal_box_muller" => normal(NormalMethod::BoxMuller)?.sample_particle(p).map(double),
            "henyey_greenstein" => HenyeyGreenstein::new(real[0])?.sample_particle(p).map(double),
            "maxwell" => Maxwell::new(real[0])?.sample_particle(p).map(double),
            "watt" => Watt::new(real[0], real[1])?.sample_particle(p).map(double),
            "isotropic" => Isotropic.sample_particle(p).map(doubles),
            "cosine_law" => CosineLaw.sample_particle(p).map(doubles),
            "scatter" => {
                Scatter::new(before.map(f64::from_bits), real[3])?.sample_particle(p).map(doubles)
            }
            "pick" => Pick::new(&real)?.sample_particle(p).map(whole),
            "pick_cumulative" => PickCumulative::new(&real)?.sample_particle(p).map(whole),
            "histogram" => Histogram::new(edges, sums)?.sample_particle(p).map(double),
            "exponential_f32" => ExponentialF32::new(single[0])?.sample_particle(p).map(float),
            "normal_f32" => NormalF32::new(single[0], single[1])?.sample_particle(p).map(float),
            "henyey_greenstein_f32" => {
                HenyeyGreensteinF32::new(single[0])?.sample_particle(p).map(float)
            }
            "isotropic_f32" => IsotropicF32.sample_particle(p).map(floats),
            "scatter_f32" => {
                ScatterF32::new(before.map(to_single), single[3])?.sample_particle(p).map(floats)
            }
            name => panic!("the library has no {name}"),
        }
    }

    pub fn outcome(&self) -> Outcome {
        let (mut bank, mut last, mut outcome) = (self.bank.clone(), [None; BANK], [0; 2 + BANK]);
        for _ in 0..self.rounds {
            for (index, particle) in bank.iter_mut().enumerate() {
                let sample = self.sample(particle, last[index]).unwrap();
                outcome[1] = sample.into_iter().fold(outcome[1], mixed);
                (last[index], outcome[2 + index]) = (Some(sample), sample[0]);
            }
        }
        outcome[0] = bank.iter().flat_map(|particle| particle.state).fold(0, mixed);
        outcome
    }

    /// For -ffast-math: the same states and uniform numbers, and last samples that differ only in their
    /// last bits. Sums that cancel make that an error relative to the parameters.
    pub fn is_near(&self, found: &Outcome, expected: &Outcome) -> bool {
        let is_float = self.name.ends_with("_f32");
        let value = |word: u64| {
            if is_float { f32::from_bits(word as u32).into() } else { f64::from_bits(word) }
        };
        let scale = self.parameters.iter().map(|&word| value(word).abs()).fold(1.0, f64::max);
        let is_close = |(&found, &expected): (&u64, &u64)| {
            let tolerance = if is_float { 1e-3 } else { 1e-11 };
            (value(found) - value(expected)).abs() <= tolerance * (scale + value(expected).abs())
        };
        match self.name {
            "f64" | "f32" | "integer" | "branch" | "keyed" => found == expected,
            _ => found[0] == expected[0] && found.iter().zip(expected).skip(2).all(is_close),
        }
    }
}

/// The state before a draw.
fn stepped_back([a, b, c, d]: [u64; 4]) -> [u64; 4] {
    let db = d.rotate_right(45);
    let old_b = (1..4).fold(b ^ c, |sum, times| sum ^ (b ^ c) << (17 * times));
    [a ^ db, old_b, b ^ old_b ^ a ^ db, db ^ old_b]
}

/// A particle with a chosen word among its next four. The words lie at every distance from the ends of
/// the range, its eighths, and the edges of a ziggurat's layers.
fn particles() -> impl Strategy<Value = Particle> {
    let landmarks = prop_oneof![
        Just(0),
        (0..8u64).prop_map(|n| n << 61),
        (0..1024u64).prop_map(|n| n << 54),
        Just(1 << 54)
    ];
    let offsets = (any::<i64>(), 0..64).prop_map(|(bits, shift)| bits >> shift);
    let delays = prop_oneof![Just(0), 0..4];
    (landmarks, offsets, any::<[u64; 3]>(), delays).prop_map(
        |(landmark, offset, [a, b, c], delay)| {
            let word = landmark.wrapping_add_signed(offset);
            let state = [a, b | 1, c, word.wrapping_sub(a).rotate_right(23).wrapping_sub(a)];
            let particle =
                Particle { state: (0..delay).fold(state, |state, _| stepped_back(state)) };
            assert_eq!((0..=delay).scan(particle, |p, _| Some(p.next_u64())).last(), Some(word));
            particle
        },
    )
}

/// Numbers of either sign. Extreme ones reach to the ends of the range of doubles or of floats.
fn reals(is_ordinary: bool, is_float: bool) -> BoxedStrategy<f64> {
    let (least, most) = match (is_ordinary, is_float) {
        (true, _) => (-10, 10),
        (false, true) => (-149, 127),
        (false, false) => (-1074, 1023),
    };
    let exponents = prop_oneof![-3..3, least..=most, least..least + 60, most - 3..=most]
        .prop_map(move |exponent: i32| exponent.min(most));
    let sized =
        (1.0..1.999f64, exponents, any::<bool>()).prop_map(|(digits, exponent, is_negative)| {
            let size = digits * 2f64.powi(exponent / 2) * 2f64.powi(exponent - exponent / 2);
            if is_negative { -size } else { size }
        });
    let below_one = if is_float { 1f32.next_down().into() } else { 1f64.next_down() };
    prop_oneof![3 => sized, 1 => select(vec![0.0, -0.0, 1.0, -1.0, 0.5, below_one, -below_one])]
        .boxed()
}

/// Bends some numbers into what a sampler takes. A few may still be refused.
fn shaped(name: &str, numbers: &[f64]) -> Vec<f64> {
    let [a, b, c, d] = *numbers.first_chunk().unwrap();
    let cosine = |x: f64| if x.abs() > 1.0 { 1.0 / x } else { x };
    let weights = numbers[3..].iter().map(|x| x.max(0.0));
    let sums: Vec<_> = weights
        .clone()
        .scan(0.0, |sum, weight| Some(*sum + weight).inspect(|&new| *sum = new))
        .collect();
    match name.trim_end_matches("_f32") {
        "uniform" if c == 0.0 => vec![a, a],
        "uniform" => vec![a.min(b), a.max(b)],
        "normal" | "normal_inversion" | "normal_box_muller" => vec![a, b.abs()],
        "henyey_greenstein" => vec![cosine(a)],
        "scatter" => {
            let length = a.hypot(b).hypot(c);
            vec![a / length, b / length, c / length, cosine(d)]
        }
        "pick" => weights.collect(),
        "pick_cumulative" => sums,
        "histogram" => {
            let mut edges = numbers[2..].to_vec();
            edges.sort_by(f64::total_cmp);
            [sums, edges].concat()
        }
        _ => vec![a.abs(), b.abs()],
    }
}

fn bounds() -> impl Strategy<Value = Vec<u64>> {
    let edges = [0, 1, (1 << 32) - 1, 1 << 32, (1 << 63) - 1, 1 << 63, u64::MAX - 1, u64::MAX];
    let widths = prop_oneof![
        (any::<u64>(), 0..64).prop_map(|(bits, shift)| bits >> shift),
        any::<u32>().prop_map(u64::from),
        (any::<u64>(), 0..3).prop_map(|(bits, shift)| bits >> shift),
        select(edges.to_vec())
    ];
    (any::<i64>(), widths).prop_map(|(low, width)| {
        let low = low.min(i64::MAX.wrapping_sub_unsigned(width));
        vec![low as u64, (low as u64).wrapping_add(width)]
    })
}

fn case(name: &'static str, is_ordinary: bool, most_rounds: usize) -> impl Strategy<Value = Case> {
    let is_float = name.ends_with("_f32");
    let bits = move |x: f64| if is_float { (x as f32).to_bits().into() } else { x.to_bits() };
    let lengths = prop_oneof![4..14usize, 4..60usize];
    let numbers = lengths
        .prop_flat_map(move |length| prop::collection::vec(reals(is_ordinary, is_float), length));
    let parameters = match name {
        "integer" => bounds().boxed(),
        _ => numbers
            .prop_map(move |numbers| shaped(name, &numbers).into_iter().map(bits).collect())
            .boxed(),
    };
    let rounds = prop_oneof![Just(1), 1..=most_rounds];
    (parameters, 0..2u8, rounds, prop::collection::vec(particles(), BANK))
        .prop_map(move |(parameters, shift, rounds, bank)| Case {
            name,
            parameters,
            is_ordinary,
            shift,
            rounds,
            bank,
        })
        .prop_filter("the library takes the parameters", |case| {
            case.sample(&mut case.bank[0].clone(), None).is_ok()
        })
}

/// As the C programs list them.
pub fn names() -> Vec<&'static str> {
    let list = include_str!("../c/draws/samplers.h").split("    X(").skip(1);
    list.map(|rest| rest.split(',').next().unwrap()).collect()
}

/// For every sampler, so many cases with ordinary parameters and as many with extreme ones.
pub fn cases(each: usize, most_rounds: usize) -> impl Strategy<Value = Vec<Case>> {
    let of_sampler = |name| (0..2 * each).map(move |index| case(name, index % 2 == 0, most_rounds));
    names().into_iter().flat_map(of_sampler).collect::<Vec<_>>()
}
