//! The first million bits of e, π, √2 and √3, with their integer parts.

use num_bigint::BigInt;

const BITS: u32 = 1_000_000;
/// Binary places to work with.
const PLACES: u32 = BITS + 64;

/// For Σ a(k)·Π p(j)/q(j) over j up to k: the products of p and of q, and the sum times the latter.
fn split(terms: std::ops::Range<i64>, term: &impl Fn(i64) -> [BigInt; 3]) -> [BigInt; 3] {
    if terms.end - terms.start == 1 {
        let [p, q, a] = term(terms.start);
        return [p.clone(), q, a * p];
    }
    let middle = terms.start.midpoint(terms.end);
    let ([p, q, sum], [later_p, later_q, later_sum]) =
        (split(terms.start..middle, term), split(middle..terms.end, term));
    [&p * later_p, q * &later_q, sum * later_q + p * later_sum]
}

/// By Newton's method from a root of half the length, which may leave it one too large.
fn root(square: u32, places: u32) -> BigInt {
    let scaled = BigInt::from(square) << (2 * places);
    if places < 1000 {
        return scaled.sqrt();
    }
    let guess = root(square, places / 2 + 16) << (places - places / 2 - 16);
    (scaled / &guess + guess) >> 1
}

fn e() -> BigInt {
    let [_, q, sum] = split(0..70_000, &|k| [1, k.max(1), 1].map(BigInt::from));
    (sum << PLACES) / q
}

/// By the Chudnovskys' series.
fn pi() -> BigInt {
    let [_, q, sum] = split(0..i64::from(PLACES) / 47, &|k| {
        let a = BigInt::from(13_591_409 + 545_140_134 * k);
        let p = -(6 * k - 5) * (2 * k - 1) * (6 * k - 1);
        let q = BigInt::from(k.pow(3)) * 10_939_058_860_032_000i64;
        if k == 0 { [1.into(), 1.into(), a] } else { [p.into(), q, a] }
    });
    root(10_005, PLACES) * q * 426_880 / sum
}

/// Packed with the top bit first.
pub fn expansion(index: usize) -> Vec<u8> {
    let makers: [fn() -> BigInt; 4] = [e, pi, || root(2, PLACES), || root(3, PLACES)];
    let number = makers[index]();
    let excess = number.bits() - u64::from(BITS);
    (number >> excess).to_bytes_be().1
}
