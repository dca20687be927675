//! Programs for SPRNG 4 and 5 that bring names and classes of their own.

use std::fs;
use std::path::Path;

use super::relinking::{Interface, Object, assert_fortran_prints};
use crate::installation::documented_symbols;
use crate::sandbox::{Run, scratch};
use crate::toolchain::compiler;

/// An object that defines each C name of SPRNG 2.0 that `others` does not, to end the program.
fn traps(directory: &Path, others: &str) -> String {
    let is_free = |name: &String| {
        !name.starts_with("sprng_")
            && !name.ends_with('_')
            && !others.contains(&format!(" {name}(Sprng"))
    };
    let names = documented_symbols().into_iter().filter(is_free);
    let text: String =
        names.map(|name| format!("void {name}(void) {{ __builtin_trap(); }}\n")).collect();
    assert!(text.contains(" make_new_seed(") && text.contains(" checkID("));
    let [file, object] = ["traps.c", "traps.o"].map(|name| directory.join(name));
    fs::write(&file, text).unwrap();
    compiler(&file, &["-c"]).arg("-o").arg(&object).succeed();
    object.display().to_string()
}

#[test]
fn the_c_names_of_version_2_are_the_programs() {
    for (interface, pmlcg) in Interface::WITH_CLASSES {
        let directory = scratch();
        let object = Object::new(directory.path(), interface, "tests/c/drop_in/binding.cpp", &[])
            .with(traps(directory.path(), include_str!("../../c/drop_in/binding.cpp")));
        for is_static in [false, true] {
            object.link("sprng", is_static).succeed();
        }
        let object = Object::new(directory.path(), interface, "tests/c/drop_in/versions.F", &[])
            .with(traps(directory.path(), ""));
        for is_static in [false, true] {
            assert_fortran_prints(object.link("sprng", is_static), "lfg", pmlcg, interface);
        }
    }
}

#[test]
fn a_program_may_derive_a_generator_from_either_header() {
    let builds = [
        (4, "-std=c++98", "1974609207"),
        (5, "-std=c++20", "125290012"),
        (5, "-DONLY_SPRNG_H", ""),
    ];
    for (version, flag, first_of_pmlcg) in builds {
        let (directory, file) = (scratch(), "tests/c/drop_in/own_generator.cpp");
        let object = Object::new(directory.path(), Interface(version), file, &[flag, "-pedantic"]);
        for is_static in [false, true] {
            assert_eq!(object.link("sprng", is_static).succeed().stdout, first_of_pmlcg);
        }
    }
}
