//! `sprng list`: the catalogue.

use anyhow::Result;
use serde_json::json;
use sprng::{Entry, Flaw, catalogue};

use crate::terminal;

/// List the generators
#[derive(clap::Args)]
pub struct List {
    /// Print JSON, which adds type numbers, state sizes, how streams are made, and flaws
    #[arg(long)]
    json: bool,
    /// Show which deep test each one fails, after how many numbers, and whether that matters
    #[arg(long)]
    flaws: bool,
}

impl List {
    pub fn run(self) -> Result<()> {
        let entries = catalogue().iter();
        if self.json {
            return terminal::print_json(&entries.map(to_json).collect());
        }
        if self.flaws {
            let head = ["name", "fails", "after", "matters", "shown by"];
            return terminal::print(&terminal::table(head, entries.flat_map(flaw_rows)));
        }
        let row = |entry: &'static Entry| {
            [
                entry.name().into(),
                entry.fitness().to_string(),
                entry.period().into(),
                entry.bits().to_string(),
                if entry.can_spawn() { "yes" } else { "no" }.into(),
                entry.options().to_string(),
            ]
        };
        let head = ["name", "fitness", "period", "bits", "spawns", "options"];
        terminal::print(&terminal::table(head, entries.map(row)))
    }
}

/// The command that shows it.
fn shown_by(entry: &Entry, flaw: &Flaw) -> String {
    let by = flaw.by.map_or(String::new(), |by| format!(" --by {by}"));
    format!("sprng test deep {} --seed 12345{by} -n {:e}", entry.name(), flaw.count)
}

fn flaw_rows(entry: &'static Entry) -> Vec<Vec<String>> {
    let name = || entry.name().to_owned();
    let row = |flaw: &Flaw| {
        let after = format!("{:.1e}", flaw.after as f64);
        vec![name(), flaw.test.into(), after, flaw.harm.to_string(), shown_by(entry, flaw)]
    };
    match entry.flaws() {
        [] => vec![vec![name(), "none".into()]],
        flaws => flaws.iter().map(row).collect(),
    }
}

fn to_json(entry: &'static Entry) -> serde_json::Value {
    let flaw = |flaw: &Flaw| {
        json!({
            "test": flaw.test,
            "after": flaw.after,
            "by": flaw.by,
            "matters": flaw.harm.to_string(),
            "shown_by": shown_by(entry, flaw),
        })
    };
    json!({
        "name": entry.name(),
        "type": entry.type_number(),
        "fitness": entry.fitness().to_string(),
        "period": entry.period(),
        "bits": entry.bits(),
        "state_bytes": entry.state_bytes(),
        "options": entry.options().to_string(),
        "streams": entry.streams().to_string(),
        "stream_count": entry.stream_count(),
        "spawns": entry.can_spawn(),
        "quasi_random": entry.is_quasi_random(),
        "flaws": entry.flaws().iter().map(flaw).collect::<Vec<_>>(),
    })
}
