//! The `sprng` command, as a user runs it.

#[path = "../../../tests/common/mod.rs"]
mod common;
mod deep;
mod expansions;
mod generate;
mod input;
mod inspect;
mod integers;
mod memory;
mod nist;
mod pictures;
mod results;
mod structure;
mod suites;

use std::io::{Seek, Write};
use std::process::{Command, Output};

use serde_json::Value;

/// The command with these arguments, which have spaces between them.
fn sprng(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_sprng"));
    command.args(arguments.split_whitespace()).env_remove("SPRNG_COMPAT");
    command
}

trait Run {
    fn reading(&mut self, stdin: &[u8]) -> &mut Self;

    fn ends_with(&mut self, status: i32) -> Output;

    fn bytes(&mut self) -> Vec<u8> {
        self.ends_with(0).stdout
    }

    fn text(&mut self) -> String {
        String::from_utf8(self.bytes()).unwrap()
    }

    /// Checks that the status goes with the verdict, if there is one.
    fn json(&mut self) -> Value;

    /// Checks that it is refused, in words that hold `cause`.
    fn refuses(&mut self, cause: &str) {
        let message = String::from_utf8(self.ends_with(2).stderr).unwrap();
        assert!(message.contains(cause), "no {cause:?} in {message:?}");
    }
}

impl Run for Command {
    fn reading(&mut self, stdin: &[u8]) -> &mut Self {
        let mut file = tempfile::tempfile().unwrap();
        file.write_all(stdin).unwrap();
        file.rewind().unwrap();
        self.stdin(file)
    }

    fn ends_with(&mut self, status: i32) -> Output {
        let output = self.output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(status), "{self:?}: {message}");
        output
    }

    fn json(&mut self) -> Value {
        let output = self.arg("--json").output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        let json: Value = serde_json::from_slice(&output.stdout)
            .unwrap_or_else(|_| panic!("{self:?} gave no JSON: {message}"));
        assert_eq!(output.status.code(), Some((json["verdict"] == "reject").into()), "{message}");
        json
    }
}

fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

#[test]
fn the_list_is_the_catalogue() {
    let (json, text) = (sprng("list").json(), sprng("list").text());
    let names: Vec<_> = sprng::catalogue().iter().map(sprng::Entry::name).collect();
    assert_eq!(list(&json).iter().map(|row| &row["name"]).collect::<Vec<_>>(), *names);
    assert!(text.lines().skip(1).map(|line| line.split(' ').next().unwrap()).eq(names));
}

#[test]
fn bad_usage_names_its_cause() {
    let cases = [
        ("generate filox4x32", "the nearest is philox4x32"),
        ("generate mcnp1 --seed 2", "is even"),
        ("generate lcg -n 1.5", "whole number"),
        ("generate lcg -d normal:sd=-1", "normal: "),
        ("generate lcg -d normal:sigma=1", "no option \"sigma\""),
        ("generate lcg -d gamma -f raw", "text or f64"),
        ("generate lcg --by history", "--by needs --streams"),
        ("generate randu --seed 0 -f raw", "every bit is constant"),
        ("test quik lcg", "quick, standard"),
        ("test quick", "<GEN>"),
        ("test quick lcg --input -", "cannot be used"),
        ("test gap lcg --dim 3", "gap takes no --dim"),
        ("test quick lcg -n 99999", "at least 100000 numbers"),
        ("test cube lcg --dim 10 --bins 100", "limit, which is 2^24 cells"),
        ("test serial lcg --dim 25", "limit, which is 2^24 cells"),
        ("test permutation lcg --dim 30", "3 to 10"),
        ("test nist lcg -n 1e12", "limit of 10^7 bits"),
        ("test deep lcg -n 1e6", "deep needs at least"),
        ("test deep lcg --dim 3", "deep takes no --dim"),
        ("test deep lcg --bits 7", "needs 8 random bits"),
        ("test deep lcg --bits 54", "--bits is at most 53"),
        ("test deep mcnp2 --by spawn-wide", "cannot spawn"),
        ("test quick lcg --bits 33", "except for deep"),
        ("test streams lcg --streams 60000", "limit is 1024 streams"),
        ("test streams mcnp2 --by spawn-wide", "cannot spawn"),
        ("test mean --input no/such/file", "cannot open no/such/file"),
        ("test mean lcg --report no/such/page.html", "no such folder"),
        ("lattice mt19937", "not a linear congruential"),
        ("lattice randu --seed 0x40000000", "settles on 1073741824"),
        ("cycle mt19937", "2^19937 - 1"),
        ("cycle quadratic --limit 1000", "--limit"),
        ("cycle randu --all", "2^26 states"),
        ("plot pairs lcg -o pairs.jpg", ".png or .svg"),
        ("plot bitmap lcg --zoom 2", "bitmap takes no --zoom"),
    ];
    for (arguments, cause) in cases {
        sprng(arguments).refuses(cause);
    }
}

#[test]
fn an_option_that_has_no_effect_is_pointed_out() {
    let directory = tempfile::tempdir().unwrap();
    let numbers = sprng("generate lcg -n 2e4").bytes();
    let cases = [
        ("test mean -i - --streams 4", "--streams has no effect"),
        ("plot pairs -i - --streams 4", "--streams has no effect"),
        ("plot pairs lcg --bits 8", "--bits has no effect"),
        ("test between -i - --streams 4", ""),
        ("test mean -i - --records none", ""),
    ];
    for (arguments, warning) in cases {
        let output = sprng(arguments).current_dir(&directory).reading(&numbers).ends_with(0);
        let message = String::from_utf8(output.stderr).unwrap();
        let is_right = message.contains(warning) && message.is_empty() == warning.is_empty();
        assert!(is_right, "{arguments}: {message}");
    }
}

/// util-linux's `script` lends it a terminal.
#[test]
fn progress_shows_on_a_terminal_only() {
    let arguments = "generate ranlux -f f64 -n 2^40";
    let slowly = |seconds| {
        format!(
            "{} {arguments} | (sleep {seconds}; head -c 1000000 >/dev/null)",
            env!("CARGO_BIN_EXE_sprng")
        )
    };
    let mut terminal = Command::new("script");
    terminal.env("TERM", "xterm").env_remove("NO_COLOR").args(["-qec", &slowly(2), "/dev/null"]);
    assert!(terminal.text().contains("writing"));
    assert!(Command::new("sh").args(["-c", &slowly(1)]).ends_with(0).stderr.is_empty());
}
