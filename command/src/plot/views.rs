//! From numbers to figures.

use std::f64::consts::TAU;

use anyhow::{Result, ensure};

use super::Options;
use super::figure::{Axis, Figure, Marks, Point};
use crate::battery::{Autocorrelation, Tally, bin};
use crate::source::{Numbers, Source};
use crate::terminal::Progress;

/// The most numbers to search for points in a small window.
const MOST_DRAWN: usize = 300_000_000;
const DOTS: usize = 10_000;
const MOST_PLANES: i128 = 24;

fn first(source: &mut Source, count: usize, least: usize) -> Result<&[f64]> {
    let found = source.peek(count)?.len();
    let name = &source.name;
    ensure!(
        found >= least,
        "too little data: this plot needs {least} numbers, and has {found} from {name}"
    );
    source.peek(count)
}

fn figure(title: String, x: Axis, y: Axis, marks: Marks) -> Figure {
    Figure { title, x, y, marks, guides: Vec::new() }
}

pub fn bitmap(source: &mut Source, options: &Options) -> Result<Figure> {
    let width = options.width.unwrap_or(256);
    let numbers = first(source, options.count.unwrap_or(width * width), width)?;
    let (rows, mut boxes) = (numbers.len() / width, Vec::new());
    for (row, y) in numbers.chunks_exact(width).zip(0..) {
        let mut x = 0.0;
        for run in row.chunk_by(|a, b| (*a < 0.5) == (*b < 0.5)) {
            let end = x + run.len() as f64;
            boxes.extend((run[0] >= 0.5).then_some([(x, f64::from(y)), (end, f64::from(y + 1))]));
            x = end;
        }
    }
    let (x, y) =
        (Axis::new("place in the row", 0.0..width as f64), Axis::new("row", 0.0..rows as f64));
    Ok(figure("Numbers from 1/2 up".into(), x, y, Marks::Boxes(boxes)))
}

/// The first points that `place` keeps, of overlapping runs of numbers.
fn dots(
    source: &mut Source,
    options: &Options,
    length: usize,
    place: impl Fn(&[f64]) -> Option<Point>,
) -> Result<Marks> {
    const CHUNK: usize = 1 << 16;
    first(source, length, length)?;
    let (wanted, progress) =
        (options.count.unwrap_or(DOTS), Progress::new("searching", Some(MOST_DRAWN as u64)));
    let (mut dots, mut numbers) = (Vec::new(), Vec::new());
    for _ in 0..MOST_DRAWN / CHUNK {
        let kept = numbers.len();
        numbers.resize(kept + CHUNK, 0.0);
        let read = source.read(&mut numbers[kept..])?;
        let found = numbers[..kept + read].windows(length).filter_map(&place);
        dots.extend(found.take(wanted - dots.len()));
        if dots.len() == wanted || read < CHUNK {
            break;
        }
        numbers.drain(..numbers.len().saturating_sub(length - 1));
        progress.advance(CHUNK as u64);
    }
    Ok(Marks::Dots(dots))
}

pub fn pairs(source: &mut Source, options: &Options) -> Result<Figure> {
    let (side, lag) = (1.0 / options.zoom.unwrap_or(1) as f64, options.lag.unwrap_or(1));
    let place = |run: &[f64]| (run[0] < side && run[lag] < side).then(|| (run[0], run[lag]));
    let (x, y) = (Axis::new("u[n]", 0.0..side), Axis::new(format!("u[n+{lag}]"), 0.0..side));
    Ok(figure("Pairs".into(), x, y, dots(source, options, lag + 1, place)?))
}

/// The short whole vector, the newest number's weight first, along which triples bunch the most.
fn strongest_normal(numbers: &[f64]) -> [i128; 3] {
    const REACH: i32 = 10;
    let weights = || -REACH..=REACH;
    let all =
        weights().flat_map(|a| weights().flat_map(move |b| weights().map(move |c| [a, b, c])));
    let mut normals: Vec<_> = all.filter(|&normal| normal > [0; 3]).collect();
    normals.sort_by_key(|normal| normal.map(|weight| weight * weight).iter().sum::<i32>());
    // In steps, so that the shortest wins where several are perfect.
    let strength = |normal: &[i32; 3]| {
        let phases =
            numbers.windows(3).map(|run| (TAU * height(normal.map(f64::from), run)).sin_cos());
        let (sines, cosines) =
            phases.fold((0.0, 0.0), |sums, (sin, cos)| (sums.0 + sin, sums.1 + cos));
        f64::hypot(sines, cosines).round() as i64
    };
    normals
        .iter()
        .min_by_key(|normal| -strength(normal))
        .map_or([1, 0, 0], |best| best.map(i128::from))
}

fn height(normal: [f64; 3], run: &[f64]) -> f64 {
    normal[0] * run[2] + normal[1] * run[1] + normal[2] * run[0]
}

pub fn triples(source: &mut Source, options: &Options) -> Result<Figure> {
    let sample = first(source, 2000, 3)?;
    let normal = options.normal.unwrap_or_else(|| strongest_normal(sample));
    let extreme = |sign: i128| normal.iter().filter(|weight| weight.signum() == sign).sum::<i128>();
    let (mut low, mut high, mut title) = (extreme(-1), extreme(1), "Triples, edge-on".to_owned());
    let mut origin = 0;
    if high - low > MOST_PLANES {
        (origin, low, high) = ((low + high) / 2, -MOST_PLANES / 2, MOST_PLANES / 2);
        title += &format!(", at the middle {MOST_PLANES} planes");
    }
    // The view is along the planes, and across the axis that is nearest to lying in them.
    let upright = (0..3).min_by_key(|&axis| normal[2 - axis].abs()).unwrap_or(0);
    let (weights, range) = (normal.map(|weight| weight as f64), low as f64..high as f64);
    let place = |run: &[f64]| {
        let x = height(weights, run) - origin as f64;
        range.contains(&x).then_some((x, run[upright]))
    };
    let marks = dots(source, options, 3, place)?;
    let names = ["u[n]", "u[n+1]", "u[n+2]"];
    let terms = normal.iter().copied().zip(names.into_iter().rev()).chain([(-origin, "")]);
    let terms: Vec<_> = terms
        .filter(|term| term.0 != 0)
        .map(|(weight, name)| format!("{weight:+} {name}"))
        .collect();
    let x = Axis::new(terms.join("  ").trim_start_matches('+'), range);
    Ok(figure(title, x, Axis::new(names[upright], 0.0..1.0), marks))
}

pub fn histogram(source: &mut Source, options: &Options) -> Result<Figure> {
    let numbers = first(source, options.count.unwrap_or(1_000_000), 1)?;
    let mut figure = histogram_of(numbers, 0.0..1.0, options.bins.unwrap_or(64));
    let share = 1.0 / options.bins.unwrap_or(64) as f64;
    let error = ((1.0 - share) / (share * numbers.len() as f64)).sqrt();
    figure.guides = vec![(1.0 - 2.0 * error).max(0.0), 1.0 + 2.0 * error];
    figure.y.range.end = figure.y.range.end.max(1.0 + 3.0 * error);
    Ok(figure)
}

/// Whole numbers get bins of a whole width.
pub fn histogram_of_samples(samples: &[f64], is_whole: bool, options: &Options) -> Result<Figure> {
    let least = samples.iter().copied().fold(f64::INFINITY, f64::min);
    let span = samples.iter().copied().fold(least, f64::max) - least;
    ensure!(
        span.is_finite() && (is_whole || span > 1e-12 * least.abs().max(1e-280)),
        "the samples span too much or too little to plot"
    );
    let bins = options.bins.unwrap_or(64);
    if !is_whole {
        return Ok(histogram_of(samples, least..least + span, bins));
    }
    let width = ((span + 1.0) / bins as f64).ceil();
    let bins = ((span + 1.0) / width).ceil();
    Ok(histogram_of(samples, least - 0.5..least - 0.5 + bins * width, bins as usize))
}

fn histogram_of(values: &[f64], range: std::ops::Range<f64>, bins: usize) -> Figure {
    let (span, mut densities) = (range.end - range.start, vec![0.0; bins]);
    let weight = bins as f64 / span / values.len() as f64;
    values.iter().for_each(|value| densities[bin((value - range.start) / span, bins)] += weight);
    let edge = |index: f64| range.start + span * index / bins as f64;
    let bar = |(index, &density): (usize, &f64)| {
        [(edge(index as f64 + 0.1), 0.0), (edge(index as f64 + 0.9), density)]
    };
    let bars = Marks::Boxes(densities.iter().enumerate().map(bar).collect());
    let y = Axis::new("density", 0.0..1.1 * densities.iter().copied().fold(0.0, f64::max));
    figure(format!("Histogram of {}", values.len()), Axis::new("value", range), y, bars)
}

pub fn autocorrelation(source: &mut Source, options: &Options) -> Result<Figure> {
    let lags = options.lag.unwrap_or(64);
    let mut tally = Autocorrelation::new(lags);
    tally.take(first(source, options.count.unwrap_or(1_000_000), 2 * lags)?);
    let error = tally.standard_error();
    let reach = 1.1 * tally.coefficients().map(f64::abs).fold(3.0 * error, f64::max);
    let bar = |(r, lag): (f64, i32)| [(f64::from(lag) - 0.3, 0.0), (f64::from(lag) + 0.3, r)];
    let bars = Marks::Boxes(tally.coefficients().zip(1..).map(bar).collect());
    let (x, y) =
        (Axis::new("lag", 0.0..lags as f64 + 1.0), Axis::new("correlation", -reach..reach));
    Ok(Figure {
        guides: vec![-2.0 * error, 2.0 * error],
        ..figure("Autocorrelation".into(), x, y, bars)
    })
}
