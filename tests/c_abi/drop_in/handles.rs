//! What a program may do with a handle, and with the state that the boundary shares.

use crate::programs::under_valgrind;
use crate::sandbox::{Library, Run, build, scratch};

#[test]
fn a_stream_may_be_ended_with_free() {
    let directory = scratch();
    let program =
        build(directory.path(), "tests/c/drop_in/freed_handles.c", &["-Wno-use-after-free"]);
    Library::Ours.command(&program).arg("6000").succeed();
    // What a handle points to leaks, as in SPRNG.
    Library::Ours.command("valgrind").args(["-q", "--error-exitcode=99"]).arg(program).succeed();
}

#[test]
fn checked_calls_take_the_handles_of_either_interface() {
    let directory = scratch();
    let program = build(directory.path(), "tests/c/drop_in/checked_handles.c", &[]);
    Library::Ours.command(&program).current_dir(&directory).succeed();
    under_valgrind(&program, "scalar");
}

#[test]
fn a_forked_child_finds_the_simple_stream_and_the_registry_sound() {
    for linking in ["-pie", "-static"] {
        let directory = scratch();
        let program = build(directory.path(), "tests/c/drop_in/simple_forks.c", &[linking]);
        Library::Ours.command(program).succeed();
    }
}
