//! The generators for study give the textbook's numbers, faults included.

use sprng::Stream;

use crate::inputs::words;

fn first(name: &str, seed: u64, count: usize) -> Vec<u64> {
    words(&mut Stream::open(name, seed, 0, 0).unwrap(), count)
}

/// For a sequence that returns to its first word within 70,000.
fn period(name: &str, seed: u64) -> usize {
    let sequence = first(name, seed, 70_000);
    1 + sequence[1..].iter().position(|&word| word == sequence[0]).unwrap()
}

#[test]
fn linear_congruences() {
    let mut stream = Stream::open("custom-lcg:a=1366:c=150889:m=714025", 1, 0, 0).unwrap();
    assert_eq!(stream.next_f64(), 0.2132348307132103);
    assert_eq!(first("custom-lcg:a=7:c=7:m=10", 7, 4), [6, 9, 0, 7]);
    assert_eq!(period("custom-lcg:a=5:c=1:m=16", 0), 16);
    let cycle = [13, 41, 21, 17, 29, 57, 37, 33, 45, 9, 53, 49, 61, 25, 5, 1];
    assert_eq!(first("custom-lcg:a=13:c=0:m=64", 1, 16), cycle);
    assert_eq!(period("custom-lcg:a=13:c=0:m=64", 2), 8);
    assert_eq!(first("custom-lcg:a=13:c=0:m=64", 0, 2), [0, 0]);
    assert_eq!(first("custom-lcg:a=65539:c=0:m=2^31", 11, 500), first("randu", 11, 500));
    assert_eq!(first("randu", 0x4000_0000, 3), [0x4000_0000; 3]);

    let mut top = Stream::open("custom-lcg:a=1:c=0:m=2^64", u64::MAX, 0, 0).unwrap();
    assert_eq!(top.next_f64(), 1f64.next_down());
}

#[test]
fn only_a_full_period_is_divided_into_streams() {
    for (m, a, c) in [36, 64, 75]
        .into_iter()
        .flat_map(|m| (0..m).flat_map(move |a| (0..6).map(move |c| (m, a, c))))
    {
        let name = format!("custom-lcg:a={a}:c={c}:m={m}");
        let mut seen = first(&name, 0, m);
        seen.sort_unstable();
        seen.dedup();
        assert_eq!(Stream::open(&name, 0, 1, 0).is_ok(), seen.len() == m, "{name}");
    }
}

#[test]
fn squares() {
    // 1234² = 01522756, and 5227² = 27321529.
    assert_eq!(first("middle-square:digits=4", 1234, 2), [5227, 3215]);
    assert_eq!(first("middle-square:digits=4", 2500, 2), [2500, 2500]);
    assert_eq!(first("quadratic:a=2:b=3:c=5:m=1000", 7, 2), [124, 129]);
    assert_eq!(period("quadratic:m=2^16", 0), 1 << 16);
    assert_eq!(first("modified-middle-square:m=1000", 6, 3), [42, 806, 442]);

    let mut stream = Stream::open("quadratic", 1, 0, 0).unwrap();
    assert!(stream.skip(100_000_001).unwrap_err().to_string().contains("at most 100000000"));
    assert!(stream.seek_history(1000).is_err() && stream.leapfrog(0, 1 << 40).is_err());
    assert_eq!(stream.next_raw(), 6);
}

#[test]
fn additive_recurrences() {
    assert_eq!(
        first("additive:m=100:state=0/1", 0, 12),
        [1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 44, 33]
    );
    assert_eq!(first("additive:a1=2:a3=10:m=1000:state=1/2/3", 0, 2), [16, 52]);
    let lagged = first("additive:a24=1:a55=1:m=2^32", 1, 200);
    assert!((55..200).all(|n| lagged[n] == (lagged[n - 24] + lagged[n - 55]) % (1 << 32)));
    let r250 = first("r250", 1, 1000);
    assert!((250..1000).all(|n| r250[n] == r250[n - 250] ^ r250[n - 103]));
}

#[test]
fn shift_registers() {
    assert_eq!(first("lfsr:taps=4/3", 1, 6), [2, 4, 9, 3, 6, 13]);
    assert_eq!(period("lfsr:taps=16/14/13/11", 1), 65_535);
    // z⁴ + z² + 1 is a square.
    assert_eq!(period("lfsr:taps=4/2", 1), 6);
    assert_eq!(first("lfsr", 0, 2), [0, 0]);
}
