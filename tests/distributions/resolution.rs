//! Rare events on a narrow generator come at their true rates, and other samples stay as they were.

use sprng::distributions::*;
use sprng::{Fitness, SimdLevel, Stream, catalogue};

use crate::{Sampler, counts, reals};

/// The doubles of `mrg32k3a` are the k/(`CELLS` + 1) from k = 1.
const CELLS: u64 = 4_294_967_087;
const TRIALS: u64 = 4000;

/// Streams whose draw number `place`, from 0, is the k-th double. The other draws are random.
fn streams_with(k: u64, place: usize) -> impl Iterator<Item = Stream> {
    // A word is x − y, where x = 1403580·x1 − 810728·x0 and y = 527612·y2 − 1370589·y0.
    const MODULUS_OF_Y: u64 = 4_294_944_443;
    let mut random = Stream::open("philox4x64", 2026, 0, 0).unwrap();
    (0..TRIALS).map(move |_| {
        let [x2, y1] = [(); 2].map(|()| 1 + random.next_raw() % (MODULUS_OF_Y - 1));
        let mut x = [0, k * inverse(1_403_580, CELLS) % CELLS, x2];
        let mut y = [0, y1, 0];
        for _ in 0..place {
            x = [before(1_403_580 * x[0], x[2], 810_728, CELLS), x[0], x[1]];
            y = [before(527_612 * y[1], y[2], 1_370_589, MODULUS_OF_Y), y[0], y[1]];
        }
        let state = [x, y].as_flattened().iter().map(u64::to_string).collect::<Vec<_>>().join("/");
        let stream = Stream::open(&format!("mrg32k3a:state={state}"), 0, 0, 1).unwrap();
        let mut copy = stream.clone();
        assert_eq!((0..=place).map(|_| copy.next_raw()).last(), Some(k));
        stream
    })
}

/// The t for which `newest` = `sum` − `weight`·t, mod a prime.
fn before(sum: u64, newest: u64, weight: u64, prime: u64) -> u64 {
    (sum + prime - newest) % prime * inverse(weight, prime) % prime
}

fn inverse(number: u64, prime: u64) -> u64 {
    let step = |power: u64, bit: u32| {
        power * power % prime * number.pow(((prime - 2) >> bit & 1) as u32) % prime
    };
    (0..32).rev().fold(1, step)
}

/// Holds the share of such streams whose first sample is an event to the `chance` of one among all
/// streams, all of which lies in that cell.
#[track_caller]
fn check_rate(sample: Sampler, (k, place): (u64, usize), is_event: fn(f64) -> bool, chance: f64) {
    let first = |mut stream: Stream| {
        // Its next draw is in turn still to be made, and in the same array.
        let singly = sample(&mut stream.clone(), 1).unwrap()[0];
        assert_eq!(singly, sample(&mut stream, 9).unwrap()[0]);
        singly
    };
    let events = streams_with(k, place).map(first).filter(|&x| is_event(x)).count();
    let (share, expected) = (events as f64 / TRIALS as f64, chance * CELLS as f64);
    assert!((share - expected).abs() < 0.035, "{share}, and not {expected}");
}

#[test]
fn an_event_rarer_than_one_double_has_its_true_chance() {
    let (first, last) = ((1, 0), (CELLS, 0));
    for mean in [2e-10, 5e-11] {
        check_rate(counts(Poisson::new(mean)), last, |count| count == 1.0, mean);
    }
    check_rate(reals(Exponential::new(1.0)), last, |x| x > 23.0, (-23f64).exp());
    check_rate(reals(Normal::new(0.0, 1.0)), last, |x| x > 6.361_340_9, 1e-10);
    check_rate(reals(Normal::new(0.0, 1.0)), first, |x| x < -6.361_340_9, 1e-10);
    check_rate(reals(Ok(InverseTransform(|u| u))), first, |u| u < 1e-10, 1e-10);

    // The index takes two draws, and is the rare one in half the trials.
    check_rate(counts(Discrete::new(&[1.0, 1e-10])), (1, 2), |index| index == 1.0, 1e-10);
    let histogram =
        |densities: [f64; 3]| reals(Tabulated::histogram(&[0.0, 1.0, 2.0, 3.0], &densities));
    check_rate(histogram([1e-10, 0.5, 0.5]), first, |x| x < 1.0, 1e-10);
    check_rate(histogram([0.5, 0.5, 1e-10]), last, |x| x > 2.0, 1e-10);
    check_rate(
        histogram([0.5, 1e-10, 0.5]),
        (CELLS / 2 + 1, 0),
        |x| (1.0..2.0).contains(&x),
        1e-10,
    );
    let ledge = Rejection::new(|x| if x < 0.5 { 1e-10 } else { 1.0 }, 0.0, 1.0, 1.0);
    check_rate(reals(ledge), (1, 1), |x| x < 0.5, 0.5e-10);
}

#[test]
fn an_ordinary_mean_is_not_refined() {
    let last = |mut stream| Poisson::new(3.0).unwrap().sample(&mut stream).unwrap();
    assert!(streams_with(CELLS, 0).map(last).all(|count| count == 19));
}

#[test]
fn only_a_huge_mean_on_a_narrow_generator_takes_more_draws() {
    for entry in catalogue().iter().filter(|entry| entry.fitness() != Fitness::Unfit) {
        let draws = |mean| {
            let mut stream = Stream::open(entry.name(), 43, 0, 1).unwrap();
            counts(Poisson::new(mean))(&mut stream, 1000).unwrap();
            stream.position() / stream.words_per_double() as u128
        };
        if !entry.is_quasi_random() {
            assert!(draws(1e7) < 3000, "{}", entry.name());
            assert_eq!(draws(1e15) > 3000, entry.bits() <= 32, "{}", entry.name());
        }
    }
}

/// The next draw may be in the array, in the stream's block, or still to be made.
#[test]
fn a_refined_sample_is_the_same_from_any_call() {
    let sample = reals(Ok(InverseTransform(|u| u)));
    for name in ["ranlux:level=0", "rcarry"] {
        let mut scout = Stream::open(name, 43, 0, 1).unwrap();
        let mut draws = vec![0.0; 1 << 24];
        scout.clone().fill_f64(&mut draws);
        let place = draws.iter().position(|&u| u > 1.0 - 4.5 / f64::from(1 << 24)).unwrap();
        scout.skip(place as u64 - 600).unwrap();
        let expected = sample(&mut scout.clone(), 602).unwrap();
        assert!(expected[600] > draws[place] && expected[601] == draws[place + 1]);
        for (simd, lead) in
            SimdLevel::available().flat_map(|simd| [0, 89, 600].map(|lead| (simd, lead)))
        {
            let settings = sprng::Settings::new(sprng::Compat::Corrected, simd);
            let mut stream = Stream::unpack_with(&scout.pack().unwrap(), settings).unwrap();
            assert_eq!(sample(&mut stream.clone(), 601).unwrap(), expected[..601]);
            stream.skip(lead).unwrap();
            let singly = (lead..602).flat_map(|_| sample(&mut stream, 1).unwrap());
            assert_eq!(singly.collect::<Vec<_>>(), expected[lead as usize..]);
        }
    }
}
