//! Distributions named by text, such as `gamma:shape=2:scale=0.5`.

use anyhow::{Context, Result, anyhow, bail, ensure};
use sprng::Stream;
use sprng::distributions::table::{self, Value, rows};
use sprng::distributions::{
    Discrete, Distribution, Histogram, Pick, PickCumulative, Scatter, ScatterF32,
};

use crate::source::streams::Interleaved;

/// Those whose parameters are more than numbers, and so are not in the table.
const WITH_LISTS: [(&str, &str); 6] = [
    ("discrete:weights=1/1", "Indices from 0, with chances in proportion to the weights."),
    ("pick:weights=1/1", "The same, from one draw and with no table."),
    ("pick-cumulative:sums=1/2", "The same, by the running sums of the weights."),
    ("histogram:edges=0/1/2:sums=1/2", "Numbers in bins, by the running sums of their weights."),
    (
        "scatter:mu=0.5:direction=0/0/1",
        "The direction, turned by the polar cosine mu and a uniform azimuth.",
    ),
    ("scatter-f32:mu=0.5:direction=0/0/1", "The same in floats."),
];

pub fn help() -> String {
    let mut help = String::from(
        "Draw samples of a distribution, written name:key=value. With their defaults:",
    );
    for row in rows() {
        let option = |(key, default): &(_, Value)| format!(":{key}={default}");
        let options: String = row.parameters.iter().map(option).collect();
        help += &format!("\n\n{}{options}\n  {}", row.name.replace('_', "-"), row.about);
    }
    for (usage, about) in WITH_LISTS {
        help += &format!("\n\n{usage}\n  {about}");
    }
    help
}

type Fill = dyn Fn(&mut Interleaved, usize) -> Result<Vec<f64>> + Send;

pub struct Sampler {
    /// The numbers in one sample.
    pub width: usize,
    pub is_whole: bool,
    fill: Box<Fill>,
}

/// Samples pass through doubles, which hold such integers exactly.
fn is_exact(number: f64) -> bool {
    number.fract() == 0.0 && number.abs() < (1u64 << 53) as f64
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

    fn whole(&mut self, key: &'static str, default: f64) -> Result<i64> {
        let number = self.number(key, default)?;
        ensure!(is_exact(number), "{key} must be a whole number between -2^53 and 2^53");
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
        let name = match name {
            "box-muller" | "polar" => format!("normal-{name}"),
            _ => name.replace('_', "-"),
        };
        if let Some(sampler) = Self::with_lists(&name, given)? {
            return Ok(sampler);
        }
        let row = rows().iter().find(|row| row.name == name.replace('-', "_"));
        let row = row.context("there is no such distribution; --help lists them")?;
        let value = |&(key, default)| match default {
            Value::Real(default) => given.number(key, default).map(Value::Real),
            Value::Whole(default) => given.whole(key, default as f64).map(Value::Whole),
        };
        let values: Vec<_> = row.parameters.iter().map(value).collect::<Result<_>>()?;
        row.check(&values)?;
        Ok(match row.fill {
            table::Fill::Real(fill) => Self::new(move |s, out| fill(&values, s, out), |x| [x]),
            table::Fill::Whole(fill) => Self::whole(move |s, out| fill(&values, s, out)),
            table::Fill::Direction(fill) => Self::new(move |s, out| fill(&values, s, out), |x| x),
        })
    }

    fn with_lists(name: &str, given: &mut Options) -> Result<Option<Self>> {
        // A list lives as long as the command.
        let mut list = |key, default: &[f64]| given.list(key, default).map(|list| &*list.leak());
        Ok(Some(match name {
            "discrete" => Self::counting(Discrete::new(list("weights", &[1.0, 1.0])?)?),
            "pick" => Self::counting(Pick::new(list("weights", &[1.0, 1.0])?)?),
            "pick-cumulative" => Self::counting(PickCumulative::new(list("sums", &[1.0, 2.0])?)?),
            "histogram" => {
                let bins =
                    Histogram::new(list("edges", &[0.0, 1.0, 2.0])?, list("sums", &[1.0, 2.0])?)?;
                Self::new(move |stream, out| bins.fill(stream, out), |x| [x])
            }
            "scatter" | "scatter-f32" => {
                let direction = <[f64; 3]>::try_from(list("direction", &[0.0, 0.0, 1.0])?);
                let direction = direction.ok().context("direction takes three numbers")?;
                let mu = given.number("mu", 0.5)?;
                if name == "scatter" {
                    let turn = Scatter::new(direction, mu)?;
                    Self::new(move |stream, out| turn.fill(stream, out), |v| v)
                } else {
                    let turn = ScatterF32::new(direction.map(|x| x as f32), mu as f32)?;
                    Self::new(move |stream, out| turn.fill(stream, out), |v| v.map(f64::from))
                }
            }
            _ => return Ok(None),
        }))
    }

    fn counting(distribution: impl Distribution<Sample = i64> + Send + 'static) -> Self {
        Self::whole(move |stream, out| distribution.fill(stream, out))
    }

    fn new<T: Copy + Default + 'static, const WIDTH: usize>(
        fill: impl Fn(&mut Stream, &mut [T]) -> sprng::Result<()> + Send + 'static,
        to_numbers: fn(T) -> [f64; WIDTH],
    ) -> Self {
        let fill = move |streams: &mut Interleaved, count| {
            let mut samples = vec![T::default(); count];
            streams.fill(&mut samples, &fill)?;
            Ok(samples.into_iter().flat_map(to_numbers).collect())
        };
        Self { width: WIDTH, is_whole: false, fill: Box::new(fill) }
    }

    fn whole(fill: impl Fn(&mut Stream, &mut [i64]) -> sprng::Result<()> + Send + 'static) -> Self {
        let Self { fill, .. } = Self::new(fill, |sample| [sample as f64]);
        let exactly = move |streams: &mut Interleaved, count| {
            let samples = fill(streams, count)?;
            let are_exact = samples.iter().all(|&sample| is_exact(sample));
            ensure!(are_exact, "a sample is 2^53 or more, which only the library can give exactly");
            Ok(samples)
        };
        Self { width: 1, is_whole: true, fill: Box::new(exactly) }
    }

    pub fn draw(&self, streams: &mut Interleaved, count: usize) -> Result<Vec<f64>> {
        (self.fill)(streams, count)
    }
}
