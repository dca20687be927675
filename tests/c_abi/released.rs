//! Programs written for each release, and the checkpoints that it wrote. `tests/released` has them.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

use crate::common::source;
use crate::java::JAR;
use crate::sandbox::{PREFIX, Run, scratch};

/// A copy of each release's folder.
fn releases() -> Vec<TempDir> {
    let entries =
        fs::read_dir(source("tests/released")).unwrap().map(|entry| entry.unwrap().path());
    let copy = |folder: PathBuf| {
        let copy = scratch();
        Command::new("cp").arg("-R").arg(folder.join(".")).arg(copy.path()).succeed();
        copy
    };
    let copies: Vec<_> = entries.filter(|path| path.is_dir()).map(copy).collect();
    assert!(!copies.is_empty());
    copies
}

fn read(release: &TempDir, file: &str) -> String {
    fs::read_to_string(release.path().join(file)).unwrap()
}

fn shell(release: impl AsRef<Path>, line: &str) -> Command {
    // Cargo builds the library for the tests beside them.
    let rlib = std::env::current_exe().unwrap().with_file_name("libsprng.rlib");
    let mut shell = Command::new("sh");
    shell.current_dir(release).arg(source("tests/released/run.sh")).arg(line);
    shell.env("PREFIX", &*PREFIX).env("RLIB", rlib);
    if line.contains("$JAR") {
        shell.env("JAR", &*JAR);
    }
    shell
}

/// The programs that need more than the compilers of gcc and Rust.
const WITH_OTHER_TOOLS: [&str; 4] = ["gsl", "clhep", "cmake", "java"];

#[test]
fn programs_print_what_they_did() {
    run_programs(|name| !WITH_OTHER_TOOLS.contains(&name));
}

#[test]
#[ignore = "`make test-all` runs it"]
fn programs_for_other_libraries_and_tools_print_what_they_did() {
    run_programs(|name| WITH_OTHER_TOOLS.contains(&name));
}

fn run_programs(is_chosen: impl Fn(&str) -> bool) {
    for release in releases() {
        let list = read(&release, "programs.txt");
        let programs = list.lines().map(|line| line.split_once(' ').unwrap());
        let chosen: Vec<_> = programs.filter(|(name, _)| is_chosen(name)).collect();
        assert!(!chosen.is_empty());
        for (name, line) in chosen {
            let expected = read(&release, &format!("expected/{name}.txt"));
            let printed = shell(&release, line).succeed().stdout;
            let difference = printed.lines().zip(expected.lines()).find(|(new, old)| new != old);
            assert!(printed == expected, "{name} differs, first in {difference:?}");
        }
    }
}

/// Whether all that was in the old JSON is in the new.
fn keeps(new: &Value, old: &Value) -> bool {
    match (new, old) {
        (Value::Object(new), Value::Object(old)) => {
            old.iter().all(|(key, old)| new.get(key).is_some_and(|new| keeps(new, old)))
        }
        (Value::Array(new), Value::Array(old)) => {
            new.len() == old.len() && new.iter().zip(old).all(|(new, old)| keeps(new, old))
        }
        // A p-value's last digits come from the system's mathematical library.
        (Value::Number(new), Value::Number(old)) if old.is_f64() => {
            let [new, old] = [new, old].map(|number| number.as_f64().unwrap());
            (new - old).abs() <= 1e-9 * old.abs()
        }
        _ => new == old,
    }
}

/// The catalogue may gain rows, and a row may gain options, or change their defaults or its fitness.
fn keeps_catalogue(new: &Value, old: &Value) -> bool {
    let options = |row: &Value| -> Vec<String> {
        let options = row["options"].as_str().unwrap().split(", ");
        options.map(|option| option.split('=').next().unwrap().into()).collect()
    };
    let keeps_row = |new: &Value, old: &Value| {
        let mut fixed = old.clone();
        fixed.as_object_mut().unwrap().retain(|key, _| key != "options" && key != "fitness");
        keeps(new, &fixed)
            && new["fitness"].is_string()
            && options(old).iter().all(|option| option.is_empty() || options(new).contains(option))
    };
    let [new, old] = [new, old].map(|rows| rows.as_array().unwrap());
    old.iter().all(|old| new.iter().any(|new| keeps_row(new, old)))
}

#[test]
fn commands_keep_their_flags_and_their_json() {
    for release in releases() {
        let record = format!("\n{}", read(&release, "expected/commands.txt"));
        let records: Vec<_> =
            record.split("\n$ ").skip(1).map(|record| record.split_once('\n').unwrap()).collect();
        assert!(records.iter().map(|(line, _)| *line).eq(read(&release, "commands.txt").lines()));
        for (line, record) in records {
            let (old, code) = record.rsplit_once("exit ").unwrap();
            let (status, printed) = shell(&release, line).finish("");
            assert_eq!(status, code.trim().parse().ok(), "{line}: {}", printed.stderr);
            let new = &printed.stdout;
            let json = |text| serde_json::from_str::<Value>(text).unwrap();
            let is_kept = match line {
                "sprng list --json" => keeps_catalogue(&json(new), &json(old)),
                _ if line.ends_with("--json") => keeps(&json(new), &json(old)),
                _ => new == old,
            };
            assert!(is_kept, "{line} printed\n{new}\nand not\n{old}");
        }
    }
}

#[test]
fn json_may_gain_fields_and_may_lose_or_change_none() {
    let json = |text| serde_json::from_str::<Value>(text).unwrap();
    let old = json(r#"{"a": [{"p": 0.5}], "n": 3}"#);
    assert!(keeps(&json(r#"{"a": [{"p": 0.5, "q": 1}], "n": 3, "m": 4}"#), &old));
    for new in [r#"{"a": [{"q": 0.5}], "n": 3}"#, r#"{"a": [{"p": 0.5001}], "n": 3}"#] {
        assert!(!keeps(&json(new), &old), "{new}");
    }
    assert!(!keeps(&json(r#"{"a": [], "n": 3}"#), &old));
}
