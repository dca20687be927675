//! The lists of generators.

use std::fmt::Write;

use sprng::{Fitness, catalogue};

use crate::keep_part_current;

#[test]
fn the_manual_and_the_headers_list_the_catalogue() {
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
    keep_part_current("docs/generators.md", "catalogue", &(table + "\n"));
    keep_part_current("shims/generators.txt", "catalogue", &libraries);
    keep_part_current("include/sprng_constants.h", "catalogue", &c);
}
