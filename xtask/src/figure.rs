//! The manual's figure of the distributions.

use sprng::Stream;
use sprng::distributions::table::{Fill, Row, rows};

use crate::files::Generated;

const SAMPLES: usize = 400_000;
const COLUMNS: usize = 4;
const PANEL: [usize; 2] = [220, 130];

/// Sorted. Of a direction, z.
fn samples(row: &Row) -> Vec<f64> {
    fn drawn<T: Copy + Default>(
        row: &Row,
        fill: sprng::distributions::table::FillWith<T>,
    ) -> Vec<T> {
        let values: Vec<_> = row.parameters.iter().map(|&(_, default)| default).collect();
        let mut out = vec![T::default(); SAMPLES];
        fill(&values, &mut Stream::open("particle", 42, 0, 0).unwrap(), &mut out).unwrap();
        out
    }
    let mut samples: Vec<_> = match row.fill {
        Fill::Real(fill) => drawn(row, fill),
        Fill::Whole(fill) => drawn(row, fill).into_iter().map(|k| k as f64).collect(),
        Fill::Direction(fill) => drawn(row, fill).into_iter().map(|[.., z]| z).collect(),
    };
    samples.sort_unstable_by(f64::total_cmp);
    samples
}

fn panel(row: &Row) -> String {
    let (samples, is_whole) = (samples(row), matches!(row.fill, Fill::Whole(_)));
    let quantile = |share: f64| samples[(share * SAMPLES as f64) as usize];
    // A heavy tail is cut short.
    let reach = 3.5 * (quantile(0.75) - quantile(0.25));
    let (low, high) =
        (quantile(0.001).max(quantile(0.25) - reach), quantile(0.999).min(quantile(0.75) + reach));
    let (bins, width) =
        if is_whole { ((high - low) as usize + 1, 1.0) } else { (40, (high - low) / 40.0) };
    let below = |bin: usize| samples.partition_point(|&x| x < low + bin as f64 * width);
    let counts: Vec<_> = (0..bins).map(|bin| below(bin + 1) - below(bin)).collect();
    let (tallest, step) = (counts.iter().max().unwrap(), 190.0 / bins as f64);
    let bar = |(bin, count): (usize, &usize)| {
        let breadth = if is_whole { 0.8 * step } else { step };
        format!("M{:.2} 104v-{}h{breadth:.2}V104z", 15.0 + bin as f64 * step, 66 * count / tallest)
    };
    let bars: String = counts.iter().enumerate().map(bar).collect();
    let given: Vec<_> =
        row.parameters.iter().map(|(name, value)| format!("{name}={value}")).collect();
    let given =
        if matches!(row.fill, Fill::Direction(_)) { "its z".into() } else { given.join(" ") };
    let high = if is_whole { high.floor() } else { high };
    let [low, high] = [low, high].map(|end| (10.0 * end).round() / 10.0 + 0.0);
    format!(
        r##"<text x="15" y="17" font-weight="bold" font-size="13">{}</text><text x="15" y="31">{given}</text><path fill="#4477aa" d="{bars}"/><text x="15" y="117">{low}</text><text x="205" y="117" text-anchor="end">{high}</text>"##,
        row.name
    )
}

pub fn figure() -> Vec<Generated> {
    let (width, height) = (COLUMNS * PANEL[0], rows().len().div_ceil(COLUMNS) * PANEL[1]);
    let mut svg = format!(
        r#"<!-- `make regenerate` writes this file. -->
<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="11">
<rect width="100%" height="100%" fill="white"/>
"#
    );
    for (place, row) in rows().iter().enumerate() {
        let (x, y) = (place % COLUMNS * PANEL[0], place / COLUMNS * PANEL[1]);
        svg += &format!("<g transform=\"translate({x} {y})\">{}</g>\n", panel(row));
    }
    vec![Generated::whole("docs/distributions.svg", svg + "</svg>\n")]
}
