//! What the targets share.

use std::path::PathBuf;
use std::sync::LazyLock;

use sprng::{Error, Fitness, SprngVersion, Stream};
use tempfile::TempDir;

/// A refusal is fine, unless it stands for a bug.
pub fn accepted<T>(result: sprng::Result<T>) -> Option<T> {
    result.inspect_err(|error| assert!(!matches!(error, Error::Internal | Error::OutOfMemory))).ok()
}

/// What must hold for any stream that the library accepts.
pub fn exercise(mut stream: Stream) {
    let packed = [SprngVersion::V1, SprngVersion::V2, SprngVersion::V5].map(|v| stream.pack_for(v));
    let packed = packed.into_iter().chain([stream.pack()]).filter_map(accepted);
    let copies: Vec<_> = packed.map(|bytes| Stream::unpack(&bytes).unwrap()).collect();

    let is_whole = stream.step_size() == 1;
    let numbers = &mut [0.0; 70][..if is_whole { 70 } else { 2 }];
    stream.fill_f64(numbers);
    assert!(numbers.iter().all(|u| (0.0..1.0).contains(u)));
    for mut copy in copies {
        assert!(numbers.iter().take(2).all(|&u| u == copy.next_f64()));
    }
    let entry = stream.entry();
    // A sparse state of a long lag takes a while to show.
    if is_whole && entry.fitness() != Fitness::Unfit && !entry.is_quasi_random() {
        let first = stream.next_raw();
        assert!((0..3000).any(|_| stream.next_raw() != first), "{stream:?} is degenerate");
    }
    accepted(stream.spawn(2));
    accepted(stream.skip(3));
    accepted(stream.pack());
}

/// A file that holds these bytes, until the next call.
pub fn file_of(bytes: &[u8]) -> PathBuf {
    static DIRECTORY: LazyLock<TempDir> = LazyLock::new(|| tempfile::tempdir().unwrap());
    let path = DIRECTORY.path().join("input");
    std::fs::write(&path, bytes).unwrap();
    path
}

/// The bytes and their checksum, so that the fuzzer gets past it.
pub fn sealed(bytes: &[u8]) -> Vec<u8> {
    [bytes, &crc32fast::hash(bytes).to_le_bytes()].concat()
}
