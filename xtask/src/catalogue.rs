//! The lists of generators.

use std::fmt::Write;

use sprng::{Fitness, Flaw, catalogue};

use crate::files::Generated;

pub fn lists() -> Vec<Generated> {
    let mut table = String::from(
        "\n| Name | Type | Fitness | Period | Bits | State | Options | Streams | Spawns |\n",
    );
    table += "|---|---|---|---|---|---|---|---|---|\n";
    let (mut c, mut libraries) = (String::new(), String::new());
    for entry in catalogue() {
        let (name, number, spawns) =
            (entry.name(), entry.type_number(), if entry.can_spawn() { "yes" } else { "no" });
        let options = entry.options().to_string().replace("stride=152917", "");
        let cells: [&dyn std::fmt::Display; 7] = [
            &entry.fitness(),
            &entry.period(),
            &entry.bits(),
            &entry.state_bytes(),
            &options.trim_end_matches(", "),
            &entry.streams(),
            &spawns,
        ];
        writeln!(
            table,
            "| `{name}` | {number} | {} |",
            cells.map(|cell| cell.to_string()).join(" | ")
        )
        .unwrap();
        if entry.fitness() != Fitness::Unfit && !entry.is_quasi_random() {
            writeln!(libraries, "{name} {number}").unwrap();
        }
        let constant = format!("sprng_{}", name.replace('-', "_"));
        writeln!(c, "#define {} {number}", constant.to_uppercase()).unwrap();
    }
    vec![
        Generated::part("docs/generators.md", "catalogue", table + "\n"),
        Generated::part("shims/generators.txt", "catalogue", libraries),
        Generated::part("include/sprng_constants.h", "catalogue", c),
    ]
}

pub fn flaws() -> Vec<Generated> {
    let mut groups: Vec<(Vec<String>, &[Flaw])> = Vec::new();
    for entry in catalogue().iter().filter(|entry| !entry.flaws().is_empty()) {
        let name = format!("`{}`", entry.name());
        match groups.iter_mut().find(|(_, flaws)| *flaws == entry.flaws()) {
            Some((names, _)) => names.push(name),
            None => groups.push((vec![name], entry.flaws())),
        }
    }
    let mut table =
        String::from("\n| Generator | Fails | After | Does it matter? |\n|---|---|---|---|\n");
    for (names, flaws) in groups {
        let names = [names.join(", ")].into_iter().chain(std::iter::repeat(String::new()));
        for (names, Flaw { test, after, by, harm, .. }) in names.zip(flaws) {
            let by = by.map_or(String::new(), |by| format!(", with `--by {by}`"));
            let after = format!("{:.1e}", *after as f64).replace('e', "·10^");
            writeln!(table, "| {names} | {test}{by} | {after} | {harm} |").unwrap();
        }
    }
    vec![Generated::part("docs/generators.md", "flaws", table + "\n")]
}
