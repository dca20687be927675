//! Builds and runs programs against either library.

use std::ffi::OsStr;
use std::fs;
use std::io::{Seek, Write};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use tempfile::TempDir;

use crate::common::source;
use crate::toolchain::compiler;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Library {
    Ours,
    Sprng,
}

/// In the order in which they compile.
const MODULES: [&str; 5] = ["particles", "draws", "streams", "distributions", "classic"];

/// The files of the modules that a Fortran program needs.
pub fn modules_for(program: &Path) -> Vec<String> {
    let text = fs::read_to_string(program).unwrap();
    let uses = |name: &str| text.contains(&format!("use sprng_{name}"));
    let needs = |&name: &&str| {
        uses(name)
            || name == "particles" && uses("draws")
            || name == "streams" && uses("distributions")
    };
    MODULES.into_iter().filter(needs).map(|name| format!("sprng_{name}.f90")).collect()
}

/// An installation of this checkout, shared by the tests.
pub static PREFIX: LazyLock<PathBuf> = LazyLock::new(|| {
    let prefix = fresh_directory("prefix");
    make(&["install".into(), format!("PREFIX={}", prefix.display())]);
    prefix
});

/// Debian's library, alone in a directory.
static REFERENCE: LazyLock<PathBuf> = LazyLock::new(|| {
    let library = std::env::var("SPRNG_REFERENCE").unwrap_or("/usr/lib/libsprng.so.2".into());
    let directory = fresh_directory("reference");
    for name in ["libsprng.so", "libsprng.so.2"] {
        std::os::unix::fs::symlink(dependency(&library), directory.join(name)).unwrap();
    }
    directory
});

pub fn fresh_directory(name: &str) -> PathBuf {
    let directory = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    if directory.exists() {
        fs::remove_dir_all(&directory).unwrap();
    }
    fs::create_dir_all(&directory).unwrap();
    directory
}

/// A file from a package that the tests need.
pub fn dependency(path: &str) -> &Path {
    assert!(Path::new(path).exists(), "{path} is missing; the test's make target installs it");
    Path::new(path)
}

/// Cargo's.
pub fn target_directory() -> &'static Path {
    Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap()
}

/// A file that `packaging/test-tools.sh` installs.
pub fn tool(path: &str) -> PathBuf {
    dependency(target_directory().join(path).to_str().unwrap()).into()
}

/// Takes the command that cargo built for the tests, which saves minutes.
pub fn make_command() -> Command {
    static PROGRAM: LazyLock<String> = LazyLock::new(|| {
        // The command is another crate's, so cargo builds it only for that crate's tests.
        let mut cargo = Command::new(source("packaging/cargo.sh"));
        cargo.args("test --locked --workspace --no-run --test command".split(' ')).succeed();
        format!("PROGRAM={}", target_directory().join("debug/sprng").display())
    });
    let command = ["COMMAND=no", &PROGRAM];
    let mut make = Command::new("make");
    make.current_dir(source("")).env_remove("MAKEFLAGS").args(command);
    make
}

pub fn make(arguments: &[String]) {
    make_command().args(arguments).succeed();
}

impl Library {
    pub const BOTH: [Self; 2] = [Self::Ours, Self::Sprng];

    pub fn directory(self) -> PathBuf {
        match self {
            Self::Ours => PREFIX.join("lib"),
            Self::Sprng => REFERENCE.clone(),
        }
    }

    pub fn headers(self) -> PathBuf {
        match self {
            Self::Ours => PREFIX.join("include/sprng"),
            Self::Sprng => dependency("/usr/include/sprng").into(),
        }
    }

    /// Runs a program on this library, within limits: some of SPRNG's faults run away.
    pub fn command(self, program: impl AsRef<OsStr>) -> Command {
        let mut command = Command::new("sh");
        command.args(["-c", r#"ulimit -v 8000000; exec timeout 240 "$@""#, "sh"]).arg(program);
        command.env("LD_LIBRARY_PATH", self.directory());
        command.env_remove("SPRNG_COMPAT").env_remove("SPRNG_SIMD").env_remove("SPRNG_GENERATOR");
        command
    }
}

#[derive(Debug, PartialEq)]
pub struct Printed {
    pub stdout: String,
    pub stderr: String,
}

pub trait Run {
    /// The exit code, or `None` after a signal.
    fn finish(&mut self, input: &str) -> (Option<i32>, Printed);

    fn succeed_on(&mut self, input: &str) -> Printed;

    fn succeed(&mut self) -> Printed {
        self.succeed_on("")
    }
}

impl Run for Command {
    fn finish(&mut self, input: &str) -> (Option<i32>, Printed) {
        let mut stdin = tempfile::tempfile().unwrap();
        stdin.write_all(input.as_bytes()).unwrap();
        stdin.rewind().unwrap();
        let output = self.stdin(stdin).output().unwrap_or_else(|error| {
            panic!(
                "cannot run {:?}: {error}; the test's make target installs it",
                self.get_program()
            )
        });
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into());
        (output.status.code(), Printed { stdout, stderr })
    }

    fn succeed_on(&mut self, input: &str) -> Printed {
        let (code, printed) = self.finish(input);
        let Printed { stdout, stderr } = &printed;
        assert!(code == Some(0), "{self:?} ended with {code:?}\n{stdout:.2000}\n{stderr}");
        printed
    }
}

/// Builds a source file of the project, with our headers, for either library.
pub fn build(directory: &Path, file: &str, flags: &[&str]) -> PathBuf {
    build_with(directory, file, flags, &["-lsprng", "-lm", "-ldl", "-pthread"])
}

pub fn build_with(directory: &Path, file: &str, flags: &[&str], libraries: &[&str]) -> PathBuf {
    let file = source(file);
    let program = directory.join(file.file_stem().unwrap());
    let modules = modules_for(&file).into_iter().map(|name| Library::Ours.headers().join(name));
    let modules: Vec<_> = modules.collect();
    let mut flags = flags.to_vec();
    if file.extension().is_some_and(|extension| extension == "f90") {
        flags.extend(modules.iter().map(|module| module.to_str().unwrap()));
    }
    let mut command = compiler(&file, &flags);
    command.current_dir(directory).arg("-I").arg(Library::Ours.headers());
    command.arg("-L").arg(Library::Ours.directory()).arg("-o").arg(&program);
    command.args(libraries).succeed();
    program
}

/// A directory outside the checkout, which goes when the test ends.
pub fn scratch() -> TempDir {
    tempfile::tempdir().unwrap()
}
