//! Turning a direction at a collision.

use super::*;
use crate::math::azimuth::{Azimuth, TANGENT, TANGENT_F32};
use crate::math::floats::{cell, odd_float};
use crate::math::real::Real;

/// Turns a unit vector by the polar cosine `mu`.
///
/// The rotation that takes the nearer pole to the direction takes the azimuth's point on the equator
/// to a vector across the direction. Its one divisor is at least 1, so no direction is special. An error
/// in the square of the length comes out no larger than it went in, so errors do not build up.
#[inline(always)]
fn turned<T: Real>([x, y, z]: [T; 3], mu: T, azimuth: Azimuth<T>) -> [T; 3] {
    let [zero, one] = [T::from(0.0), T::from(1.0)];
    let along = azimuth.x * x + azimuth.y * y;
    let tilt = along / (one + z.abs());
    let across = [azimuth.x - tilt * x, azimuth.y - tilt * y, -along.flipped_by(z)];
    let scale = ((one - mu) * (one + mu)).sqrt() * azimuth.share;
    let part = |old: T, across: T| {
        if size_of::<T>() == size_of::<f32>() {
            // With mu next to 1, the rounding of mu·old is biased, and in floats that would add up.
            old + (scale * across - (one - mu) * old)
        } else {
            // The sign of a zero would otherwise depend on how a compiler treats the inline form.
            (mu * old + zero) + scale * across
        }
    };
    [part(x, across[0]), part(y, across[1]), part(z, across[2])]
}

#[inline(always)]
fn check_cosine(mu: f64) -> Result<()> {
    check(mu.abs() <= 1.0, "the cosine mu must be from -1 to 1", mu)
}

/// The square of the length, unless it is within `tolerance` of 1.
#[inline(always)]
fn wrong_square<T: Real>(&[x, y, z]: &[T; 3], tolerance: f64) -> Option<f64> {
    let [x, y, z]: [f64; 3] = [x.into(), y.into(), z.into()];
    let square = x * x + y * y + z * z;
    if (square - 1.0).abs() <= tolerance { None } else { Some(square) }
}

macro_rules! scatter {
    ($(#[$about:meta])+ $name:ident: $real:ident, $tolerance:literal, |$u:ident| $azimuth:expr) => {
        $(#[$about])+
        #[derive(Debug, Clone, Copy)]
        pub struct $name {
            direction: [$real; 3],
            mu: $real,
        }

        impl $name {
            #[doc = concat!("The square of the direction's length must be within ", stringify!($tolerance), " of 1.")]
            #[inline(always)]
            pub fn new(direction: [$real; 3], mu: $real) -> Result<Self> {
                check_cosine(mu.into())?;
                if let Some(square) = wrong_square(&direction, $tolerance) {
                    check(false, "the direction must have unit length", square.sqrt())?;
                }
                Ok(Self { direction, mu })
            }

            /// Turns each direction in its place, as a sample from it would. A failure changes nothing.
            pub fn turn_each(stream: &mut Stream, directions: &mut [[$real; 3]], mu: $real) -> Result<()> {
                let are_ordinary = directions.as_flattened().iter().all(|x| x.is_ordinary());
                quietly_unless(are_ordinary && mu.is_ordinary(), || {
                    check_cosine(mu.into())?;
                    for (index, direction) in directions.iter().enumerate() {
                        if let Some(length) = wrong_square(direction, $tolerance).map(f64::sqrt) {
                            return Err(error!(Argument, "direction {index} must have unit length, not {length:e}"));
                        }
                    }
                    Self::turn_in_chunks(stream, directions, mu);
                    Ok(())
                })
            }

            fn turn_in_chunks(stream: &mut Stream, directions: &mut [[$real; 3]], mu: $real) {
                // Floats fill only half a register, and the compiler divides the other half too.
                quietly_unless(size_of::<$real>() == size_of::<f64>(), || transform_in_chunks(
                    stream,
                    directions,
                    Ends::NONE,
                    #[inline(always)]
                    move |draws: &mut [[f64; 1]], opener: Opener, directions: &mut [[$real; 3]]| {
                        for (direction, &mut [u]) in directions.iter_mut().zip(draws) {
                            let $u = opener.open(u);
                            *direction = turned(*direction, mu, $azimuth);
                        }
                    },
                ));
            }

            #[inline(always)]
            fn fill_from(&self, source: &mut impl Source, out: &mut [[$real; 3]]) -> Result<()> {
                if let Some(stream) = for_many(source, out.len()) {
                    out.fill(self.direction);
                    Self::turn_in_chunks(stream, out, self.mu);
                    return Ok(());
                }
                for slot in out {
                    let $u = draw(source, Ends::NONE);
                    *slot = turned(self.direction, self.mu, $azimuth);
                }
                Ok(())
            }
        }

        impl Distribution for $name {
            from_any_source!([$real; 3]);
        }
    };
}

scatter! {
    /// A unit vector, turned by the polar cosine `mu` and a uniform azimuth. One draw a sample.
    ///
    /// ```
    /// use sprng::distributions::{Distribution, Scatter};
    ///
    /// let mut neutron = sprng::Particle::start(42, 7);
    /// let [x, ..] = Scatter::new([1.0, 0.0, 0.0], 0.8)?.sample_particle(&mut neutron)?;
    /// assert!((x - 0.8).abs() < 1e-15);
    /// # Ok::<(), sprng::Error>(())
    /// ```
    Scatter: f64, 1e-6, |u| TANGENT.azimuth(u)
}

scatter! {
    /// [`Scatter`] in floats.
    ScatterF32: f32, 1e-3, |u| TANGENT_F32.azimuth(odd_float(cell(u)))
}
