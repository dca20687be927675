//! The folders show the design: each uses only those before it, and none is crowded.

mod files;

use std::fs;
use std::path::{Path, PathBuf};

const LAYERS: [&str; 9] = [
    "simd",
    "math",
    "generators",
    "particle",
    "catalogue",
    "stream",
    "checkpoint",
    "distributions",
    "ffi",
];
/// With its `mod.rs`.
const MOST_FILES: usize = 17;

const CRATES: [&str; 3] = ["src", "command/src", "xtask/src"];

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn source() -> PathBuf {
    root().join("src")
}

/// The Rust files of a folder, and then of each one below it.
fn folders(folder: &Path) -> Vec<Vec<PathBuf>> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let (below, mut files): (Vec<_>, Vec<_>) = entries.partition(|path| path.is_dir());
    files.retain(|file| file.extension().is_some_and(|extension| extension == "rs"));
    [files].into_iter().chain(below.iter().flat_map(|folder| folders(folder))).collect()
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

/// A file on one line, without its comments and its unit tests.
fn code_of(text: &str) -> String {
    let lines = text.split("#[cfg(test)]\nmod tests").next().unwrap().lines();
    lines.map(|line| line.split("//").next().unwrap()).collect()
}

/// What follows each `crate::` in the code.
fn names_from_the_root(text: &str) -> Vec<String> {
    let names = |rest: &str| -> Vec<String> {
        let items = rest.strip_prefix('{').map(|group| group.split('}').next().unwrap().split(','));
        let items = items.map_or(vec![rest], Iterator::collect);
        items.into_iter().filter_map(|item| words(item).next()).map(Into::into).collect()
    };
    code_of(text).split("crate::").skip(1).flat_map(names).collect()
}

/// The place in `LAYERS` of a module, or of the one from which the root exports a name.
fn layer(name: &str) -> Option<usize> {
    let root = fs::read_to_string(source().join("lib.rs")).unwrap();
    let mut exports = root.split("\npub use ").skip(1).map(|rest| rest.split(';').next().unwrap());
    let export = exports.find(|export| words(export).skip(1).any(|word| word == name));
    let module = export.and_then(|export| words(export).find(|&word| word != "crate"));
    LAYERS.iter().position(|&layer| layer == module.unwrap_or(name))
}

#[test]
fn no_folder_uses_a_later_one() {
    for (place, folder) in LAYERS.iter().enumerate() {
        for file in folders(&source().join(folder)).concat() {
            for name in names_from_the_root(&fs::read_to_string(&file).unwrap()) {
                assert!(layer(&name) <= Some(place), "{} uses {name}", file.display());
            }
        }
    }
}

#[test]
fn a_use_is_seen_however_it_is_written() {
    let text = "use crate::{Result, Stream};\nfn f() { crate::checkpoint::pack() } // crate::ffi";
    let layers: Vec<_> = names_from_the_root(text).iter().map(|name| layer(name)).collect();
    assert_eq!(layers, [None, Some(5), Some(6)]);
}

#[test]
fn no_folder_is_crowded() {
    for files in CRATES.iter().flat_map(|source| folders(&root().join(source))) {
        assert!(files.len() <= MOST_FILES, "{files:#?}");
    }
}
