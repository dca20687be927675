//! What the tests found, as a table or as JSON.

use serde_json::{Map, Value, json};

use super::run::{Cost, Row};
use super::tally::Outcome;
use super::verdict::Verdict;
use crate::source::family::Family;
use crate::terminal::{printable, table};

pub struct Results {
    /// Of the test or the suite.
    pub name: String,
    pub subject: String,
    pub is_suite: bool,
    pub parts: Vec<Part>,
}

/// The results from one source.
#[derive(Default)]
pub struct Part {
    /// Where the suite tries each way to make streams.
    pub family: Option<Family>,
    pub rows: Vec<Row>,
    pub count: u64,
    pub unit: &'static str,
    /// Of each number, if the suite tests them all.
    pub bits: Option<u32>,
    pub notes: Vec<String>,
    /// The first numbers, if they are to be plotted.
    pub sample: Vec<f64>,
}

impl Part {
    /// Only the streams of one seed are promised to be independent, so adjacent seeds are tested
    /// as a warning.
    pub fn counts(&self) -> bool {
        self.family != Some(Family::Seed)
    }

    pub fn is_rejected(&self) -> bool {
        self.rows.iter().any(|row| row.verdict == Verdict::Reject)
    }
}

/// Four figures, or enough to show how near it is to 0 or 1.
fn probability(value: f64, tail: f64) -> String {
    match tail {
        1e-4.. => format!("{value:.4}"),
        _ if value == 0.0 => "0".into(),
        _ if value < 0.5 => format!("{value:.1e}"),
        0.0 => "1".into(),
        _ => format!("1 - {tail:.1e}"),
    }
}

fn figure(value: f64) -> String {
    match value.abs() {
        size if size.fract() == 0.0 && size < 1e15 => value.to_string(),
        size @ 1e-3..1e15 => {
            format!("{value:.*}", (5 - size.log10().floor() as i32).max(1) as usize)
        }
        _ => format!("{value:.3e}"),
    }
}

/// The most p-values that a row of a suite shows.
const SHOWN: usize = 3;

fn p_values(outcome: &Outcome) -> String {
    let count = outcome.p_values.len();
    match outcome.worst() {
        Some(worst) if count > SHOWN => {
            format!("{} (worst of {count})", probability(worst.value, worst.tail))
        }
        Some(_) => outcome
            .p_values
            .iter()
            .map(|p| probability(p.value, p.tail))
            .collect::<Vec<_>>()
            .join(", "),
        None => "-".into(),
    }
}

impl Results {
    pub fn head(&self) -> Vec<&str> {
        let has_costs = self.rows().any(|(.., row)| row.cost.is_some());
        let costs: &[_] = if has_costs { &["numbers", "seconds"] } else { &[] };
        [&["test", "p-values", "repeats", "verdict"], costs, &["what it saw"]].concat()
    }

    fn rows(&self) -> impl Iterator<Item = (String, &Part, &Row)> {
        self.parts.iter().flat_map(|part| {
            let prefix = part.family.map_or(String::new(), |family| format!("{family}: "));
            part.rows.iter().map(move |row| (format!("{prefix}{}", row.name), part, row))
        })
    }

    pub fn verdict(&self) -> Verdict {
        if !self.is_suite {
            return self.parts[0].rows[0].verdict;
        }
        let is_rejected = self.parts.iter().any(|part| part.counts() && part.is_rejected());
        if is_rejected { Verdict::Reject } else { Verdict::Pass }
    }

    fn largest(&self) -> &Part {
        self.parts.iter().max_by_key(|part| part.count).expect("there is always a part")
    }

    pub fn heading(&self) -> String {
        let Part { count, unit, bits, .. } = self.largest();
        let bits = bits.map_or(String::new(), |bits| format!(" of {bits} bits"));
        format!("{} on {}: {count} {unit}{bits}", self.name, printable(&self.subject))
    }

    pub fn notes(&self) -> Vec<String> {
        let mut notes: Vec<_> =
            self.parts.iter().flat_map(|part| &part.notes).map(|note| printable(note)).collect();
        if self.parts.iter().any(|part| !part.counts() && part.is_rejected()) {
            notes.push(
                "Adjacent seeds give related streams: keep one seed, and number the streams. Nothing \
                 promises otherwise, so this counts in the verdict only with --by seed."
                    .into(),
            );
        }
        notes
    }

    /// A row of cells for each test, with its verdict.
    pub fn cells(&self) -> impl Iterator<Item = (Verdict, Vec<String>)> {
        self.rows().map(|(name, _, row)| {
            let worst =
                |run: &Outcome| run.worst().map_or("-".into(), |p| probability(p.value, p.tail));
            let repeats: Vec<_> = row.runs.iter().skip(1).map(worst).collect();
            let details = row.runs.iter().take(1).flat_map(|run| &run.details);
            let details =
                details.map(|(key, value)| format!("{} {}", key.replace('_', " "), figure(*value)));
            let seen: Vec<_> = row.reason.iter().cloned().chain(details).collect();
            let first = row.runs.first().map_or("-".into(), p_values);
            let mut cells = vec![name, first, repeats.join(", "), row.verdict.name().into()];
            if let Some(Cost { numbers, seconds }) = row.cost {
                cells.extend([format!("{:.1e}", numbers as f64), format!("{seconds:.1}")]);
            }
            cells.push(seen.join(", "));
            (row.verdict, cells)
        })
    }

    pub fn to_text(&self) -> String {
        let mut text = format!("{}\n\n", self.heading());
        if self.is_suite {
            // A terminal has room to say what was seen only where it matters.
            let is_quiet = |verdict| matches!(verdict, Verdict::Pass | Verdict::AlmostSuspect);
            let brief = |(verdict, mut cells): (_, Vec<_>)| {
                cells.pop_if(|_| is_quiet(verdict));
                cells
            };
            text += &table(self.head(), self.cells().map(brief));
        } else {
            let p_values = self.parts[0].rows[0].runs.iter().flat_map(|run| &run.p_values);
            let row = |p: &super::probability::PValue| {
                [
                    p.label.clone(),
                    if p.tail < 1e-4 {
                        probability(p.value, p.tail)
                    } else {
                        format!("{:.6}", p.value)
                    },
                ]
            };
            text += &table(["statistic", "p-value"], p_values.map(row));
            text.extend(
                self.cells().filter_map(|(_, mut cells)| Some(format!("\n{}\n", cells.pop()?))),
            );
        }
        text.extend(self.notes().iter().map(|note| format!("\n{note}\n")));
        text + &format!("\nverdict: {}\n", self.verdict().name())
    }

    pub fn to_json(&self) -> Value {
        let values = |run: &Outcome| run.p_values.iter().map(|p| p.value).collect::<Vec<_>>();
        let to_json = |(name, part, row): (String, &Part, &Row)| {
            let first = row.runs.first().cloned().unwrap_or_default();
            let exact =
                |value: f64| if value.fract() == 0.0 { json!(value as i128) } else { json!(value) };
            let details: Map<_, _> =
                first.details.iter().map(|&(key, value)| (key.into(), exact(value))).collect();
            let mut test = json!({
                "name": name,
                "p_values": values(&first),
                "verdict": row.verdict.name(),
                "labels": first.p_values.iter().map(|p| &p.label).collect::<Vec<_>>(),
                "repeats": row.runs.iter().skip(1).map(values).collect::<Vec<_>>(),
                "details": details,
                "reason": row.reason,
                "counts": part.counts(),
            });
            if let Some(Cost { numbers, seconds }) = row.cost {
                test["numbers"] = numbers.into();
                test["seconds"] = ((seconds * 1e3).round() / 1e3).into();
            }
            test
        };
        let mut all = json!({
            "tests": self.rows().map(to_json).collect::<Vec<_>>(),
            "verdict": self.verdict().name(),
            "name": self.name,
            "subject": self.subject,
            "count": self.largest().count,
            "unit": self.largest().unit,
            "notes": self.notes(),
        });
        if let Some(bits) = self.largest().bits {
            all["bits"] = bits.into();
        }
        all
    }
}
