//! Simulations in Geant4, which `make test-geant4` installs.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use crate::adapters::compare_with_mixmax;
use crate::sandbox::{Library, Run, build_with, fresh_directory, scratch, tool};

const MANAGERS: [&str; 3] = ["Serial", "MT", "Tasking"];

fn build(directory: &Path, file: &str) -> PathBuf {
    let prefix = tool("geant4");
    let prefix = prefix.display();
    let flags = format!("-std=c++17 -isystem {prefix}/include -isystem {prefix}/include/Geant4");
    let parts = "run event tracking physicslists processes_core track particles geometry materials \
                 intercoms global ptl";
    let parts: String = parts.split(' ').map(|part| format!(" -lG4{part}")).collect();
    let libraries =
        format!("-lsprng -L{prefix}/lib -Wl,-rpath,{prefix}/lib{parts} -lCLHEP -pthread");
    let [flags, libraries] = [&flags, &libraries].map(|line| line.split(' ').collect::<Vec<_>>());
    build_with(directory, file, &flags, &libraries)
}

fn command(program: &Path) -> Command {
    let mut command = Library::Ours.command(program);
    for (variable, folder) in [
        ("G4LEDATA", "EMLOW8.8"),
        ("G4ENSDFSTATEDATA", "ENSDFSTATE3.0"),
        ("G4LEVELGAMMADATA", "PhotonEvaporation6.1.2"),
    ] {
        command.env(variable, tool(&format!("geant4/share/Geant4/data/{folder}")));
    }
    command.env_remove("G4RUN_MANAGER_TYPE").env_remove("G4FORCENUMBEROFTHREADS");
    command
}

/// A line for each event of two runs. `tests/c/adapters/geant4.cpp` describes the arguments.
fn events(manager: &str, arguments: &str) -> Vec<String> {
    static PROGRAM: LazyLock<PathBuf> =
        LazyLock::new(|| build(&fresh_directory("geant4"), "tests/c/adapters/geant4.cpp"));
    let (directory, mut command) = (scratch(), command(&PROGRAM));
    command.env("G4RUN_MANAGER_TYPE", manager).current_dir(&directory).args(arguments.split(' '));
    let (status, printed) = command.finish("");
    let last = printed.stdout.lines().last();
    assert_eq!((status, &*printed.stderr), (Some(0), ""), "{manager} {arguments}: {last:?}");
    let text = fs::read_to_string(directory.path().join("events")).unwrap();
    let (used, events) = text.split_once('\n').unwrap();
    assert_eq!((used, events.lines().count()), (manager, 120));
    events.lines().map(String::from).collect()
}

fn are_distinct(events: &[String]) -> bool {
    events.iter().collect::<BTreeSet<_>>().len() == events.len()
}

#[test]
#[ignore = "`make test-geant4` runs it"]
fn mixmax17_gives_the_events_of_geant4s_own_engine() {
    for manager in MANAGERS {
        for case in ["plain", "macro", "own-lists"] {
            let ours = events(manager, &format!("mixmax17 42 3 {case}"));
            assert!(are_distinct(&ours), "{manager} {case}");
            assert_eq!(ours, events(manager, &format!("stock 42 2 {case}")), "{manager} {case}");
        }
    }
}

#[test]
#[ignore = "`make test-geant4` runs it"]
fn the_seed_chooses_the_events_and_the_threads_do_not() {
    for generator in ["philox4x32", "xoshiro256x8", "ranlux:level=4", "lcg64"] {
        let run =
            |manager, seed, threads| events(manager, &format!("{generator} {seed} {threads}"));
        for manager in MANAGERS {
            assert!(
                are_distinct(&[run(manager, 42, 2), run(manager, 43, 2)].concat()),
                "{manager}"
            );
        }
        let alone = run("MT", 42, 1);
        for (manager, threads) in [("MT", 4), ("Tasking", 1), ("Tasking", 4)] {
            assert_eq!(run(manager, 42, threads), alone, "{generator} {manager} {threads}");
        }
    }
}

#[test]
#[ignore = "`make test-geant4` runs it"]
fn jobs_with_one_seed_and_their_own_stream_numbers_share_no_event() {
    for manager in MANAGERS {
        let jobs = ["philox4x32 42 2", "philox4x32 42 2 another-job"];
        assert!(are_distinct(&jobs.map(|job| events(manager, job)).concat()), "{manager}");
    }
}

#[test]
#[ignore = "`make test-geant4` runs it"]
fn an_event_that_seeds_itself_is_the_same_under_every_manager() {
    for case in ["own-seeds", "own-lists"] {
        let [serial, threaded, tasking] =
            MANAGERS.map(|manager| events(manager, &format!("philox4x32 42 3 {case}")));
        assert!(are_distinct(&serial) && serial == threaded && serial == tasking, "{case}");
    }
}

#[test]
#[ignore = "`make test-geant4` runs it"]
fn a_saved_state_replays_its_event() {
    for manager in MANAGERS {
        let events = events(manager, "philox4x32 42 3 replay");
        let (first_run, replayed) = events.split_at(events.len() / 2);
        assert!(are_distinct(first_run) && first_run == replayed, "{manager}");
    }
}

#[test]
#[ignore = "`make test-geant4` runs it"]
fn an_earlier_call_or_thread_initialization_changes_no_event() {
    for manager in MANAGERS {
        let plain = events(manager, "philox4x32 42 3");
        for case in ["twice", "own-initialization"] {
            assert_eq!(events(manager, &format!("philox4x32 42 3 {case}")), plain, "{case}");
        }
    }
}

/// With Geant4's own engine too, this manager's events may differ from one run to the next.
#[test]
#[ignore = "`make test-geant4` runs it"]
fn the_workers_of_sub_events_have_the_generator() {
    assert!(are_distinct(&events("SubEvt", "philox4x32 42 2")));
}

#[test]
#[ignore = "`make test-geant4` runs it"]
fn the_example_has_one_answer_under_the_default_manager() {
    let directory = scratch();
    let program = build(directory.path(), "c_examples/adapters/geant4_showers.cpp");
    let [one, three] = ["1", "3"].map(|threads| {
        let printed = command(&program).env("G4FORCENUMBEROFTHREADS", threads).succeed();
        let answer = printed.stdout.split_once("mean deposit ").unwrap().1;
        answer.split(' ').next().unwrap().parse::<u32>().unwrap()
    });
    // An electron loses about 2 MeV in each of its 2 cm.
    assert!(one == three && (3_500_000..5_000_000).contains(&one), "{one} and {three} eV");
}

#[test]
#[ignore = "`make test-geant4` runs it"]
fn scripts_repeat_the_draws_that_the_mixmax_of_geant4_repeats() {
    compare_with_mixmax("geant4");
}
