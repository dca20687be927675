//! Damaged and crafted checkpoints, and file systems that refuse.

use sprng::{SprngVersion, Stream};

use crate::common::{classic_entries, hex, old_checkpoints};
use crate::sandbox::{Library, Run, build, scratch};

fn output_of(file: &str, input: &str) -> String {
    let directory = scratch();
    let program = build(directory.path(), file, &[]);
    Library::Ours.command(program).current_dir(&directory).succeed_on(input).stdout
}

#[test]
fn no_damage_makes_unpack_touch_a_guard_page() {
    let mut lines: Vec<_> = old_checkpoints().into_iter().map(|old| old.packed).collect();
    let names = classic_entries().map(|entry| entry.name());
    for name in names.chain(["pmlcg:numbering=sprng5", "philox4x32"]) {
        let child = Stream::open(name, 42, 3, 8).unwrap().spawn(2).unwrap().remove(1);
        let versions = [SprngVersion::V1, SprngVersion::V2, SprngVersion::V5];
        lines.extend(versions.map(|version| hex(&child.pack_for(version).unwrap())));
    }
    let count = output_of("tests/c/stored/guarded_unpack.c", &(lines.join("\n") + "\n"));
    assert_eq!(count.trim().parse(), Ok(lines.len()));
}

#[test]
fn a_refusal_by_the_file_system_is_reported_and_told_from_absence() {
    output_of("tests/c/stored/refusing_files.c", "");
}

#[test]
fn memory_follows_the_size_of_a_checkpoint() {
    output_of("tests/c/stored/loaded_memory.c", "");
}
