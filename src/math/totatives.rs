//! The numbers coprime to 2^61 − 2. As exponents of a primitive root mod 2^61 − 1 they give all
//! the others.

use super::mersenne::M61;

const ORDER: u64 = M61::MODULUS - 1;
/// The prime factors of [`ORDER`]: the first five by table, the rest by inclusion-exclusion.
const WHEEL_PRIMES: [u64; 5] = [2, 3, 5, 7, 11];
const OTHER_PRIMES: [u64; 7] = [13, 31, 41, 61, 151, 331, 1321];
const WHEEL: usize = 2310;

/// How many there are below 2^61 − 2: Euler's φ.
pub const COUNT: u64 = 406_467_072_000_000_000;

/// Entry r counts the numbers in 1..=r that no wheel prime divides.
static WHEEL_COUNTS: [u16; WHEEL] = {
    let mut counts = [0; WHEEL];
    let mut r = 1;
    while r < WHEEL {
        counts[r] = counts[r - 1] + has_no_factor(r as u64, &WHEEL_PRIMES) as u16;
        r += 1;
    }
    counts
};

const fn has_no_factor(n: u64, primes: &[u64]) -> bool {
    match primes {
        [] => true,
        [prime, rest @ ..] => !n.is_multiple_of(*prime) && has_no_factor(n, rest),
    }
}

fn is_totative(n: u64) -> bool {
    has_no_factor(n, &WHEEL_PRIMES) && has_no_factor(n, &OTHER_PRIMES)
}

/// Legendre's recursion: how many of 1..=limit neither a wheel prime nor one of `primes` divides.
fn count_up_to(limit: u64, primes: &[u64]) -> u64 {
    match primes {
        _ if limit == 0 => 0,
        [prime, rest @ ..] => count_up_to(limit, rest) - count_up_to(limit / prime, rest),
        [] => {
            let (turns, rest) = (limit / WHEEL as u64, limit as usize % WHEEL);
            turns * u64::from(WHEEL_COUNTS[WHEEL - 1]) + u64::from(WHEEL_COUNTS[rest])
        }
    }
}

/// The totative with `index` smaller ones: 1, 17, 19, 23, ...
pub fn nth(index: u64) -> u64 {
    // They are spread so evenly that the estimate is a short walk from the answer.
    let mut n = (u128::from(index) * u128::from(ORDER) / u128::from(COUNT)) as u64;
    let mut count = count_up_to(n, &OTHER_PRIMES);
    while count > index {
        count -= u64::from(is_totative(n));
        n -= 1;
    }
    while count <= index {
        n += 1;
        count += u64::from(is_totative(n));
    }
    n
}

/// Whether the powers of a residue reach every other one but zero.
pub fn is_primitive_root(residue: u64) -> bool {
    let mut factors = WHEEL_PRIMES.iter().chain(&OTHER_PRIMES);
    factors.all(|prime| M61::power(residue, ORDER / prime) > 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_counting_by_gcd_from_both_ends() {
        fn gcd(a: u64, b: u64) -> u64 {
            if b == 0 { a } else { gcd(b, a % b) }
        }
        for (index, expected) in (0..20_000).zip((1..).filter(|&n| gcd(ORDER, n) == 1)) {
            assert_eq!(nth(index), expected);
            assert_eq!(nth(COUNT - 1 - index), ORDER - expected);
        }
    }
}
