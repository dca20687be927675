//! No two files use each other, unless one is the module that holds the other.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use crate::{CRATES, code_of, folders, root, words};

/// A module, as the names that lead to it from the root of its crate.
type Module = Vec<String>;

/// Every path of a `use`, with its braces multiplied out.
fn expanded(tree: &str) -> Vec<String> {
    let Some((stem, group)) = tree.trim().split_once('{') else { return vec![tree.trim().into()] };
    let mut depth = 0;
    let items = group[..group.rfind('}').unwrap()].split(|character| {
        depth += i32::from(character == '{') - i32::from(character == '}');
        character == ',' && depth == 0
    });
    let paths = items.flat_map(expanded).filter(|path| !path.is_empty());
    paths.map(|path| format!("{stem}{path}")).collect()
}

fn leads_outward(path: &str) -> bool {
    path.starts_with("crate::") || path.starts_with("super::")
}

/// The paths that a file imports, or spells out in its code.
fn paths_in(code: &str) -> Vec<String> {
    let imports = code.split("use ").skip(1).filter_map(|rest| Some(rest.split_once(';')?.0));
    // The word may also stand in a message.
    let imports = imports.filter(|tree| !tree.contains('"'));
    let tokens = code.split(|c: char| !c.is_alphanumeric() && !"_:".contains(c));
    let spelled = tokens.filter(|token| leads_outward(token));
    let paths = imports.flat_map(expanded).chain(spelled.map(String::from));
    paths.map(|path| path.split(" as ").next().unwrap().into()).collect()
}

struct Crate(BTreeMap<Module, Vec<String>>);

impl Crate {
    fn read(source: &Path) -> Self {
        let module = |file: &Path| -> Module {
            let path = file.strip_prefix(source).unwrap().with_extension("");
            let names = path.iter().map(|name| name.to_str().unwrap().to_string());
            names.filter(|name| !["mod", "lib", "main"].contains(&name.as_str())).collect()
        };
        let paths = |file| paths_in(&code_of(&fs::read_to_string(file).unwrap()));
        Self(folders(source).concat().iter().map(|file| (module(file), paths(file))).collect())
    }

    /// The file that defines what a path names, through any that only pass it on.
    fn home(&self, from: &Module, path: &str) -> Module {
        let mut module = from.clone();
        for (place, name) in words(path).enumerate() {
            let child = [&module[..], &[name.to_string()]].concat();
            match name {
                "crate" => module.clear(),
                "super" => drop(module.pop()),
                "self" => {}
                _ if self.0.contains_key(&child) => module = child,
                _ if place == 0 || module == *from => break,
                _ => {
                    let mut from_below =
                        self.0[&module].iter().filter(|import| !leads_outward(import));
                    let import = from_below.find(|import| words(import).last() == Some(name));
                    return import.map_or(module.clone(), |import| self.home(&module, import));
                }
            }
        }
        module
    }

    fn mutual_uses(&self) -> Vec<String> {
        let uses_of = |(user, paths): (&Module, &Vec<String>)| -> Vec<_> {
            paths.iter().map(|path| (user.clone(), self.home(user, path))).collect()
        };
        let uses: BTreeSet<_> = self.0.iter().flat_map(uses_of).collect();
        let is_mutual = |(a, b): &&(Module, Module)| {
            a < b && !b.starts_with(a) && uses.contains(&(b.clone(), a.clone()))
        };
        uses.iter()
            .filter(is_mutual)
            .map(|(a, b)| format!("{} and {}", a.join("/"), b.join("/")))
            .collect()
    }
}

#[test]
fn no_two_rust_files_use_each_other() {
    for source in CRATES {
        assert_eq!(Crate::read(&root().join(source)).mutual_uses(), [""; 0], "in {source}");
    }
}

#[test]
fn a_use_is_followed_through_braces_and_exports() {
    let files = [
        ("", "pub use a::{One, inner::Two};"),
        ("a", "pub struct One; use crate::b::{self, Three as Other};"),
        ("a inner", "use super::One; fn f() { crate::b::g() }"),
        ("b", "use crate::Two;"),
    ];
    let file = |(module, code)| (words(module).map(String::from).collect(), paths_in(code));
    assert_eq!(Crate(files.map(file).into()).mutual_uses(), ["a/inner and b"]);
}

/// The functions that a C file defines for others. Only a definition starts a line and opens a brace.
fn functions_of(text: &str) -> impl Iterator<Item = &str> {
    let heads =
        text.lines().filter(|line| line.starts_with(char::is_alphabetic) && line.contains(") {"));
    let heads = heads.filter(|line| !line.starts_with("static "));
    heads.filter_map(|line| words(line.split_once('(')?.0).last())
}

#[test]
fn no_two_c_files_of_a_library_use_each_other() {
    let entries = fs::read_dir(root().join("shims/random_number")).unwrap();
    let paths = entries
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension() == Some("c".as_ref()));
    let files: Vec<_> = paths.map(|path| (fs::read_to_string(&path).unwrap(), path)).collect();
    let uses = |user: &str, other: &str| {
        let mut foreign =
            functions_of(other).filter(|&name| functions_of(user).all(|own| own != name));
        foreign.any(|name| user.contains(&format!("{name}(")))
    };
    let mut count = 0;
    for ((a, first), (b, second)) in files.iter().flat_map(|a| files.iter().map(move |b| (a, b))) {
        assert!(!(uses(a, b) && uses(b, a)), "{first:?} and {second:?}");
        count += usize::from(uses(a, b));
    }
    assert!(count > 0, "no call was recognised");
}
