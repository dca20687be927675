//! Distributions named by text, such as `gamma:shape=2:scale=0.5`.

use anyhow::{Context, Result, anyhow, bail, ensure};
use sprng::distributions::*;

use crate::source::streams::Interleaved;

pub const HELP: &str = "\
Draw samples of a distribution, written name:key=value. With their defaults:
  uniform:low=0:high=1          integers:low=1:high=6     exponential:rate=1
  normal:mean=0:sd=1            box-muller, polar         gamma:shape=1:scale=1
  poisson:mean=1                discrete:weights=1/1      isotropic
  maxwell:temperature=1.2895    watt:a=0.988:b=2.249";

type Fill = dyn Fn(&mut Interleaved, usize) -> Result<Vec<f64>> + Send;

pub struct Sampler {
    /// The numbers in one sample.
    pub width: usize,
    pub is_whole: bool,
    fill: Box<Fill>,
}

/// The options that have not been asked for yet, and the keys that have.
struct Options<'a> {
    given: Vec<(&'a str, &'a str)>,
    known: Vec<&'static str>,
}

impl Options<'_> {
    fn list(&mut self, key: &'static str, default: &[f64]) -> Result<Vec<f64>> {
        self.known.push(key);
        let Some(place) = self.given.iter().position(|&(given, _)| given == key) else {
            return Ok(default.into());
        };
        let number = |text: &str| text.parse().map_err(|_| anyhow!("{key}={text} is not a number"));
        self.given.remove(place).1.split('/').map(number).collect()
    }

    fn number(&mut self, key: &'static str, default: f64) -> Result<f64> {
        match self.list(key, &[default])?[..] {
            [number] => Ok(number),
            _ => bail!("{key} takes one number"),
        }
    }

    /// Samples pass through doubles, which hold such integers exactly.
    fn whole(&mut self, key: &'static str, default: f64) -> Result<i64> {
        let number = self.number(key, default)?;
        let is_exact = number.fract() == 0.0 && number.abs() < (1u64 << 53) as f64;
        ensure!(is_exact, "{key} must be a whole number between -2^53 and 2^53");
        Ok(number as i64)
    }
}

impl Sampler {
    pub fn parse(text: &str) -> Result<Self> {
        let text = text.to_ascii_lowercase();
        let mut parts = text.split(':');
        let name = parts.next().unwrap_or_default();
        let pair = |part| str::split_once(part, '=').context("an option is written key=value");
        let given = parts.map(pair).collect::<Result<_>>()?;
        let mut options = Options { given, known: Vec::new() };
        let sampler = Self::named(name, &mut options).with_context(|| name.to_owned())?;
        match options.given.first() {
            Some((key, _)) if options.known.contains(key) => bail!("{name}: {key} is given twice"),
            Some((key, _)) => {
                bail!("{name} has no option {key:?}; its options are {:?}", options.known)
            }
            None => Ok(sampler),
        }
    }

    fn named(name: &str, given: &mut Options) -> Result<Self> {
        let mut normal = |method| {
            let normal = Normal::new(given.number("mean", 0.0)?, given.number("sd", 1.0)?)?;
            Ok(Self::real(normal.by(method)))
        };
        Ok(match name {
            "normal" => return normal(NormalMethod::Fast),
            "box-muller" => return normal(NormalMethod::BoxMuller),
            "polar" => return normal(NormalMethod::Polar),
            "uniform" => {
                Self::real(Uniform::new(given.number("low", 0.0)?, given.number("high", 1.0)?)?)
            }
            "exponential" => Self::real(Exponential::new(given.number("rate", 1.0)?)?),
            "gamma" => {
                Self::real(Gamma::new(given.number("shape", 1.0)?, given.number("scale", 1.0)?)?)
            }
            "maxwell" => Self::real(Maxwell::new(given.number("temperature", 1.2895)?)?),
            "watt" => Self::real(Watt::new(given.number("a", 0.988)?, given.number("b", 2.249)?)?),
            "isotropic" => Self::new(Isotropic, |direction| direction),
            "integers" => {
                Self::whole(Integers::new(given.whole("low", 1.0)?, given.whole("high", 6.0)?)?)
            }
            "poisson" => Self::whole(Poisson::new(given.number("mean", 1.0)?)?),
            "discrete" => Self::whole(Discrete::new(&given.list("weights", &[1.0, 1.0])?)?),
            _ => bail!("there is no such distribution; --help lists them"),
        })
    }

    fn new<D: Distribution + Send + 'static, const WIDTH: usize>(
        distribution: D,
        to_numbers: fn(D::Sample) -> [f64; WIDTH],
    ) -> Self {
        let fill = move |streams: &mut Interleaved, count| {
            let mut samples = vec![D::Sample::default(); count];
            streams.fill(&mut samples, |stream, share| distribution.fill(stream, share))?;
            Ok(samples.into_iter().flat_map(to_numbers).collect())
        };
        Self { width: WIDTH, is_whole: false, fill: Box::new(fill) }
    }

    fn real(distribution: impl Distribution<Sample = f64> + Send + 'static) -> Self {
        Self::new(distribution, |sample| [sample])
    }

    fn whole(distribution: impl Distribution<Sample = i64> + Send + 'static) -> Self {
        Self { is_whole: true, ..Self::new(distribution, |sample| [sample as f64]) }
    }

    pub fn draw(&self, streams: &mut Interleaved, count: usize) -> Result<Vec<f64>> {
        (self.fill)(streams, count)
    }
}
