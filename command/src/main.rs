//! The `sprng` command: see and test any generator, and the independence of its streams.

mod arguments;
mod battery;
mod cycle;
mod generate;
mod inspect;
mod lattice;
mod list;
mod memory;
mod plot;
mod samples;
mod source;
mod terminal;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// See and test random number generators, and the independence of their streams.
#[derive(Parser)]
#[command(name = "sprng", version, max_term_width = 100, after_help = AFTER_HELP)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

const AFTER_HELP: &str = "\
Examples:
  sprng generate mt19937 --seed 42 -n 5
  sprng test quick randu --seed 12345 --report randu.html
  sprng test streams lfg
  sprng lattice custom-lcg:a=69069:c=1:m=2^32
  sprng plot triples randu -o planes.png

The exit status is 0 for success or a pass, 1 for a rejection, and 2 for bad usage,
bad input or too little memory.";

#[derive(Subcommand)]
enum Command {
    List(list::List),
    Generate(generate::Generate),
    Test(battery::Test),
    Lattice(lattice::Lattice),
    Cycle(cycle::Cycle),
    Plot(plot::Plot),
    Inspect(inspect::Inspect),
}

const REJECTED: u8 = 1;
const BAD_USAGE_OR_INPUT: u8 = 2;

fn main() -> ExitCode {
    memory::prepare();
    let outcome = match Arguments::parse().command {
        Command::List(list) => list.run().map(|()| 0),
        Command::Generate(generate) => generate.run().map(|()| 0),
        Command::Test(test) => test.run().map(|passed| if passed { 0 } else { REJECTED }),
        Command::Lattice(lattice) => lattice.run().map(|()| 0),
        Command::Cycle(cycle) => cycle.run().map(|()| 0),
        Command::Plot(plot) => plot.run().map(|()| 0),
        Command::Inspect(inspect) => inspect.run().map(|()| 0),
    };
    ExitCode::from(outcome.unwrap_or_else(|error| {
        terminal::warn(&format!("{error:#}"));
        BAD_USAGE_OR_INPUT
    }))
}
