//! The project's own examples. Each checks its results, and fails if they are wrong.

use std::fs;

use crate::common::source;
use crate::programs::under_valgrind;
use crate::sandbox::{Library, Run, build, scratch};

#[test]
fn every_example_runs_and_the_classic_ones_print_the_same_on_sprng() {
    for folder in ["c_examples", "fortran_examples"] {
        let files: Vec<_> =
            fs::read_dir(source(folder)).unwrap().map(|f| f.unwrap().path()).collect();
        assert!(!files.is_empty());
        for file in files {
            let directory = scratch();
            let program = build(directory.path(), file.to_str().unwrap(), &[]);
            let printed = Library::Ours.command(&program).succeed();
            assert!(!printed.stdout.is_empty() && printed.stderr.is_empty(), "{printed:?}");
            if !fs::read_to_string(&file).unwrap().contains("sprng_stream") {
                assert_eq!(Library::Sprng.command(&program).succeed(), printed, "{file:?}");
                under_valgrind(&program, "avx2");
            }
        }
    }
}
