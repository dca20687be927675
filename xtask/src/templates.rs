//! The files that fypp makes of `xtask/templates/`.

use std::fmt::Debug;
use std::process::Command;

use cbindgen::Bindings;
use cbindgen::ir::{Constant, ItemContainer, Literal};
use serde_json::{Value, json};
use sprng::distributions::constants;

use crate::files::{Generated, path, read};
use crate::headers::{HEADERS, Header};
use crate::{fortran, rows};

/// The constants of `sprng_constants.h` that are not generators.
fn classic_constants() -> Vec<(String, String)> {
    let header = read("include/sprng_constants.h");
    let defines: Vec<_> = (header.lines())
        .filter_map(|line| line.strip_prefix("#define ")?.split_once(' '))
        .collect();
    let is_generator = |name: &str| name.starts_with("SPRNG_") && name != "SPRNG_DEFAULT";
    let number =
        |value| defines.iter().find(|(name, _)| *name == value).map_or(value, |pair| pair.1);
    (defines.iter().filter(|(name, _)| !is_generator(name) && *name != "CHECK"))
        .map(|&(name, value)| (name.to_lowercase(), number(value).into()))
        .collect()
}

/// Each number as the shortest text that reads back to it.
fn literals<T: Debug>(lists: &[(&str, &[T])]) -> Value {
    let texts = |list: &[T]| list.iter().map(|number| format!("{number:?}")).collect::<Value>();
    lists.iter().map(|&(name, list)| (name, texts(list))).collect()
}

fn variables(headers: &[Bindings]) -> [(&'static str, Value); 8] {
    let constant = |constant: &Constant| match &constant.value {
        Literal::Expr(value) => json!([constant.export_name.to_lowercase(), value]),
        value => panic!("{value:?} is not a number"),
    };
    let structure = |item: &ItemContainer| match item {
        ItemContainer::Struct(one)
            if ["sprng_name", "sprng_description"].contains(&&*one.export_name) =>
        {
            let fields: Vec<_> = one.fields.iter().map(fortran::field).collect();
            Some((one.export_name.clone(), json!(fields)))
        }
        _ => None,
    };
    let generator =
        |entry: &sprng::Entry| json!([entry.name().replace('-', "_"), entry.type_number()]);
    [
        ("CONSTANTS", headers.iter().flat_map(|header| &header.constants).map(constant).collect()),
        (
            "STRUCTURES",
            headers.iter().flat_map(|header| &header.items).filter_map(structure).collect(),
        ),
        ("CLASSIC_CONSTANTS", json!(classic_constants())),
        ("GENERATORS", sprng::catalogue().iter().map(generator).collect()),
        ("ROWS", rows::all().iter().map(rows::Row::for_templates).collect()),
        ("DOUBLES", literals(constants::DOUBLES)),
        ("FLOATS", literals(constants::FLOATS)),
        ("WORDS", literals(constants::WORDS)),
    ]
}

pub fn modules() -> Vec<Generated> {
    let headers: Vec<_> = HEADERS.iter().map(Header::parse).collect();
    // This JSON is also Python, once it has no equals sign for fypp to stop at.
    let define =
        |(name, value): (_, Value)| format!("-D{name}={}", value.to_string().replace('=', "\\x3d"));
    let variables = variables(&headers).map(define);
    let modules = ["classic.f90", "streams.f90", "distributions.f90", "particles.f90", "draws.f90"];
    let generate = |file: &str| {
        let template = format!("xtask/templates/sprng_{file}.fypp");
        let mut fypp = Command::new("fypp");
        fypp.current_dir(path("")).args([
            "-m",
            "itertools",
            "-m",
            "re",
            "-m",
            "textwrap",
            "--no-folding",
        ]);
        let made = fypp.args(&variables).arg(&template).output();
        let made = made.expect("fypp is missing; `make test` installs it");
        assert!(made.status.success(), "{}", String::from_utf8_lossy(&made.stderr));
        let mut text = String::from_utf8(made.stdout).unwrap();
        let mut comment = "//";
        if file.ends_with(".f90") {
            let functions = headers.iter().flat_map(|header| &header.functions);
            let whole = text.replace("   ! INTERFACES", &fortran::interfaces(&text, functions));
            (text, comment) = (whole.lines().map(fortran::folded).collect(), "!");
        }
        let notice = format!("{comment} `make regenerate` writes this file from {template}.\n");
        Generated::whole(format!("include/sprng_{file}"), notice + &text)
    };
    modules.into_iter().chain(["distributions.hpp", "draw.h"]).map(generate).collect()
}
