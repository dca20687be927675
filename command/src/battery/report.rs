//! One page of HTML, with its plots inside it.

use anyhow::Result;
use base64::prelude::{BASE64_STANDARD, Engine};
use clap::ValueEnum;

use super::results::Results;
use crate::plot::{Kind, Options};
use crate::source::{Extent, Source};

const SAMPLE: usize = 1 << 17;

/// The numbers to plot. From a source of bits, each takes 16.
pub fn sample(source: &mut Source) -> Result<Vec<f64>> {
    let width = if source.bits == 1 { 16 } else { 1 };
    let join = |bits: &[f64]| bits.iter().rev().fold(0.0, |lower, bit| bit + lower / 2.0);
    Ok(source.peek(SAMPLE * width)?.chunks_exact(width).map(join).collect())
}

fn escaped(text: &str) -> String {
    let entities = [('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;"), ('\'', "&#39;")];
    entities.iter().fold(text.into(), |text, &(character, entity)| text.replace(character, entity))
}

fn element(tag: &str, text: &str) -> String {
    format!("<{tag}>{}</{tag}>", escaped(text))
}

fn figures(results: &Results) -> Result<String> {
    let parts = results.parts.iter().filter(|part| !part.sample.is_empty());
    let Some(part) = parts.min_by_key(|part| !part.is_rejected()) else { return Ok(String::new()) };
    let by = part.family.map_or(String::new(), |family| format!(" by {family}"));
    let mut html = element("h2", &format!("The first {} numbers{by}", part.sample.len()));
    html += "\n<div class=plots>\n";
    for &kind in Kind::value_variants() {
        let mut source =
            Source::new(String::new(), 32, Extent::File, part.sample.clone().into_iter());
        // A short input has too few numbers for some.
        let Ok(figure) = kind.figure(&mut source, &Options::default()) else { continue };
        let (image, about) = (BASE64_STANDARD.encode(figure.to_png(640)?), escaped(kind.about()));
        html += &format!(
            "<figure><img alt=\"{about}\" src=\"data:image/png;base64,{image}\">\
             <figcaption>{about}</figcaption></figure>\n"
        );
    }
    Ok(html + "</div>")
}

pub fn page(results: &Results) -> Result<String> {
    let cells =
        |tag, cells: &[&str]| cells.iter().map(|cell| element(tag, cell)).collect::<String>();
    let class = |verdict: &str| verdict.replace(' ', "-");
    let rows = results.cells().map(|(verdict, row)| {
        let row = cells("td", &row.iter().map(String::as_str).collect::<Vec<_>>());
        format!("<tr class={}>{row}</tr>\n", class(verdict.name()))
    });
    let verdict = results.verdict().name();
    Ok(format!(
        include_str!("report.html"),
        style = include_str!("report.css"),
        heading = escaped(&results.heading()),
        class = class(verdict),
        verdict = verdict,
        notes = results.notes().iter().map(|note| element("p", note)).collect::<String>(),
        head = cells("th", &results.head()),
        rows = rows.collect::<String>(),
        figures = figures(results)?,
        version = env!("CARGO_PKG_VERSION"),
    ))
}
