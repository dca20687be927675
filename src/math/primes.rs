//! The n-th prime, at about the same cost for every n.
//!
//! A table gives the number of primes in each segment of 2^16 integers, so one short sieve finds
//! any prime. The primes that it finds are kept for the neighbouring streams.

use std::sync::atomic::{AtomicU32, Ordering};

use crate::Result;
use crate::memory;

const SEGMENT: usize = 1 << 16;
/// Enough to pass √(2^63), below which SPRNG takes the addends of its 64-bit generators.
const SEGMENTS: usize = 46_341;
const CACHED_PRIMES: usize = 1 << 20;

/// Odd primes in each segment, as little-endian u16. The test below checks and rewrites it.
const COUNTS: &[u8; 2 * SEGMENTS] = include_bytes!("prime_counts.bin");

/// Entry s counts the odd primes below segment s.
static PRIMES_BEFORE: [u32; SEGMENTS] = {
    let mut totals = [0; SEGMENTS];
    let mut s = 1;
    while s < SEGMENTS {
        totals[s] = totals[s - 1] + COUNTS[2 * s - 2] as u32 + 256 * COUNTS[2 * s - 1] as u32;
        s += 1;
    }
    totals
};

/// The odd primes below 2^16, which sieve every segment.
static SIEVING_PRIMES: [u16; 6541] = {
    let mut primes = [0; 6541];
    let mut is_composite = [false; SEGMENT];
    let (mut found, mut n) = (0, 3);
    while n < SEGMENT {
        if !is_composite[n] {
            primes[found] = n as u16;
            found += 1;
            let mut multiple = n * n;
            while multiple < SEGMENT {
                is_composite[multiple] = true;
                multiple += 2 * n;
            }
        }
        n += 2;
    }
    primes
};

/// The odd primes of a segment, as offsets from its start.
fn sieve(segment: usize) -> Result<Vec<u16>> {
    if segment == 0 {
        return memory::copied(&SIEVING_PRIMES);
    }
    let start = (segment * SEGMENT) as u32;
    // Entry i stands for start + 2i + 1.
    let mut is_prime = memory::filled(true, SEGMENT / 2)?;
    let needed = |&prime: &u32| prime * prime < start + SEGMENT as u32;
    for prime in SIEVING_PRIMES.iter().map(|&prime| u32::from(prime)).take_while(needed) {
        let to_multiple = prime - start % prime;
        let to_odd_multiple = to_multiple + (!to_multiple & 1) * prime;
        let mut index = to_odd_multiple as usize / 2;
        while let Some(entry) = is_prime.get_mut(index) {
            *entry = false;
            index += prime as usize;
        }
    }
    let count = is_prime.iter().map(|&entry| u32::from(entry)).sum::<u32>() as usize;
    // Writing every candidate, and moving on only after a prime, avoids an unpredictable branch.
    let mut offsets = memory::filled(0, count + 1)?;
    let mut found = 0;
    for (index, &entry) in is_prime.iter().enumerate() {
        offsets[found] = 2 * index as u16 + 1;
        found += usize::from(entry);
    }
    offsets.truncate(count);
    Ok(offsets)
}

/// Prime i goes in slot i mod the size, and its segment tells it from the others that share the
/// slot. So threads need no lock, and a slot takes no memory until it is written.
static CACHE: [AtomicU32; CACHED_PRIMES] = [const { AtomicU32::new(0) }; CACHED_PRIMES];

/// The odd prime with `index` smaller ones: 3, 5, 7, ... up to 3,037,000,493.
pub fn nth_odd_prime(index: u32) -> Result<u32> {
    let slot = |index: u32| &CACHE[index as usize % CACHED_PRIMES];
    let cached = slot(index).load(Ordering::Relaxed);
    let first_of_cached = PRIMES_BEFORE[cached as usize / SEGMENT];
    if cached != 0 && index.wrapping_sub(first_of_cached) < SIEVING_PRIMES.len() as u32 {
        return Ok(cached);
    }
    let segment = PRIMES_BEFORE.partition_point(|&before| before <= index) - 1;
    let (offsets, first) = (sieve(segment)?, PRIMES_BEFORE[segment]);
    let prime = |offset: u16| (segment * SEGMENT) as u32 + u32::from(offset);
    for (index, &offset) in (first..).zip(&offsets) {
        slot(index).store(prime(offset), Ordering::Relaxed);
    }
    Ok(prime(offsets[(index - first) as usize]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_table_is_what_the_sieve_counts() {
        let counts: Vec<u8> =
            (0..SEGMENTS).flat_map(|s| (sieve(s).unwrap().len() as u16).to_le_bytes()).collect();
        if std::env::var_os("SPRNG_REGENERATE").is_some() {
            let path = concat!(env!("CARGO_MANIFEST_DIR"), "/src/math/prime_counts.bin");
            std::fs::write(path, &counts).unwrap();
        } else {
            assert!(counts == COUNTS, "the table is stale: run `make regenerate`");
        }
    }

    #[test]
    fn finds_the_known_primes() {
        // The n-th prime, counting 2 as the first.
        let known =
            [(2, 3), (10_000, 104_729), (1_000_000, 15_485_863), (100_000_000, 2_038_074_743)];
        for (n, prime) in known {
            assert_eq!(nth_odd_prime(n - 2), Ok(prime));
        }
    }

    #[test]
    fn primes_that_share_a_slot_are_told_apart() {
        for _ in 0..2 {
            assert_eq!(nth_odd_prime(9_998), Ok(104_729));
            assert!(nth_odd_prime(9_998 + CACHED_PRIMES as u32).unwrap() > 15_485_863);
        }
    }

    #[test]
    fn agrees_with_trial_division_across_segments() {
        let is_prime = |n: &u32| (2..=n.isqrt()).all(|d| !n.is_multiple_of(d));
        for segment in [0, 1, 180, SEGMENTS - 2] {
            let start = (segment * SEGMENT).max(3) as u32;
            let primes = (start..start + SEGMENT as u32 + 1000).filter(is_prime);
            for (index, prime) in (PRIMES_BEFORE[segment]..).zip(primes) {
                assert_eq!(nth_odd_prime(index), Ok(prime));
            }
        }
    }
}
