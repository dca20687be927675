//! The libraries, as other projects' builds take them.

use std::fs;
use std::process::Command;

use super::relinking::{Interface, Object};
use crate::common::classic_entries;
use crate::sandbox::{Library, PREFIX, Run, scratch};
use crate::toolchain::Language;

#[test]
fn the_archives_that_sprng_has_can_be_copied() {
    let mut libraries: Vec<_> = classic_entries().map(|entry| (1, entry.name())).collect();
    libraries.extend([2, 4, 5].map(|version| (version, "sprng")));
    for (version, name) in libraries {
        let (directory, interface) = (scratch(), Interface(version));
        let object = Object::new(directory.path(), interface, "tests/c/drop_in/versions.c", &[]);
        let arguments = ["2", "43", "0"];
        let in_place = object.link(name, false).args(arguments).succeed();

        let (copy, program) = (directory.path().join("copy.a"), directory.path().join("vendored"));
        fs::copy(interface.root().join(format!("lib/lib{name}.a")), &copy).unwrap();
        let mut link = Language::Cpp.command();
        link.args(["-static", "-Wl,--fatal-warnings", "-o"]).args([&program, &object.path, &copy]);
        link.succeed();
        assert_eq!(Library::Ours.command(program).args(arguments).succeed(), in_place);
    }
}

/// The linker then drops the core, and meets it again as something that the thin library needs.
#[test]
fn a_program_that_calls_only_a_thin_library_links_silently() {
    for interface in [1, 4, 5].map(Interface) {
        let directory = scratch();
        let mut link = Language::Fortran.command();
        link.current_dir(&directory).args(["-ffree-form", "-xf95", "-", "-Wl,--as-needed"]);
        link.args(interface.link_flags(interface.plain_library()));
        let program = "integer, external :: fget_rn_int_sim\nprint *, fget_rn_int_sim()\nend\n";
        assert_eq!(link.succeed_on(program).stderr, "");
    }
}

#[test]
#[ignore = "`make test-all` runs it"]
fn cmake_heeds_both_ends_of_a_range() {
    let version = env!("CARGO_PKG_VERSION");
    let requests = [
        ("", true),
        ("0.0.1", true),
        ("999", false),
        ("@ EXACT", true),
        ("0.0.1 EXACT", false),
        ("0.0.1...<@", false),
        ("0.0.1...@", true),
        ("0.0.1...0.0.9", false),
        ("@...<999", true),
        ("998...999", false),
    ];
    let mut text = String::from("cmake_minimum_required(VERSION 3.19)\nproject(user NONE)\n");
    for (request, _) in requests {
        let request = request.replace('@', version);
        text += &format!("find_package(sprng {request} QUIET NO_DEFAULT_PATH PATHS ${{ROOT}})\n");
        text += "message(${sprng_FOUND})\n";
    }
    let directory = scratch();
    fs::write(directory.path().join("CMakeLists.txt"), text).unwrap();
    let mut cmake = Command::new("cmake");
    cmake.current_dir(&directory).arg(format!("-DROOT={}", PREFIX.display())).args(["-B", "build"]);
    let printed = cmake.succeed().stderr;
    let found = requests.iter().zip(printed.lines()).map(|((text, _), line)| (*text, line == "1"));
    assert_eq!(found.collect::<Vec<_>>(), requests);
}
