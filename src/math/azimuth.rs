//! A point on the unit circle, with no branch and no reduction to a quadrant.
//!
//! If p/q is the tangent of half an angle, its cosine and sine are q² − p² and 2pq, over p² + q².
//! That point is on the circle whatever the error in p/q, and one ratio serves the whole turn.

use super::real::Real;

/// tan πx, for x in (−½, ½), as −`scale`·x·Π(x² − zero) / Π(x² − pole). The ratio interpolates at
/// Chebyshev nodes. In this form a product seldom feeds a sum, so there is little for a compiler to fuse.
pub struct Tangent<T: 'static> {
    pub scale: T,
    pub zeros: &'static [T],
    pub poles: &'static [T],
}

/// Its angles are within 5·10^−15.
pub const TANGENT: Tangent<f64> = Tangent {
    scale: 11.250759711244505,
    zeros: &[1.0000004355446226, 4.043104856305629, 14.124987115237264],
    poles: &[0.25, 2.250610952723532, 6.91290120452005, 52.58167831207086],
};

/// Its angles are within 6·10^−7.
pub const TANGENT_F32: Tangent<f32> =
    Tangent { scale: -0.219339, zeros: &[1.0035753, 8.969744], poles: &[0.25, 2.513946] };

/// The cosine is `x`·`share`, and the sine `y`·`share`. The share comes last, after a division, so a
/// caller does its other work first.
#[derive(Clone, Copy)]
pub struct Azimuth<T> {
    pub x: T,
    pub y: T,
    pub share: T,
}

impl<T: Real> Tangent<T> {
    /// Of 2π·`turns`, for `turns` in (0, 1).
    #[inline(always)]
    pub fn azimuth(&self, turns: T) -> Azimuth<T> {
        let x = turns - T::from(0.5);
        let square = x * x;
        let p = product(self.scale * x, square, self.zeros);
        let q = product(square - self.poles[0], square, &self.poles[1..]);
        Azimuth { x: p * p - q * q, y: (p + p) * q, share: T::from(1.0) / (p * p + q * q) }
    }
}

/// Of `first`, and of `square` less each of one to three roots. The last two are multiplied first,
/// which shortens the chain.
#[inline(always)]
fn product<T: Real>(first: T, square: T, roots: &[T]) -> T {
    let front = first * (square - roots[0]);
    match *roots {
        [_, second] => front * (square - second),
        [_, second, third] => front * ((square - second) * (square - third)),
        _ => front,
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::TAU;

    use super::*;
    use crate::math::hash::Key;

    /// The worst errors in the angle, and in the square of the length.
    fn worst<T: Real>(tangent: Tangent<T>, turns: impl Iterator<Item = T>) -> [f64; 2] {
        turns.fold([0.0, 0.0], |[angle, length], turns| {
            let Azimuth { x, y, share } = tangent.azimuth(turns);
            let [x, y]: [f64; 2] = [(x * share).into(), (y * share).into()];
            let (sine, cosine) = (TAU * turns.into()).sin_cos();
            assert!(x != 0.0 && y != 0.0 && x * cosine + y * sine > 0.0);
            [angle.max((x * sine - y * cosine).abs()), length.max((x * x + y * y - 1.0).abs())]
        })
    }

    #[test]
    fn a_point_is_on_the_circle_at_its_angle_and_on_no_axis() {
        let [angle, length] = worst(TANGENT, (0..1_000_000).map(|n| Key([1, 2]).open_fraction(n)));
        assert!(angle < 5e-15 && length < 1e-15, "{angle} {length}");
        let every_draw = (0..1 << 23).map(|n| (n as f32 + 0.5) * f32::EPSILON);
        let [angle, length] = worst(TANGENT_F32, every_draw);
        assert!(angle < 6e-7 && length < 5e-7, "{angle} {length}");
    }
}
