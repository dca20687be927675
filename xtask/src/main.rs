//! Writes the generated headers, modules and tables, for `make regenerate`. Its test fails if any of
//! them is stale.

mod catalogue;
mod figure;
mod files;
mod fortran;
mod headers;
mod rows;
mod templates;

use files::Generated;

/// The templates come last, since they read one of the others.
const GENERATORS: [fn() -> Vec<Generated>; 6] = [
    catalogue::lists,
    catalogue::flaws,
    figure::figure,
    rows::tables,
    headers::headers,
    templates::modules,
];

fn main() {
    for generated in GENERATORS.into_iter().flat_map(|generator| generator()) {
        if generated.is_stale() {
            generated.write();
            println!("Wrote {}", generated.file);
        }
    }
}

#[test]
fn the_generated_files_are_current() {
    let all = GENERATORS.into_iter().flat_map(|generator| generator());
    let stale: Vec<_> = all.filter(Generated::is_stale).map(|stale| stale.file).collect();
    assert!(stale.is_empty(), "run `make regenerate` to rewrite {stale:?}");
}
