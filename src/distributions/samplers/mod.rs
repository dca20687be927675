//! The distributions, and their table. A row gives one its C exports, its C++ and Fortran forms, its
//! name in the command, its line in the manual and every test of a law.

mod binomial;
mod custom;
mod directions;
mod exponential;
mod floats;
mod gamma;
mod geometric;
mod heavy_tails;
mod integers;
mod normal;
mod picks;
mod poisson;
mod spectra;
mod tables;
mod truncated_normal;
mod uniform;

pub use self::binomial::Binomial;
pub use self::custom::{InverseTransform, Rejection};
pub use self::directions::{CosineLaw, HenyeyGreenstein, Isotropic, Scatter, ScatterF32};
pub(crate) use self::exponential::exponential_shortcut;
pub use self::exponential::{Exponential, ExponentialInversion, Weibull};
pub use self::floats::{ExponentialF32, HenyeyGreensteinF32, IsotropicF32, NormalF32};
pub(crate) use self::gamma::gamma_shortcut;
pub use self::gamma::{Beta, Gamma};
pub use self::geometric::Geometric;
pub use self::heavy_tails::{Cauchy, PowerLaw};
pub(crate) use self::integers::shuffle_by;
pub use self::integers::{Integers, shuffle, shuffle_with_particle};
pub(crate) use self::normal::{BOX_MULLER, FAST, INVERSION, NormalBy, POLAR, normal_shortcut};
pub use self::normal::{Lognormal, Normal, NormalMethod};
pub use self::picks::{Histogram, Pick, PickCumulative};
pub use self::poisson::Poisson;
pub use self::spectra::{Maxwell, Watt};
pub use self::tables::{Discrete, Tabulated};
pub use self::truncated_normal::TruncatedNormal;
pub use self::uniform::Uniform;
// What the samplers are written with.
use super::attempts::Attempts;
use super::draws::*;
use super::source::{Draw, Opener, Source, Undo};
use super::trials::Trial;
use super::{
    Distribution, all_or_nothing, check, check_finite, check_no_overflow, check_positive,
    checked_width, from_any_source, refuse_quasi_random, ziggurat,
};
use crate::error::{ensure, error};
use crate::math::elementary::*;
use crate::math::lanes::OnLanes;
use crate::simd::{Ordinary, is_ordinary, is_ordinary_size, quietly, quietly_unless};
use crate::{Result, Stream};

/// A distribution that has no parameters to check.
pub(crate) fn fixed<D>(distribution: D) -> Result<D> {
    Ok(distribution)
}

/// Gives the rows to a macro. Each has the parameters with the command's defaults, the sample's type,
/// and how to make the distribution; then, for the manual, its method and the draws in a sample.
///
/// A shortcut is tried first for a single sample. It calls nothing, takes any parameters quietly, and
/// gets the draws of a wide generator. After `None`, the sample is made in full from the same draws.
macro_rules! with_rows {
    ($each:ident) => {
        $each! {
            /// Uniform on the open interval (low, high).
            uniform(low: f64 = 0, high: f64 = 1) -> f64 = Uniform::new(low, high);
            "Scaling", "1";

            /// Uniform on (0, 1): the stream's own doubles, but never 0.
            open() -> f64 = fixed(Uniform::OPEN);
            "None", "1";

            /// Integers from low to high, both included, with no bias.
            integers(low: i64 = 1, high: i64 = 6) -> i64 = Integers::new(low, high);
            "Lemire's", "1, or 2 past 2^32; rarely more †";

            /// Density ~ exp(-rate x), for x > 0.
            exponential(rate: f64 = 1) -> f64 = Exponential::new(rate), or exponential_shortcut;
            "Ziggurat ‡", "1";

            /// Density ~ exp(-((x - mean) / sd)^2 / 2).
            normal(mean: f64 = 0, sd: f64 = 1) -> f64 = NormalBy::<FAST>::new(mean, sd), or normal_shortcut;
            "Ziggurat ‡", "1";

            /// Normal, and rising with its draw.
            normal_inversion(mean: f64 = 0, sd: f64 = 1) -> f64
                = NormalBy::<INVERSION>::new(mean, sd);
            "The quantile function", "1";

            /// Normal, by Box and Muller's method.
            normal_box_muller(mean: f64 = 0, sd: f64 = 1) -> f64
                = NormalBy::<BOX_MULLER>::new(mean, sd);
            "The cosine half alone", "2";

            /// Normal, by Marsaglia's polar method.
            normal_polar(mean: f64 = 0, sd: f64 = 1) -> f64
                = NormalBy::<POLAR>::new(mean, sd);
            "The first of each pair", "2 a trial, and 2.5 on average";

            /// Density ~ x^(shape - 1) exp(-x / scale), for x > 0.
            gamma(shape: f64 = 1, scale: f64 = 1) -> f64 = Gamma::new(shape, scale), or gamma_shortcut;
            "Marsaglia and Tsang's", "2 a trial, and 1 more for a shape below 1";

            /// Chance ~ mean^k / k!, with a mean from 0 to 1e15.
            poisson(mean: f64 = 1) -> i64 = Poisson::new(mean);
            "Inversion below a mean of 10, else Hörmann's PTRS", "1, or 2 a trial †";

            /// Energies with density ~ sqrt(E) exp(-E / temperature).
            maxwell(temperature: f64 = 1.2895) -> f64 = Maxwell::new(temperature);
            "An exponential, and half a normal's square", "3";

            /// Energies with density ~ exp(-E / a) sinh(sqrt(b E)).
            watt(a: f64 = 0.988, b: f64 = 2.249) -> f64 = Watt::new(a, b);
            "A Maxwellian from a moving source", "4";

            /// Unit vectors, with every direction alike.
            isotropic() -> Direction = fixed(Isotropic);
            "Inversion, for z and then the azimuth", "2";

            /// Density ~ exp(-((ln x - mu) / sigma)^2 / 2) / x, for x > 0.
            lognormal(mu: f64 = 0, sigma: f64 = 1) -> f64 = Lognormal::new(mu, sigma);
            "Ziggurat ‡", "1";

            /// Density ~ x^(a - 1) (1 - x)^(b - 1), on [0, 1].
            beta(a: f64 = 2, b: f64 = 5) -> f64 = Beta::new(a, b);
            "A ratio of gammas; Jöhnk's if a and b are below 1", "4 a trial; 5 if one is below 1; 2 if both are";

            /// Chance ~ (trials choose k) p^k (1 - p)^(trials - k), with 0 to 2^53 trials.
            binomial(trials: i64 = 20, p: f64 = 0.5) -> i64 = Binomial::new(trials, p);
            "Inversion below a mean of 10, else Hörmann's BTRS", "1, or 2 a trial †";

            /// Chance ~ (1 - p)^(k - 1), for k from 1: the trial that is the first success.
            geometric(p: f64 = 0.25) -> i64 = Geometric::new(p);
            "The whole part of an exponential ‡", "1, or 2 for p below 2^−26 †";

            /// Density ~ 1 / (1 + ((x - location) / scale)^2): Breit and Wigner's.
            cauchy(location: f64 = 0, scale: f64 = 1) -> f64 = Cauchy::new(location, scale);
            "Inversion", "1";

            /// Density ~ x^(shape - 1) exp(-(x / scale)^shape), for x > 0.
            weibull(shape: f64 = 2, scale: f64 = 1) -> f64 = Weibull::new(shape, scale);
            "A power of an exponential ‡", "1";

            /// Density ~ x^exponent on [low, high]. Where that has a finite integral, low may be 0
            /// or high infinite.
            power_law(exponent: f64 = -2, low: f64 = 1, high: f64 = 10) -> f64
                = PowerLaw::new(exponent, low, high);
            "Inversion", "1";

            /// Normal, but only on [low, high]. A bound may be infinite.
            truncated_normal(mean: f64 = 0, sd: f64 = 1, low: f64 = -1, high: f64 = 2) -> f64
                = TruncatedNormal::new(mean, sd, low, high);
            "Robert's: a normal, flat or exponential hat", "1 or 2 a trial";

            /// Unit vectors with density ~ z, for z > 0.
            cosine_law() -> Direction = fixed(CosineLaw);
            "Inversion, for z and then the azimuth", "2";

            /// Cosines with density ~ (1 + g^2 - 2 g x)^(-3/2), for g from -1 to 1.
            henyey_greenstein(g: f64 = 0.5) -> f64 = HenyeyGreenstein::new(g);
            "Inversion", "1";

            /// Exponential, and rising with its draw: -ln(1 - u) / rate.
            exponential_inversion(rate: f64 = 1) -> f64 = ExponentialInversion::new(rate);
            "Inversion", "1";

            /// Exponential floats, up to 22.2 / rate.
            exponential_f32(rate: f32 = 1) -> f32 = ExponentialF32::new(rate);
            "Inversion of 31 bits", "1";

            /// Normal floats, up to 6.34 deviations from the mean.
            normal_f32(mean: f32 = 0, sd: f32 = 1) -> f32 = NormalF32::new(mean, sd);
            "Inversion of 32 bits", "1";

            /// Unit vectors of floats, with every direction alike.
            isotropic_f32() -> DirectionF32 = fixed(IsotropicF32);
            "Inversion, for z and then the azimuth", "2";

            /// Henyey and Greenstein's cosines, as floats.
            henyey_greenstein_f32(g: f32 = 0.5) -> f32 = HenyeyGreensteinF32::new(g);
            "Inversion of 31 bits", "1";
        }
    };
}
pub(crate) use with_rows;
