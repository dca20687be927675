//! `sprng list`: the catalogue.

use anyhow::Result;
use serde_json::json;
use sprng::{Entry, catalogue};

use crate::terminal;

/// List the generators
#[derive(clap::Args)]
pub struct List {
    /// Print JSON, which adds type numbers, state sizes and how streams are made
    #[arg(long)]
    json: bool,
}

impl List {
    pub fn run(self) -> Result<()> {
        let entries = catalogue().iter();
        if self.json {
            return terminal::print_json(&entries.map(to_json).collect());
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

fn to_json(entry: &'static Entry) -> serde_json::Value {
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
    })
}
