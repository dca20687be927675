//! What the targets share.

pub mod forgery;
mod memory;

use std::path::PathBuf;
use std::sync::LazyLock;

pub use memory::within_memory;
use sprng::{Error, Fitness, SprngVersion, Stream};
use tempfile::TempDir;

pub const MAX_PACKED_LENGTH: usize = 24_000;
pub const VERSIONS: [SprngVersion; 3] = [SprngVersion::V1, SprngVersion::V2, SprngVersion::V5];

/// A refusal is fine, unless it stands for a bug.
pub fn accepted<T>(result: sprng::Result<T>) -> Option<T> {
    result.inspect_err(|error| assert!(!matches!(error, Error::Internal | Error::OutOfMemory))).ok()
}

/// Whether it has no jump, and so takes a second to move far.
fn steps(stream: &Stream) -> bool {
    accepted(stream.recurrence()).flatten().is_some_and(|recurrence| !recurrence.can_jump())
}

/// Whether each of its draws is such a move.
pub fn is_slow(stream: &Stream) -> bool {
    steps(stream) && stream.step_size() > 1000
}

/// It packs in every format, within the limit, and each opens to the same stream.
fn assert_reopens(stream: &Stream) {
    let ours = stream.pack().unwrap();
    let mut all = VERSIONS.map(|version| stream.pack_for(version).unwrap()).to_vec();
    all.retain(|packed| *packed != ours);
    let next = |mut stream: Stream| (!is_slow(&stream)).then(|| stream.next_raw());
    let expected = next(stream.clone());
    for packed in all.iter().chain([&ours]) {
        assert!(packed.len() <= MAX_PACKED_LENGTH, "{stream:?} takes {} bytes", packed.len());
        let copy = Stream::unpack(packed).unwrap();
        assert!(*packed != ours || copy.pack().unwrap() == ours);
        assert_eq!(next(copy), expected, "{stream:?}");
    }
}

/// What must hold for any stream that the library accepts. The input chooses among the moves.
pub fn exercise(mut stream: Stream, input: &[u8]) {
    let entry = stream.entry();
    if entry.name() == "entropy" {
        return;
    }
    assert_reopens(&stream);
    if is_slow(&stream) {
        return;
    }
    let is_whole = stream.step_size() == 1;
    let numbers = &mut [0.0; 70][..if is_whole { 70 } else { 2 }];
    stream.fill_f64(numbers);
    assert!(numbers.iter().all(|u| (0.0..1.0).contains(u)));
    if is_whole {
        // Enough to earn a block. A sparse state of a long lag takes a while to show.
        let first = (0..300).map(|_| stream.next_raw()).last();
        let may_stick = entry.fitness() == Fitness::Unfit || entry.is_quasi_random();
        let moves = may_stick || (0..3000).any(|_| Some(stream.next_raw()) != first);
        assert!(moves, "{stream:?} is degenerate");
    }
    assert_reopens(&stream);

    let choice = crc32fast::hash(input);
    // Far jumps are slow, so they are rare.
    let is_far = choice >> 28 == 0 && !steps(&stream);
    let amount = if is_far { u64::MAX >> (choice >> 8 & 63) } else { u64::from(choice >> 8 & 3) };
    match choice % 4 {
        0 => accepted(stream.spawn(2)).iter().flatten().for_each(assert_reopens),
        1 => drop(accepted(stream.skip(amount))),
        2 => drop(accepted(stream.leapfrog(amount / 2, amount))),
        _ if steps(&stream) => {}
        _ => drop(accepted(stream.seek_history(amount))),
    }
    assert_reopens(&stream);
}

/// A path of the process's own.
pub fn scratch(name: &str) -> PathBuf {
    static DIRECTORY: LazyLock<TempDir> = LazyLock::new(|| tempfile::tempdir().unwrap());
    DIRECTORY.path().join(name)
}

/// A file that holds these bytes, until the next call.
pub fn file_of(bytes: &[u8]) -> PathBuf {
    let path = scratch("input");
    std::fs::write(&path, bytes).unwrap();
    path
}
