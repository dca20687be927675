//! The n-th prime, at about the same cost for every n.
//!
//! A table gives the number of primes in each segment of 2^16 integers, so one short sieve finds
//! any prime. The segments sieved last are kept.

use std::sync::RwLock;

use crate::Result;
use crate::memory;

const SEGMENT: usize = 1 << 16;
/// Enough to pass √(2^63), below which SPRNG takes the addends of its 64-bit generators.
const SEGMENTS: usize = 46_341;
const CACHED_SEGMENTS: usize = 256;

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

/// A sieved segment. The first offset is odd once the slot is in use.
struct Slot {
    segment: usize,
    offsets: [u16; SIEVING_PRIMES.len()],
}

/// Segment s goes in slot s mod the size. A slot takes no memory until it is written.
static CACHE: [RwLock<Slot>; CACHED_SEGMENTS] =
    [const { RwLock::new(Slot { segment: 0, offsets: [0; SIEVING_PRIMES.len()] }) };
        CACHED_SEGMENTS];

/// The odd prime with `index` smaller ones: 3, 5, 7, ... up to 3,037,000,493.
pub fn nth_odd_prime(index: u32) -> Result<u32> {
    let segment = PRIMES_BEFORE.partition_point(|&before| before <= index) - 1;
    let rank = (index - PRIMES_BEFORE[segment]) as usize;
    let pick = |offsets: &[u16]| (segment * SEGMENT) as u32 + u32::from(offsets[rank]);
    // Nobody waits for a slot: after a fork, its holder may not exist.
    let slot = &CACHE[segment % CACHED_SEGMENTS];
    if let Ok(slot) = slot.try_read()
        && slot.segment == segment
        && slot.offsets[0] != 0
    {
        return Ok(pick(&slot.offsets));
    }
    let offsets = sieve(segment)?;
    if let Ok(mut slot) = slot.try_write() {
        slot.segment = segment;
        slot.offsets[..offsets.len()].copy_from_slice(&offsets);
    }
    Ok(pick(&offsets))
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
