//! The jar gives the numbers that the core does.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use sprng::Stream;

use crate::common::{old_checkpoints, source};
use crate::manual;
use crate::sandbox::{PREFIX, Run, make, scratch};

pub static JAR: LazyLock<PathBuf> = LazyLock::new(|| {
    LazyLock::force(&PREFIX);
    make(&["jar".into()]);
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("../java/sprng.jar")
});

/// The draws of `Binding.java`.
fn mixed_draws(name: &str) -> Vec<i64> {
    let (mut rng, mut drawn) = (Stream::open(name, 43, 3, 8).unwrap(), Vec::new());
    for i in 0..1500 {
        drawn.push(rng.next_f64().to_bits() as i64);
        drawn.extend((i % 2 == 0).then(|| i64::from(rng.next_f32().to_bits())));
        drawn.extend((i % 3 == 0).then(|| i64::from(rng.next_i32())));
        drawn.extend((i % 7 == 0).then(|| rng.next_u64() as i64));
        if i % 400 == 399 {
            drawn.push([(); 300].map(|()| rng.next_f64())[299].to_bits() as i64);
            drawn.push([(); 3].map(|()| rng.next_f32())[2].to_bits().into());
            drawn.push([(); 3].map(|()| rng.next_i32())[2].into());
            drawn.push(rng.next_raw() as i64);
            rng.skip(5).unwrap();
        }
    }
    drawn.extend([rng.clone().next_i32(), rng.spawn(1).unwrap()[0].next_i32()].map(i64::from));
    rng.seek_history(3).unwrap();
    drawn.push(rng.next_i32().into());
    drawn
}

#[test]
#[ignore = "`make test-all` runs it"]
fn the_jar_draws_fills_spawns_and_opens_every_checkpoint() {
    let directory = scratch();
    std::fs::copy(&*JAR, directory.path().join("sprng.jar")).unwrap();
    let manual = format!(
        "class Manual {{ static int seed = 42, rank = 1, ranks = 2; static void run() {{ {} }} }}",
        manual::blocks("java").concat()
    );
    std::fs::write(directory.path().join("Manual.java"), manual).unwrap();
    let mut javac = Command::new("javac");
    javac.current_dir(&directory).args(["-Xlint:all", "-Werror", "-cp", "sprng.jar", "-d", "."]);
    javac.arg(source("tests/c/java/Binding.java")).arg("Manual.java").succeed();

    let (names, checkpoints) =
        (["lfg", "lcg64", "philox4x32", "ranlux24", "mrg32k3a", "wh2006"], old_checkpoints());
    let mut java = Command::new("java");
    java.current_dir(&directory).env_remove("LD_LIBRARY_PATH").args([
        "-Xcheck:jni",
        "-cp",
        "sprng.jar:.",
        "Binding",
    ]);
    let printed = java.args(names).args(checkpoints.iter().map(|case| &case.packed)).succeed();
    let expected = (names.map(|name| format!("{:?}", mixed_draws(name))).into_iter())
        .chain(checkpoints.iter().map(|case| format!("{:?}", case.next_ints)));
    assert!(printed.stdout.lines().eq(expected) && printed.stderr.is_empty(), "{}", printed.stderr);
}

#[test]
#[ignore = "`make test-all` runs it"]
fn a_long_call_does_not_hold_up_the_collector() {
    let mut java = Command::new("java");
    java.args(["-XX:+UseSerialGC", "-cp"])
        .arg(&*JAR)
        .arg(source("tests/c/java/Collector.java"))
        .succeed();
}
