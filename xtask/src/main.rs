//! What `make regenerate` writes. Without SPRNG_REGENERATE, these tests fail if any of it is stale.

mod catalogue;
mod figure;
mod fortran;
mod headers;
mod rows;
mod templates;

use std::path::{Path, PathBuf};
use std::sync::Mutex;

fn path(file: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(file)
}

fn read(file: &str) -> String {
    std::fs::read_to_string(path(file)).unwrap_or_default()
}

fn keep_current(file: &str, expected: &str) {
    if read(file) != expected {
        let may_write = std::env::var_os("SPRNG_REGENERATE").is_some();
        assert!(may_write, "{file} is stale: run `make regenerate`");
        std::fs::write(path(file), expected).unwrap();
    }
}

/// The same for the lines of a file between "Made from the `source`" and "End of the `source`".
fn keep_part_current(file: &str, source: &str, expected: &str) {
    // Two tests may each rewrite a part of one file.
    static EDITING: Mutex<()> = Mutex::new(());
    let _alone = EDITING.lock();
    let text = read(file);
    let marker = text.find(&format!("Made from the {source}")).expect(file);
    let start = marker + text[marker..].find('\n').unwrap() + 1;
    let end = text[..text.find(&format!("End of the {source}")).unwrap()].rfind('\n').unwrap() + 1;
    keep_current(file, &[&text[..start], expected, &text[end..]].concat());
}
