//! Files of many streams.

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::Path;

use sprng::{Error, Saved, Stream, catalogue, load, save};

use crate::inputs::assert_same_state;

fn one_of_each() -> Vec<Stream> {
    let open = |name| Stream::open(&format!("{name}:stride=99"), 43, 0, 1).unwrap();
    let names = catalogue().iter().map(|entry| entry.name()).filter(|&name| name != "entropy");
    let mut streams: Vec<_> = names.map(open).collect();
    streams.iter_mut().for_each(|stream| stream.seek_history(5).unwrap());
    streams
}

fn refusal(path: &Path) -> String {
    let error = load(path).unwrap_err();
    assert!(error.to_string().contains(path.to_str().unwrap()), "{error}");
    error.to_string()
}

#[test]
fn a_file_gives_back_its_streams_and_data() {
    let directory = tempfile::tempdir().unwrap();
    let (path, streams) = (directory.path().join("job"), one_of_each());
    for (count, data) in [(streams.len(), &b"tallies"[..]), (0, b""), (1, b"")] {
        save(&path, &streams[..count], data).unwrap();
        let saved = load(&path).unwrap();
        assert_eq!((saved.streams.len(), &saved.data[..]), (count, data));
        saved
            .streams
            .iter()
            .zip(&streams)
            .for_each(|(copy, stream)| assert_same_state(copy, stream));
        assert_eq!(fs::read_dir(&directory).unwrap().count(), 1);
    }
}

#[test]
fn any_truncation_flipped_bit_or_reordering_is_refused() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("job");
    save(&path, &Stream::open("lcg64", 42, 0, 1).unwrap().spawn(2).unwrap(), b"data").unwrap();
    let whole = fs::read(&path).unwrap();
    let cause_for = |bytes: &[u8]| {
        fs::write(&path, bytes).unwrap();
        assert!(matches!(load(&path), Err(Error::Checkpoint(_))));
        refusal(&path)
    };
    assert!(cause_for(&[]).contains("empty"));
    assert!((1..whole.len()).all(|length| cause_for(&whole[..length]).contains("truncated")));
    assert!(cause_for(&[&whole[..], b"\n"].concat()).contains("were saved"));
    for bit in 0..8 * whole.len() {
        let mut damaged = whole.clone();
        damaged[bit / 8] ^= 1 << (bit % 8);
        cause_for(&damaged);
    }
    let (mut swapped, records) = (whole.clone(), 40..whole.len() - 4);
    swapped[records.clone()].rotate_left(records.len() / 2);
    assert!(cause_for(&swapped).contains("checksum"));
}

#[test]
fn saving_keeps_links_and_permissions_and_replaces_only_files() {
    let directory = tempfile::tempdir().unwrap();
    let [path, link, missing] = ["job", "link", "none/job"].map(|name| directory.path().join(name));
    symlink("job", &link).unwrap();
    save(&link, [], b"first").unwrap();
    fs::set_permissions(&path, fs::Permissions::from_mode(0o640)).unwrap();
    save(&link, [], b"second").unwrap();
    assert_eq!(load(&path).unwrap().data, b"second");
    assert_eq!(fs::metadata(&path).unwrap().permissions().mode() & 0o777, 0o640);

    for bad in [directory.path(), &missing] {
        assert!(matches!(save(bad, [], b""), Err(Error::System(_))));
    }
    assert!(refusal(directory.path()).contains("not a regular file"));
    assert!(refusal(&missing).contains("No such file"));
    assert_eq!(fs::read_dir(&directory).unwrap().count(), 2);
}

#[test]
fn only_a_file_that_is_not_there_is_absent() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("job");
    assert!(Saved::load_if_present(&path).unwrap().is_none());
    save(&path, [], b"data").unwrap();
    assert_eq!(Saved::load_if_present(&path).unwrap().unwrap().data, b"data");
    for unreadable in [directory.path(), &path.join("below")] {
        assert!(matches!(Saved::load_if_present(unreadable), Err(Error::System(_))));
    }
    fs::write(&path, b"").unwrap();
    assert!(matches!(Saved::load_if_present(&path), Err(Error::Checkpoint(_))));
}
