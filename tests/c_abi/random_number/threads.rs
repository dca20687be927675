//! What both libraries promise of threads and ranks.

use std::path::Path;

use super::{
    BOTH, DEFAULT, GFORTRAN, SCRIPT_RUNNERS, assert_distinct, command, draw, play, relink,
    relink_both, words,
};
use crate::drop_in::mpi::launch;
use crate::sandbox::{Run, scratch};
use crate::toolchain;

#[test]
fn one_seed_gives_one_output_however_the_threads_race() {
    let programs = relink_both("teams", &["tests/c/adapters/random_teams.f90"]);
    let run = |program: &Path, mode, generator| {
        command(program).arg(mode).env("SPRNG_GENERATOR", generator).succeed()
    };
    for program in &programs {
        for (mode, count) in
            [("alternating", 120), ("inactive", 80), ("nested", 100), ("inner", 140)]
        {
            let first = run(program, mode, "");
            assert_distinct(&words(&first), count);
            for _ in 0..20 {
                assert_eq!(run(program, mode, ""), first, "{mode}");
            }
        }
        // Two POSIX threads each lead a team, so the threads' numbers come twice.
        assert_distinct(&words(&run(program, "rivals", "")), 160);
        let seedless = run(program, "nested", "mrg32k3a:state=1/2/3/4/5/6");
        assert_distinct(&words(&seedless), 100);
        assert_eq!(seedless.stderr.matches("ignores seeds").count(), 1, "{seedless:?}");
    }
    let round = |n| [(0, 2 * n), (1, 2 * n), (2, n), (3, n), (0, 2 * n + 1), (1, 2 * n + 1)];
    let going_on: Vec<_> = (0..20).flat_map(round).map(|(t, n)| draw(DEFAULT, t, n)).collect();
    assert_eq!(words(&run(&programs[1], "alternating", "")), going_on);
}

#[test]
fn the_threads_of_a_restarted_job_draw_fresh_numbers() {
    let (seed, work) = ("serial 0 0 seed 1 43", "team 3 -1 real8 5 0");
    let (get, put) = ("serial 0 0 get 1 0", "serial 0 0 put 1 0");
    for runner in &*SCRIPT_RUNNERS {
        // Many programs put their seed before they look for a checkpoint.
        for restart in [put.into(), format!("{seed};{put}")] {
            let directory = scratch();
            let jobs = [seed, &restart, &restart, &restart]
                .map(|start| play(runner, &directory, &[], &format!("{start};{work};{get}")));
            assert_distinct(&jobs.iter().flat_map(words).collect::<Vec<_>>(), 60);
            assert_eq!(words(&jobs[3])[0], draw(DEFAULT, 0, 15));
        }
        let detour = |seed| format!("{get};serial 0 0 seed 1 {seed};{work};{put};{work}");
        let script = format!("{seed};{work};{};{}", detour(7), detour(8));
        assert_distinct(&words(&play(runner, scratch(), &[], &script)), 75);
    }
}

#[test]
fn threads_that_keep_their_own_states_resume_exactly() {
    let work = "team 3 -1 real8 2 0";
    for runner in &*SCRIPT_RUNNERS {
        let directory = scratch();
        let script = format!("serial 0 0 seed 1 43;{work};team 3 -1 get 0 0;{work}");
        let whole = play(runner, &directory, &[], &script);
        let (serial, each) = ("serial 0 0 put 0 0", "team 3 -1 put 0 0");
        for restart in [each.into(), format!("{serial};{each}"), format!("{each};{serial}")] {
            let resumed = play(runner, &directory, &[], &format!("{restart};{work}"));
            assert_eq!((words(&resumed), &*resumed.stderr), (words(&whole)[6..].into(), ""));
        }
    }
}

#[test]
fn random_init_gives_every_rank_the_same_numbers_if_it_is_asked_to() {
    let script = "serial 0 0 init 1 0;serial 0 0 get 1 0;team 2 -1 real8 2 0;serial 0 0 get 2 0;\
                  serial 0 0 fresh 0 0;serial 0 0 put 2 0;serial 0 0 real8 1 0;\
                  serial 0 0 put 1 0;serial 0 0 real8 3 0";
    for runner in &*SCRIPT_RUNNERS {
        let alone = play(runner, scratch(), &[], script);
        let draws = words(&alone);
        assert_distinct(&draws[..5], 5);
        assert_eq!(draws[5..], [draws[0], draws[1], draws[4]]);
        for rank in ["0", "1", "2"] {
            let variables = [("PMI_RANK", rank), ("PMI_SIZE", "3")];
            assert_eq!(play(runner, scratch(), &variables, script), alone);
            assert_eq!(play(runner, scratch(), &variables[..1], script), alone);
        }
    }
}

#[test]
#[ignore = "`make test-all` runs it"]
fn random_init_does_so_for_the_images_of_opencoarrays() {
    for library in BOTH {
        let file = "tests/c/adapters/random_images.f90";
        let arguments = ["-fcoarray=lib", file, library, "-lcaf_mpich"];
        let program = relink(toolchain::command("mpif90.mpich"), "images", &arguments);
        let printed = launch("mpich", program.parent().unwrap(), 2, "");
        let [shared, own] = ["shared:", "own:"].map(|label| {
            words(&printed).into_iter().filter(|word| word.starts_with(label)).collect::<Vec<_>>()
        });
        assert_eq!(shared[0], shared[1], "{library}");
        assert_distinct(&own, 2);
        assert!(!printed.stderr.contains("sprng"), "{printed:?}");
    }
}

#[test]
#[ignore = "`make test-all` runs it"]
fn under_gfortrans_rules_a_seed_gives_the_same_numbers_on_any_rank_or_thread() {
    let task = |thread| format!("team 3 {thread} seed 1 43;team 3 {thread} real8 1 0");
    let printed = play(&SCRIPT_RUNNERS[0], scratch(), &[], &[2, 0, 1].map(task).join(";"));
    assert_eq!((words(&printed), &*printed.stderr), (vec![&*draw(DEFAULT, 0, 0); 3], ""));

    let arguments = ["tests/c/adapters/random_ranks.f90", GFORTRAN];
    let program = relink(toolchain::command("mpif90.mpich"), "same-ranks", &arguments);
    let printed = launch("mpich", program.parent().unwrap(), 2, "").stdout;
    let firsts = format!("{} {}", draw(DEFAULT, 0, 0), draw(DEFAULT, 1, 0));
    assert_eq!(printed.matches(&firsts).count(), 2, "{printed}");
}
