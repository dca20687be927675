//! SPRNG's interfaces, and changing a program's generator without recompiling it.

use std::path::{Path, PathBuf};
use std::process::Command;

use sprng::{Fitness, SprngVersion, Stream, catalogue};

use crate::common::{entry, hex, old_checkpoints, source, unhex};
use crate::programs::under_valgrind;
use crate::sandbox::{Library, PREFIX, Printed, Run, scratch};
use crate::toolchain::{Language, compiler};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interface(pub u8);

impl Interface {
    pub const ALL: [Self; 3] = [Self(1), Self(2), Self(5)];
    /// These two differ only in their packed bytes, and in what `pmlcg` is.
    pub const WITH_CLASSES: [(Self, &str); 2] =
        [(Self(4), "pmlcg"), (Self(5), "pmlcg:numbering=sprng5")];

    /// The directory that an old makefile is pointed at.
    pub fn root(self) -> PathBuf {
        if self.0 == 2 { PREFIX.clone() } else { PREFIX.join(format!("lib/sprng/{}", self.0)) }
    }

    pub fn headers(self) -> PathBuf {
        self.root().join(if self.0 == 2 { "include/sprng" } else { "include" })
    }

    pub fn compile_flags(self) -> [String; 2] {
        [format!("-I{}", self.headers().display()), format!("-DVERSION={}", self.0)]
    }

    pub fn link_flags(self, library: &str) -> [String; 3] {
        let directory = self.root().join("lib").display().to_string();
        [format!("-L{directory}"), format!("-Wl,-rpath,{directory}"), format!("-l{library}")]
    }

    /// The library of a program that does not swap. For SPRNG 1.0, it is `lcg`'s.
    pub fn plain_library(self) -> &'static str {
        if self.0 == 1 { "lcg" } else { "sprng" }
    }

    fn format(self) -> SprngVersion {
        match self.0 {
            1 => SprngVersion::V1,
            5 => SprngVersion::V5,
            _ => SprngVersion::V2,
        }
    }
}

/// A test program, compiled once.
pub struct Object {
    interface: Interface,
    pub path: PathBuf,
    others: Vec<String>,
    linker: Language,
}

impl Object {
    pub fn new(directory: &Path, interface: Interface, file: &str, flags: &[&str]) -> Self {
        let (path, is_fortran) = (directory.join("program.o"), file.ends_with(".F"));
        let is_cpp = interface.0 >= 4 && !is_fortran;
        let flags = [flags, if is_cpp { &["-xc++"] } else { &[] }].concat();
        compiler(&source(file), &flags)
            .args(interface.compile_flags())
            .args(["-c", "-o"])
            .arg(&path)
            .succeed();
        Self {
            interface,
            path,
            others: Vec::new(),
            linker: if is_cpp { Language::Cpp } else { Language::of(file) },
        }
    }

    /// Adds an object to the link.
    pub fn with(mut self, other: String) -> Self {
        self.others.push(other);
        self
    }

    pub fn link(&self, library: &str, is_static: bool) -> Command {
        let program = self.path.with_extension("");
        let mut link = self.linker.command();
        link.arg(&self.path)
            .args(&self.others)
            .args(is_static.then_some("-Wl,-Bstatic"))
            .args(self.interface.link_flags(library));
        link.args(["-Wl,-Bdynamic,--fatal-warnings", "-o"]).arg(&program).succeed();
        self.run()
    }

    /// The program that was last linked.
    fn run(&self) -> Command {
        let program = self.path.with_extension("");
        let mut command = Library::Ours.command(&program);
        command.env_remove("LD_LIBRARY_PATH").current_dir(program.parent().unwrap());
        command
    }
}

/// What the programs print first: the simple interface's first integer without an init and with
/// one, then those of stream 3 of 8 and of its second child. Also that stream, packed.
fn expected(default: &str, name: &str, seed: u64, interface: Interface) -> (String, Vec<u8>) {
    let mut stream = Stream::open(name, seed, 3, 8).unwrap();
    let [by_default, simple] = [(default, 0), (name, seed)]
        .map(|(name, seed)| Stream::open(name, seed, 0, 1).unwrap().next_i32());
    let (first, packed) = (stream.next_i32(), stream.pack_for(interface.format()).unwrap());
    let child = stream.spawn(2).map_or(-1, |mut children| children[1].next_i32());
    (format!("{by_default} {simple} {first} {child} "), packed)
}

#[track_caller]
fn assert_prints(printed: &Printed, default: &str, name: &str, seed: u64, interface: Interface) {
    let (numbers, packed) = expected(default, name, seed, interface);
    assert!(
        printed.stdout.starts_with(&format!("{numbers}{}\n", hex(&packed))),
        "{name}: {printed:?}"
    );
    assert!(
        entry(name).type_number() < 100 || printed.stdout.contains(name),
        "{name}: {printed:?}"
    );
}

/// For `versions.F`, which also continues a stream.
#[track_caller]
pub fn assert_fortran_prints(
    mut program: Command,
    default: &str,
    name: &str,
    interface: Interface,
) {
    let (case, (numbers, packed)) = (&old_checkpoints()[0], expected(default, name, 43, interface));
    std::fs::write(program.get_current_dir().unwrap().join("packed"), unhex(&case.packed)).unwrap();
    let next = case.next_ints[0];
    assert_eq!(
        program.succeed().stdout.trim(),
        format!("{numbers}{} {next} {next}", packed.len()),
        "{name}"
    );
}

fn relinkable() -> impl Iterator<Item = &'static str> {
    let fit = catalogue()
        .iter()
        .filter(|entry| entry.fitness() != Fitness::Unfit && !entry.is_quasi_random());
    fit.map(|entry| entry.name()).filter(|&name| name != "entropy")
}

#[test]
fn one_object_gives_each_generators_stream() {
    for (interface, stem) in [(Interface(1), ""), (Interface(2), "sprng_")] {
        let directory = scratch();
        let object = Object::new(
            directory.path(),
            interface,
            "tests/c/drop_in/versions.c",
            &["-DCHECK_POINTERS"],
        );
        for name in relinkable() {
            // Only SPRNG 1.0's own six heed the parameter.
            let heeds_param = interface.0 == 1 && entry(name).params() > 1;
            let with_param = if heeds_param { format!("{name}:param=1") } else { name.into() };
            for is_static in
                [false, true].into_iter().take(if entry(name).type_number() < 103 { 2 } else { 1 })
            {
                let printed = object
                    .link(&format!("{stem}{name}"), is_static)
                    .args(["77", "43", "1"])
                    .succeed();
                assert_prints(&printed, name, &with_param, 43, interface);
            }
        }
    }
}

#[test]
fn one_fortran_object_does_too_with_either_count_of_underscores() {
    let builds = [
        (1, "", "-fno-second-underscore"),
        (1, "", "-fsecond-underscore"),
        (2, "sprng_", "-DCHECK_POINTERS"),
    ];
    for (version, stem, flag) in builds {
        let (directory, interface) = (scratch(), Interface(version));
        let object =
            Object::new(directory.path(), interface, "tests/c/drop_in/versions.F", &[flag]);
        for (name, is_static) in
            [("lcg", false), ("lcg", true), ("pmlcg", false), ("mixmax17", true)]
        {
            assert_fortran_prints(
                object.link(&format!("{stem}{name}"), is_static),
                name,
                name,
                interface,
            );
        }
    }
}

#[test]
fn the_libraries_are_thin_but_for_the_archives_that_link_alone() {
    let sizes = Command::new("find")
        .arg(PREFIX.join("lib"))
        .args(["-type", "f", "!", "-path", "*/include/*", "-size", "+100k", "-printf", "%f\n"])
        .succeed();
    let mut large: Vec<_> = sizes.stdout.lines().collect();
    large.sort_unstable();
    let whole = "libcmrg.a liblcg.a liblcg64.a liblfg.a libmlfg.a libpmlcg.a";
    let main = "libsprng.a ".repeat(3);
    let for_fortran = "libsprng_gfortran.a libsprng_random_number.a";
    let expected = format!("core.o {whole} {main}libsprng.so.2 {for_fortran}");
    assert_eq!(large.join(" "), expected);
}

#[test]
fn programs_for_4_and_5_get_their_streams_and_their_bytes() {
    let directory = scratch();
    for (interface, pmlcg) in Interface::WITH_CLASSES {
        let object = Object::new(directory.path(), interface, "tests/c/drop_in/versions.c", &[]);
        for is_static in [false, true] {
            object.link("sprng", is_static);
            for name in ["lfg", "lcg", "lcg64", "cmrg", "mlfg", pmlcg, "philox4x32"] {
                let kind = entry(name).type_number().to_string();
                let printed = object.run().args([&kind, "43", "0"]).succeed();
                assert_prints(&printed, "lfg", name, 43, interface);
            }
        }
        for flag in ["-DCHECK_POINTERS", "-fsecond-underscore"] {
            let object =
                Object::new(directory.path(), interface, "tests/c/drop_in/versions.F", &[flag]);
            for is_static in [false, true] {
                assert_fortran_prints(object.link("sprng", is_static), "lfg", pmlcg, interface);
            }
        }
    }
    let interface = Interface(5);
    let object =
        Object::new(directory.path(), interface, "tests/c/drop_in/classes.cpp", &["-std=c++98"]);
    object.link("sprng", false).succeed();
    under_valgrind(&object.path.with_extension(""), "scalar");
}

#[test]
fn every_old_checkpoint_opens_through_every_interface() {
    for interface in Interface::ALL {
        let directories = [scratch(), scratch()];
        let [mut c, mut fortran] =
            [("tests/c/drop_in/versions.c", 0), ("tests/c/drop_in/versions.F", 1)].map(
                |(file, index)| {
                    Object::new(directories[index].path(), interface, file, &[])
                        .link(interface.plain_library(), false)
                },
            );
        for case in old_checkpoints() {
            let [first, second, third] = case.next_ints;
            assert_eq!(
                c.succeed_on(&case.packed).stdout,
                format!("{first} {second} {third} ").repeat(2)
            );
            std::fs::write(directories[1].path().join("packed"), unhex(&case.packed)).unwrap();
            assert!(fortran.succeed().stdout.trim().ends_with(&format!(" {first} {first}")));
        }
    }
}

#[test]
fn the_environment_swaps_the_generator_and_says_so_once() {
    for interface in Interface::ALL {
        let directory = scratch();
        let object = Object::new(directory.path(), interface, "tests/c/drop_in/versions.c", &[]);
        let run = |name: &str, seed: u64| {
            let mut program = object.link(interface.plain_library(), false);
            program.env("SPRNG_GENERATOR", name).args(["1", &seed.to_string(), "5"]).finish("")
        };
        // A seed that the generator refuses gives way to one above 2^31.
        let cases = [
            ("ranlux:level=4", 43, 43),
            ("cmrg", 42, 42),
            ("mcnp1", 42, 43 + (1 << 31)),
            ("wh2006", 2_147_483_579, 2_147_483_580 + (1 << 31)),
        ];
        for (name, seed, used) in cases {
            let (_, printed) = run(name, seed);
            assert_prints(&printed, name, name, used, interface);
            assert_eq!(printed.stderr.matches(&format!("replaced by {name}\n")).count(), 1);
        }
        let (code, printed) = run("phlox4x32", 43);
        assert!(
            code == Some(3) && printed.stderr.contains("SPRNG_GENERATOR: unknown generator"),
            "{printed:?}"
        );
    }
}

#[test]
fn the_script_reruns_transport_on_six_generators() {
    let printed = Command::new(source("c_examples/relink.sh")).arg(&*PREFIX).succeed();
    let figures = |line: &str| {
        [3, 5].map(|field| line.split_whitespace().nth(field).unwrap().parse::<f64>().unwrap())
    };
    let rows: Vec<_> = printed.stdout.lines().map(figures).collect();
    assert!(rows.len() == 7 && rows.iter().all(|[k, error]| (k - 1.0).abs() < *error));
    assert!(rows.windows(2).all(|pair| pair[0] != pair[1]) && rows[6][1] < rows[0][1] / 2.0);
}
