//! The distributions' rows: the prototypes of what `ffi::distributions` exports for them, and their
//! lines in the manual.

use serde_json::{Value as Json, json};
use sprng::distributions::table::{Fill, Value, rows};

use crate::keep_part_current;

pub struct Row {
    name: &'static str,
    about: &'static str,
    /// `f64`, `i64` or `direction`.
    sample: &'static str,
    /// Each with its kind: `f64`, `i64` or `table`.
    parameters: Vec<(&'static str, &'static str)>,
}

/// The table's, and the two whose parameter is a table of the caller's.
pub fn all() -> Vec<Row> {
    let kind = |value| if matches!(value, Value::Real(_)) { "f64" } else { "i64" };
    let numeric = rows().iter().map(|row| Row {
        name: row.name,
        about: row.about,
        sample: match row.fill {
            Fill::Real(_) => "f64",
            Fill::Whole(_) => "i64",
            Fill::Direction(_) => "direction",
        },
        parameters: row.parameters.iter().map(|&(name, value)| (name, kind(value))).collect(),
    });
    let of_table =
        |name, sample, about| Row { name, about, sample, parameters: vec![("table", "table")] };
    let density = "Numbers by a table of sprng_table_histogram or sprng_table_piecewise_linear.";
    numeric
        .chain([
            of_table("discrete", "i64", "Indices from 0, by a table of sprng_table_discrete."),
            of_table("tabulated", "f64", density),
        ])
        .collect()
}

fn prototype(about: &str, signature: String) -> String {
    format!("/// {about}\n#[unsafe(no_mangle)]\npub extern \"C\" fn {signature} {{}}\n")
}

impl Row {
    fn single(&self) -> &str {
        if self.name == "integers" { "integer" } else { self.name }
    }

    fn element(&self) -> String {
        self.sample.replace("direction", "f64")
    }

    fn arguments(&self) -> String {
        let argument = |&(name, kind): &(_, &str)| {
            format!(", {name}: {}", kind.replace("table", "*const sprng_table"))
        };
        self.parameters.iter().map(argument).collect()
    }

    pub fn prototypes(&self) -> String {
        let Self { name, about, sample, .. } = *self;
        let (single, element, arguments) = (self.single(), self.element(), self.arguments());
        let (stream, particle) = ("stream: *mut sprng_stream", "particle: *mut Particle");
        let is_direction = sample == "direction";
        let layout =
            if is_direction { " `out` holds 3n numbers: x, y and z of each in turn." } else { "" };
        let mut text = prototype(
            &[about, layout].concat(),
            format!(
                "sprng_fill_{name}({stream}, out: *mut {element}, n: usize{arguments}) -> sprng_status"
            ),
        );
        let (outcome, rest) = match (name, sample) {
            _ if is_direction => {
                ("in 3 numbers", format!(", out: *mut f64{arguments}) -> sprng_status"))
            }
            ("integers", _) => ("or INT64_MIN on failure", format!("{arguments}) -> i64")),
            (_, "i64") => ("or -1 on failure", format!("{arguments}) -> i64")),
            _ => ("or NaN on failure", format!("{arguments}) -> f64")),
        };
        let about = format!("One sample of sprng_fill_{name}, {outcome}.");
        text += &prototype(&about, format!("sprng_next_{single}({stream}{rest}"));
        text + &prototype(
            "The same, from a particle.",
            format!("sprng_particle_{single}({particle}{rest}"),
        )
    }

    pub fn pure_prototype(&self) -> String {
        let (single, element, arguments) = (self.single(), self.element(), self.arguments());
        let results = format!("sample: *mut {element}, status: *mut sprng_status");
        prototype(
            &format!("sprng_particle_{single}, for a pure procedure."),
            format!("sprng_pure_{single}(particle: *mut Particle, {results}{arguments})"),
        )
    }

    pub fn for_templates(&self) -> Json {
        let Self { name, about, sample, parameters } = self;
        json!({"name": name, "single": self.single(), "about": about, "sample": sample, "parameters": parameters})
    }
}

#[test]
fn the_manual_lists_the_distributions() {
    let mut table =
        String::from("\n| `NAME(parameters)` | Samples | Method | Draws |\n|---|---|---|---|\n");
    for row in rows() {
        let names: Vec<_> = row.parameters.iter().map(|&(name, _)| name).collect();
        let cells = [&row.about.replace('~', "∝"), row.method, row.draws].join(" | ");
        table += &format!("| `{}({})` | {cells} |\n", row.name, names.join(", "));
    }
    keep_part_current("docs/distributions.md", "table", &(table + "\n"));

    let mut symbols = String::from(
        "\n| Fill | From a stream | From a particle | For Fortran |\n|---|---|---|---|\n",
    );
    for row in all() {
        let singles =
            ["next", "particle", "pure"].map(|form| format!("`sprng_{form}_{}`", row.single()));
        symbols += &format!("| `sprng_fill_{}` | {} |\n", row.name, singles.join(" | "));
    }
    keep_part_current("docs/symbols.md", "table", &(symbols + "\n"));
}
