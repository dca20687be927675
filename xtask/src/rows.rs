//! The distributions' rows: the prototypes of what `ffi::distributions` exports for them, and their
//! lines in the manual.

use serde_json::{Value as Json, json};
use sprng::distributions::table::{Fill, Value, rows};

use crate::files::Generated;

pub struct Row {
    name: &'static str,
    about: &'static str,
    /// `f64`, `f32` or `i64`: the type of a sample, or of each part of a direction.
    element: &'static str,
    shape: Shape,
    /// Each with its kind: `f64`, `f32`, `i64`, `table`, `array`, or `count` for an array's length.
    parameters: Vec<(&'static str, &'static str)>,
}

#[derive(Clone, Copy, PartialEq, Debug)]
enum Shape {
    Number,
    Direction,
    /// A direction that is read, and then written.
    Turn,
}

/// The table's, and those that take more than numbers.
pub fn all() -> Vec<Row> {
    let numeric = rows().iter().map(|row| {
        let real = if row.is_float { "f32" } else { "f64" };
        let kind = |value| if matches!(value, Value::Real(_)) { real } else { "i64" };
        let (element, shape) = match row.fill {
            Fill::Real(_) => (real, Shape::Number),
            Fill::Whole(_) => ("i64", Shape::Number),
            Fill::Direction(_) => (real, Shape::Direction),
        };
        let parameters = row.parameters.iter().map(|&(name, value)| (name, kind(value))).collect();
        Row { name: row.name, about: row.about, element, shape, parameters }
    });
    let number = |name, element, parameters: &[_], about| Row {
        name,
        about,
        element,
        shape: Shape::Number,
        parameters: parameters.into(),
    };
    let turn = |name, real, about| Row {
        shape: Shape::Turn,
        ..number(name, real, &[("mu", real)], about)
    };
    let (table, count) = (("table", "table"), ("count", "count"));
    let [weights, sums, edges] = ["weights", "sums", "edges"].map(|name| (name, "array"));
    numeric
        .chain([
            number("discrete", "i64", &[table], "Indices from 0, by a table of sprng_table_discrete."),
            number("tabulated", "f64", &[table], "Numbers by a table of sprng_table_histogram or sprng_table_piecewise_linear."),
            number("pick", "i64", &[weights, count], "Indices from 0, with chances in proportion to the weights."),
            number("pick_cumulative", "i64", &[sums, count], "Indices from 0, by the running sums of their weights."),
            number("histogram", "f64", &[edges, sums, count], "Numbers in bins, by the running sums of their weights. There is one edge more than sums."),
            turn("scatter", "f64", "Turns unit vectors in place, by the polar cosine mu and a uniform azimuth."),
            turn("scatter_f32", "f32", "Turns unit vectors of floats in place, by the polar cosine mu."),
        ])
        .collect()
}

impl Row {
    fn single(&self) -> &str {
        if self.name == "integers" { "integer" } else { self.name }
    }

    /// `arrays` are the arguments that point to many numbers, beside the row's own. `results` are
    /// only written.
    fn prototype(
        &self,
        about: &str,
        arrays: &[&str],
        results: &[&str],
        signature: String,
    ) -> String {
        let own =
            self.parameters.iter().filter(|(_, kind)| *kind == "array").map(|&(name, _)| name);
        let arrays = arrays.iter().copied().chain(own).collect::<Vec<_>>().join(", ");
        let results = results.join(", ");
        format!(
            "/// {about}\n/// cbindgen:arrays=[{arrays}]\n/// cbindgen:intent-out=[{results}]\n\
             #[unsafe(no_mangle)]\npub extern \"C\" fn {signature} {{}}\n"
        )
    }

    fn arguments(&self) -> String {
        let argument = |&(name, kind): &(_, &str)| match kind {
            "table" => format!(", {name}: *const sprng_table"),
            "array" => format!(", {name}: *const f64"),
            "count" => format!(", {name}: usize"),
            _ => format!(", {name}: {kind}"),
        };
        self.parameters.iter().map(argument).collect()
    }

    pub fn prototypes(&self) -> String {
        let Self { name, about, element, shape, .. } = *self;
        let (single, arguments) = (self.single(), self.arguments());
        let (stream, particle) = ("stream: *mut sprng_stream", "particle: *mut Particle");
        let (many, one) =
            if shape == Shape::Turn { ("directions", "direction") } else { ("out", "out") };
        let about = match shape {
            Shape::Number => about.into(),
            _ => format!("{about} `{many}` holds 3n numbers: x, y and z of each in turn."),
        };
        let mut text = self.prototype(
            &about, &[many], &[],
            format!(
                "sprng_fill_{name}({stream}, {many}: *mut {element}, n: usize{arguments}) -> sprng_status"
            ),
        );
        let (outcome, rest) = match (name, element) {
            _ if shape != Shape::Number => {
                ("in 3 numbers", format!(", {one}: *mut {element}{arguments}) -> sprng_status"))
            }
            ("integers", _) => ("or INT64_MIN on failure", format!("{arguments}) -> i64")),
            (_, "i64") => ("or -1 on failure", format!("{arguments}) -> i64")),
            _ => ("or NaN on failure", format!("{arguments}) -> {element}")),
        };
        let about = format!("One sample of sprng_fill_{name}, {outcome}.");
        text += &self.prototype(&about, &[one], &[], format!("sprng_next_{single}({stream}{rest}"));
        text + &self.prototype(
            "The same, from a particle.",
            &[one],
            &[],
            format!("sprng_particle_{single}({particle}{rest}"),
        )
    }

    pub fn fortran_prototypes(&self) -> String {
        let (single, element, arguments) = (self.single(), self.element, self.arguments());
        let sample = if self.shape == Shape::Turn { "direction" } else { "sample" };
        let results = format!("{sample}: *mut {element}, status: *mut sprng_status");
        let pure = self.prototype(
            &format!("sprng_particle_{single}, for a pure procedure."),
            &["direction"],
            &["sample", "status"],
            format!("sprng_pure_{single}(particle: *mut Particle, {results}{arguments})"),
        );
        let name = self.name;
        let narrow = self.prototype(
            &format!(
                "sprng_fill_{name}, into integers of 4 bytes. It fails if a sample does not fit."
            ), &["out"], &[],
            format!(
                "sprng_narrow_{name}(stream: *mut sprng_stream, out: *mut i32, n: usize{arguments}) -> sprng_status"
            ),
        );
        if element == "i64" { pure + &narrow } else { pure }
    }

    pub fn for_templates(&self) -> Json {
        let Self { name, about, element, shape, parameters } = self;
        let (single, shape) = (self.single(), format!("{shape:?}").to_lowercase());
        json!({"name": name, "single": single, "about": about, "element": element, "shape": shape, "parameters": parameters})
    }
}

pub fn tables() -> Vec<Generated> {
    let mut table =
        String::from("\n| `NAME(parameters)` | Samples | Method | Draws |\n|---|---|---|---|\n");
    for row in rows() {
        let names: Vec<_> = row.parameters.iter().map(|&(name, _)| name).collect();
        let cells = [&row.about.replace('~', "∝"), row.method, row.draws].join(" | ");
        table += &format!("| `{}({})` | {cells} |\n", row.name, names.join(", "));
    }

    let mut symbols = String::from(
        "\n| Fill | From a stream | From a particle | For Fortran |\n|---|---|---|---|\n",
    );
    for row in all() {
        let singles =
            ["next", "particle", "pure"].map(|form| format!("`sprng_{form}_{}`", row.single()));
        let narrow =
            if row.element == "i64" { format!(" `sprng_narrow_{}`", row.name) } else { "".into() };
        symbols += &format!("| `sprng_fill_{}` | {}{narrow} |\n", row.name, singles.join(" | "));
    }
    vec![
        Generated::part("docs/distributions.md", "table", table + "\n"),
        Generated::part("docs/symbols.md", "table", symbols + "\n"),
    ]
}
