//! What the catalogue says of each generator is true, and so are the pages made from it.

use std::collections::HashSet;

use sprng::{Error, Fitness, Stream, catalogue};

use crate::common::entry;
use crate::inputs::{doubles, words};

#[track_caller]
fn refusal(name: &str, seed: u64, number: u64, nstreams: u64) -> String {
    match Stream::open(name, seed, number, nstreams) {
        Err(Error::Argument(cause)) => cause,
        other => panic!("{name} gave {other:?}"),
    }
}

fn open(name: &str, seed: u64, number: u64) -> Stream {
    Stream::open(name, seed, number, if entry(name).type_number() < 100 { 8 } else { 0 }).unwrap()
}

#[test]
fn seed_0_gives_a_sound_stream() {
    let fit = catalogue().iter().filter(|entry| entry.fitness() != Fitness::Unfit);
    for name in fit.map(|entry| entry.name()).chain(["mixmax17:seeding=quick"]) {
        // The degenerate starts give a dozen zeros or more.
        let small = doubles(&mut open(name, 0, 0), 40).into_iter().filter(|&u| u < 1e-6).count();
        assert!(small <= 2, "{name}");
    }
}

#[test]
fn the_start_that_replaces_a_degenerate_one_is_its_own() {
    for name in ["mixmax17", "mixmax17:seeding=quick", "mixmax240", "mixmax256", "ranluxpp"] {
        let edges = [0, 1, 2, 314_159_265, 1 << 63, u64::MAX];
        let pairs = edges.into_iter().flat_map(|seed| edges.map(|number| (seed, number)));
        let starts: HashSet<_> =
            pairs.map(|(seed, number)| words(&mut open(name, seed, number), 3)).collect();
        assert_eq!(starts.len(), edges.len().pow(2), "{name}");
    }
}

#[test]
fn other_degenerate_seeds_are_refused_with_the_reason() {
    for name in ["mcnp1", "mcnp5", "mcnp6", "mcnp7", "racer", "morse", "vim", "ranf"] {
        assert!(refusal(name, 42, 0, 0).starts_with(&format!("{name}: the seed 42 is even")));
    }
    for name in ["ranlux", "rcarry"] {
        assert!(refusal(name, 2_147_483_563, 0, 0).contains("every word zero"));
    }
    assert!(refusal("wh2006", 2_147_483_579, 0, 0).contains("at zero"));
    for state in ["0/0/0/1/1/1", "1/1/1/0/0/0", "1/1/1/1/1/4294944443"] {
        assert!(refusal(&format!("mrg32k3a:state={state}"), 1, 0, 0).contains("the state must be"));
    }
}

#[test]
fn streams_along_a_cycle_are_as_far_apart_and_as_many_as_stated() {
    let mut checked = 0;
    for entry in catalogue() {
        let (name, how, count) = (entry.name(), entry.streams().to_string(), entry.stream_count());
        if let Ok(count) = u64::try_from(count) {
            Stream::open(name, 1, count - 1, count).unwrap();
            refusal(name, 1, 0, count + 1);
            refusal(name, 1, count, 0);
        }
        let Some((_, distance)) =
            how.strip_suffix(" words on").and_then(|how| how.rsplit_once(' '))
        else {
            continue;
        };
        let distance: u128 = distance.parse().unwrap();
        assert!(distance % 2 == 1, "{name}");
        // A history is the way to skip more than 2^64 words.
        let mut first = open(&format!("{name}:stride={distance}"), 1, 0);
        first.seek_history(6 / first.words_per_double() as u64).unwrap();
        assert_eq!(words(&mut first, 9), words(&mut open(name, 1, 6), 9), "{name}");
        checked += 1;
    }
    assert_eq!(checked, 23);
}

#[test]
fn wide_streams_are_as_far_apart_as_stated() {
    // The distance is too long for one move. A leapfrog of 1 gives a new start after each part.
    for name in ["mt19937", "mt19937_64", "mrg32k3a"] {
        let mut stream = open(&format!("{name}:stride=2^96"), 7, 0);
        for _ in 0..if name == "mrg32k3a" { 2 } else { 4 } {
            stream.seek_history((1 << 30) / stream.words_per_double() as u64).unwrap();
            stream.leapfrog(0, 1).unwrap();
        }
        assert_eq!(words(&mut stream, 700), words(&mut open(name, 7, 1), 700), "{name}");
    }
}

#[test]
fn a_twister_stream_is_the_same_after_its_neighbour() {
    for name in ["mt19937", "mt19937_64"] {
        let alone = words(&mut open(name, 12_345, 1002), 700);
        let in_turn = [1000, 1001, 1002].map(|number| words(&mut open(name, 12_345, number), 700));
        assert_eq!(in_turn[2], alone);
    }
}

#[test]
fn stated_short_periods_are_the_true_ones() {
    let periods: [(&str, u128, &[u128]); 14] = [
        ("mcnp1", 1 << 46, &[2]),
        ("mcnp2", 1 << 63, &[2]),
        ("mcnp5", 1 << 61, &[2]),
        ("openmc", 1 << 64, &[2]),
        ("racer", 1 << 45, &[2]),
        ("rcp", 1 << 47, &[2]),
        ("morse", 1 << 45, &[2]),
        ("vim", 1 << 46, &[2]),
        ("ranf", 1 << 46, &[2]),
        ("java", 1 << 48, &[2]),
        ("drand48", 1 << 48, &[2]),
        ("randu", 1 << 29, &[2]),
        ("minstd", (1 << 31) - 2, &[2, 3, 7, 11, 31, 151, 331]),
        ("wh1982", 6_953_607_871_644, &[2, 3, 7, 23, 47, 5051, 15_161]),
    ];
    for (name, period, primes) in periods {
        let after = |steps: u128| {
            let mut stream = open(name, 12_345, 0);
            [steps / 2, steps - steps / 2]
                .into_iter()
                .for_each(|part| stream.skip_raw(part as u64).unwrap());
            words(&mut stream, 5)
        };
        assert_eq!(after(period), after(0), "{name}");
        assert!(primes.iter().all(|prime| after(period / prime) != after(0)), "{name}");
        let stated = entry(name).period();
        assert!(
            stated == period.to_string()
                || stated.starts_with(&format!("2^{}", (period + 2).ilog2())),
            "{name}"
        );
    }
}

#[test]
fn a_degenerate_state_is_refused_even_with_a_good_checksum() {
    let classic_or_study =
        |entry: &&sprng::Entry| entry.type_number() < 100 || entry.fitness() == Fitness::Unfit;
    let any_state_is_sound = [
        "philox4x32",
        "philox4x64",
        "mcnp2",
        "mcnp3",
        "mcnp4",
        "openmc",
        "rcp",
        "java",
        "drand48",
        "entropy",
    ];
    let names = catalogue()
        .iter()
        .filter(|entry| !classic_or_study(entry) && !entry.is_quasi_random())
        .map(|entry| entry.name());
    for name in names.filter(|name| !any_state_is_sound.contains(name)).chain(["r250"]) {
        let mut packed = open(name, 1, 0).pack().unwrap();
        let (state, end) = (16 + 4 + name.len() + 24 + 28 + 4, packed.len() - 4);
        packed[state..end].fill(0);
        let checksum = crc32fast::hash(&packed[16..end]);
        packed[end..].copy_from_slice(&checksum.to_le_bytes());
        let cause = Stream::unpack(&packed).unwrap_err().to_string();
        assert!(cause.contains("zero") || cause.contains("even"), "{name}: {cause}");
    }
}

#[test]
fn entropy_draws_and_spawns_but_cannot_be_repeated() {
    let mut stream = open("entropy", 1, 0);
    let mut numbers = vec![-1.0; 3_000_000];
    stream.fill_f64_parallel(&mut numbers, 2).unwrap();
    assert!((numbers.iter().sum::<f64>() / 3e6 - 0.5).abs() < 0.002);
    let mut drawn = words(&mut stream, 600);
    drawn.extend(words(&mut open("entropy", 1, 0), 600));
    drawn.extend(words(&mut stream.spawn(1).unwrap()[0], 600));
    assert_eq!(drawn.iter().collect::<HashSet<_>>().len(), 1800);
    let outcomes = [
        stream.skip(0),
        stream.skip(5),
        stream.leapfrog(0, 1),
        stream.seek_history(0),
        stream.pack().map(drop),
        stream.try_clone().map(drop),
    ];
    assert!(
        outcomes
            .into_iter()
            .all(|outcome| outcome.unwrap_err().to_string().contains("not reproducible"))
    );
}

#[test]
fn a_bad_name_gets_a_hint() {
    let typos = [
        ("phliox4x32", "philox4x32"),
        ("MT-19937", "mt19937"),
        ("mixmax", "mixmax17"),
        ("philox", "philox4x32"),
        ("lgc64", "lcg64"),
        ("custom_lcg", "custom-lcg"),
    ];
    for (typo, meant) in typos {
        assert!(
            refusal(typo, 1, 0, 1).ends_with(&format!("the nearest is {meant}")),
            "{}",
            refusal(typo, 1, 0, 1)
        );
    }
    let options = [
        ("ranlux:luxury=3", "the options are level=3, stride=152917"),
        ("ranlux:level=5", "level must be 0 to 4"),
        ("ranlux:level=1:LEVEL=1", "given twice"),
        ("mixmax17:seeding=fast", "unique or quick"),
        ("mrg32k3a:state=1/2/3", "6 numbers"),
        ("custom-lcg:m=2^64+1", "2 to 2^64"),
        ("middle-square:digits=5", "even"),
        ("additive:a2=1:a2=1", "given twice"),
        ("additive:a2=1:a=1", "given twice"),
        ("additive:a129=1", "no option"),
        ("additive:state=1/2/3", "2 terms"),
        ("lfsr:taps=5/5", "given twice"),
    ];
    for (name, cause) in options {
        assert!(refusal(name, 1, 0, 1).contains(cause), "{}", refusal(name, 1, 0, 1));
    }
    let long = ["2^63"; 128].join("/");
    assert!(refusal(&format!("additive:a={long}:state={long}"), 1, 0, 1).contains("in full"));
    let tidied = Stream::open(" MixMax17 : Extra_Steps = 0 : Seeding = QUICK ", 1, 0, 0).unwrap();
    assert_eq!(tidied.name().to_string(), "mixmax17:seeding=quick");
}
