//! `-lsprng_random_number`, under which ranks and threads never share a stream.

use super::calls::{RELINKED, run};
use super::{
    DEFAULT, DISTINCT, Environment, GFORTRAN, SCRIPT_RUNNERS, assert_distinct, draw, play, relink,
    words,
};
use crate::drop_in::mpi::launch;
use crate::installation::shell;
use crate::sandbox::{Printed, scratch};
use crate::toolchain;

const SEED: &str = "serial 0 0 seed 1 43";

fn alone(variables: Environment, script: &str) -> Printed {
    play(&SCRIPT_RUNNERS[1], scratch(), variables, script)
}

/// Each is a stream's number, and an index in it.
#[track_caller]
fn assert_draws(script: &str, expected: &[(u64, u64)]) {
    let expected: Vec<_> = expected.iter().map(|&(t, index)| draw(DEFAULT, t, index)).collect();
    let printed = alone(&[], script);
    assert_eq!(words(&printed)[words(&printed).len() - expected.len()..], expected);
}

#[test]
#[ignore = "`make test-all` runs it"]
fn each_thread_of_each_rank_has_its_own_stream() {
    for generator in ["philox4x32", "lfg", "mcnp2"] {
        let expected: Vec<_> = (0..4).map(|thread| draw(generator, thread, 0)).collect();
        assert_eq!(words(&run(&RELINKED[1], generator, "threads")), expected);
    }
    let slurm = [("SLURM_PROCID", "2"), ("SLURM_STEP_NUM_TASKS", "3"), ("PMIX_RANK", "2")];
    let launched = alone(&slurm, &format!("{SEED};team 2 -1 real8 1 0"));
    assert_eq!(words(&launched), [draw(DEFAULT, 2, 0), draw(DEFAULT, 5, 0)]);

    for mpi in ["openmpi", "mpich"] {
        let wrapper = toolchain::command(&format!("mpif90.{mpi}"));
        let program = relink(wrapper, mpi, &["tests/c/adapters/random_ranks.f90", DISTINCT]);
        // Without the launcher's variable, only Open MPI itself knows the rank.
        let hide = "mv program ranks; echo 'exec env -u OMPI_COMM_WORLD_RANK ./ranks' > program
                    sed -i '1i #!/bin/sh' program; chmod +x program";
        shell(program.parent().unwrap(), hide);
        let printed = launch(mpi, program.parent().unwrap(), 3, "");
        for rank in 0..3 {
            let [main, second] = [rank, 3 + rank].map(|number| draw(DEFAULT, number, 0));
            let line = format!("{rank} {main} {second}");
            assert!(printed.stdout.contains(&line), "{mpi}: {printed:?}");
        }
        assert_eq!(printed.stderr.matches(GFORTRAN).count(), 3, "{mpi}: {printed:?}");
    }
}

#[test]
fn ranks_differ_when_the_launcher_gives_no_count() {
    let script = format!("{SEED};nested 2 -1 real8 2 0");
    let step = [("SLURM_PROCID", "0"), ("SLURM_STEP_NUM_TASKS", "1")];
    for name in ["PALS_RANKID", "PMI_RANK", "PMIX_RANK", "ALPS_APP_PE", "OMPI_COMM_WORLD_RANK"] {
        for inherited in [&[][..], &step] {
            let ranks =
                ["0", "1", "2"].map(|rank| alone(&[&[(name, rank)], inherited].concat(), &script));
            assert_distinct(&ranks.iter().flat_map(words).collect::<Vec<_>>(), 24);
            assert_eq!(ranks[0], alone(&[], &script));
        }
    }
}

#[test]
fn a_seed_that_gfortran_would_share_gets_one_warning() {
    let warnings = |variables, script: &str| {
        let twice = format!("{script};team 2 -1 real8 1 0;{script};serial 0 0 real8 1 0");
        alone(variables, &twice).stderr.matches(GFORTRAN).count()
    };
    let rank = [("PMI_RANK", "1"), ("PMI_SIZE", "2")];
    assert_eq!(warnings(&rank, SEED), 1);
    assert_eq!(warnings(&[], "team 2 -1 seed 1 700"), 1);
    assert_eq!(warnings(&[], "inactive 2 1 seed 1 700"), 1);
    assert_eq!(warnings(&[], &format!("{SEED};brief 0 0 seed 1 700")), 1);
    assert_eq!(warnings(&[], SEED), 0);
    assert_eq!(warnings(&rank, "serial 0 0 init 1 1;team 2 -1 fresh 0 0"), 0);
}

#[test]
fn random_init_keeps_the_ranks_apart_if_it_is_asked_to() {
    let script = "serial 0 0 init 1 0;serial 0 0 init 1 1;team 2 -1 real8 1 0";
    let ranks = ["0", "1"].map(|rank| alone(&[("PMI_RANK", rank), ("PMI_SIZE", "2")], script));
    assert_distinct(&ranks.iter().flat_map(words).collect::<Vec<_>>(), 4);
}

#[test]
fn a_serial_seed_reaches_a_posix_thread_that_drew_first() {
    let (posix, main) = ("pthread 0 1 real8 1 0", "serial 0 0 real8 1 0");
    for start in [posix.into(), format!("{posix};{main}"), format!("{main};{posix}")] {
        assert_draws(&format!("{start};{SEED};{posix};{main}"), &[(1, 0), (0, 0)]);
        let script = format!("{start};{SEED};team 3 -1 real8 1 0;{posix}");
        assert_draws(&script, &[(0, 0), (1, 0), (2, 0), (3, 0)]);
    }
    let displaced = alone(&[], &format!("{SEED};{posix};team 3 -1 real8 1 0;{posix}"));
    assert_distinct(&words(&displaced), 5);
    assert_eq!(words(&displaced)[3], draw(DEFAULT, 2, 0));
}

#[test]
fn a_posix_thread_may_run_the_whole_program_and_leaves_its_stream_to_the_next() {
    assert_draws(
        "pthread 0 1 seed 1 43;pthread 0 1 real8 1 0;brief 0 0 real8 1 0",
        &[(0, 0), (1, 0)],
    );
    assert_draws(&format!("{SEED};brief 0 0 real8 1 0;brief 0 0 real8 1 0"), &[(1, 0), (1, 1)]);
}

#[test]
fn the_threads_go_on_when_the_serial_part_goes_back() {
    let work = "team 2 -1 real8 1 0";
    let script = format!("{SEED};{work};serial 0 0 get 1 0;{work};serial 0 0 put 1 0;{work}");
    assert_draws(&script, &[(0, 1), (1, 2)]);
}
