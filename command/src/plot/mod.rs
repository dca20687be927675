//! `sprng plot`: pictures of numbers.

mod figure;
mod views;

use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};
use clap::ValueEnum;

use self::figure::Figure;
use crate::arguments::within;
use crate::battery::{MOST_LAGS, warn_of_idle_streams};
use crate::lattice::Orbit;
use crate::memory;
use crate::samples::{self, Sampler};
use crate::source::family::Family;
use crate::source::{Numbers, Source, Subject, Unit};
use crate::terminal;

/// Draw a generator's or a file's numbers, as PNG or SVG
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprng plot triples randu -o planes.png
  sprng plot pairs minstd0 --zoom 500 -o corner.svg
  sprng plot histogram philox4x32 --distribution watt")]
pub struct Plot {
    kind: Kind,
    /// The file to write, which ends in .png or .svg [default: KIND.png]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The side of the picture
    #[arg(long, default_value = "800", value_name = "PIXELS", value_parser = within(200, 8000))]
    size: usize,
    #[arg(short, long, value_name = "NAME", help = samples::help(), conflicts_with = "input")]
    distribution: Option<String>,
    #[command(flatten)]
    options: Options,
    #[command(flatten)]
    subject: Subject,
}

#[derive(clap::Args, Default)]
pub struct Options {
    /// How many dots or numbers to plot [default: 10,000 dots, or a million numbers]
    #[arg(short = 'n', long, value_parser = within(1, 10_000_000))]
    count: Option<usize>,
    /// bitmap: the numbers in a row [default: 256]
    #[arg(long, value_parser = within(2, 2048))]
    width: Option<usize>,
    /// pairs: show only the corner that is this many times narrower
    #[arg(long, value_parser = within(1, 10_000))]
    zoom: Option<usize>,
    /// pairs: how far apart the two are. autocorrelation: the longest lag [default: 1; 64]
    #[arg(long, value_parser = within(1, MOST_LAGS as u64))]
    lag: Option<usize>,
    /// histogram: the count of bins [default: 64]
    #[arg(long, value_parser = within(2, 10_000))]
    bins: Option<usize>,
    /// Of the planes of triples, where the spectral test gives it.
    #[arg(skip)]
    normal: Option<[i128; 3]>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Kind {
    /// The top bit of each number, row by row
    Bitmap,
    /// Each number against the next
    Pairs,
    /// Triples, seen edge-on to the planes that they come nearest to lying in
    Triples,
    /// How the numbers fill equal bins
    Histogram,
    /// The correlation at each lag
    Autocorrelation,
}

impl Kind {
    pub fn figure(self, source: &mut Source, options: &Options) -> Result<Figure> {
        match self {
            Self::Bitmap => views::bitmap(source, options),
            Self::Pairs => views::pairs(source, options),
            Self::Triples => views::triples(source, options),
            Self::Histogram => views::histogram(source, options),
            Self::Autocorrelation => views::autocorrelation(source, options),
        }
    }

    /// How to read it.
    pub fn about(self) -> &'static str {
        match self {
            Self::Bitmap => "The top bit of each number, row by row. It should show no pattern.",
            Self::Pairs => "Each number against the next. The dots should form no lines.",
            Self::Triples => "Triples, from the side where they bunch most. Stripes are planes.",
            Self::Histogram => "About 19 bars in 20 should end between the lines.",
            Self::Autocorrelation => "About 19 bars in 20 should stay between the lines.",
        }
    }
}

impl Plot {
    pub fn run(mut self) -> Result<()> {
        let name = self.kind.to_possible_value().context("no such plot")?.get_name().to_owned();
        self.check_options(&name)?;
        memory::advise("lower --size or --count, or any --width or --streams");
        let path = self.output.take().unwrap_or_else(|| format!("{name}.png").into());
        let render = match path.extension().map(|extension| extension.to_ascii_lowercase()) {
            Some(extension) if extension == "png" => Figure::to_png,
            Some(extension) if extension == "svg" => Figure::to_svg,
            _ => bail!("{} must end in .png or .svg", path.display()),
        };
        terminal::check_destination(&path, self.subject.input())?;

        let mut source = self.subject.open(Unit::Number)?;
        warn_of_idle_streams(&self.subject);
        if self.subject.bits().is_some() && !source.is_of_integers {
            terminal::warn("--bits has no effect on a plot, except as the width of integers");
        }
        self.options.normal = self.spectral_normal();
        let mut figure = match (&self.distribution, &self.subject.generator) {
            (Some(distribution), Some(generator)) => {
                let sampler = Sampler::parse(distribution)?;
                let mut streams =
                    self.subject.interleaving.open(generator, &self.subject.seeding)?;
                let samples =
                    sampler.draw(&mut streams, self.options.count.unwrap_or(1_000_000))?;
                source.name = format!("{distribution} from {}", source.name);
                views::histogram_of_samples(&samples, sampler.is_whole, &self.options)?
            }
            _ => self.kind.figure(&mut source, &self.options)?,
        };
        figure.title = format!("{}: {}", figure.title, source.name);
        terminal::save(&path, &render(&figure, self.size as u32)?)?;
        let lines = source.notes().into_iter().chain([format!("Wrote {}", path.display())]);
        terminal::print(&lines.map(|line| terminal::printable(&line) + "\n").collect::<String>())
    }

    fn check_options(&self, name: &str) -> Result<()> {
        let Options { width, zoom, lag, bins, .. } = self.options;
        let options: [(_, _, &[Kind]); 5] = [
            ("--width", width.is_some(), &[Kind::Bitmap]),
            ("--zoom", zoom.is_some(), &[Kind::Pairs]),
            ("--lag", lag.is_some(), &[Kind::Pairs, Kind::Autocorrelation]),
            ("--bins", bins.is_some(), &[Kind::Histogram]),
            ("--distribution", self.distribution.is_some(), &[Kind::Histogram]),
        ];
        for (option, is_given, kinds) in options {
            ensure!(!is_given || kinds.contains(&self.kind), "{name} takes no {option}");
        }
        Ok(())
    }

    /// For one stream of an LCG.
    fn spectral_normal(&self) -> Option<[i128; 3]> {
        let interleaving = &self.subject.interleaving;
        let is_one = interleaving.streams.is_none() || interleaving.by == Some(Family::Leapfrog);
        let stream = self.subject.seeding.open(self.subject.generator.as_ref().filter(|_| is_one)?);
        Orbit::of(&stream.ok()?, 1).ok()?.planes(3).pop()?.vector.try_into().ok()
    }
}
