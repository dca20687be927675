//! Replacing a file in one step, as if it had been written in place.

use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use super::failure::{Failure, Outcome, check_regular};
use crate::error::{self, error};
use crate::generators::special::entropy::system_word;

/// Writes beside the file and then renames, keeping any symbolic link to it.
pub fn replace(path: &Path, write: impl FnOnce(&File) -> Outcome<()>) -> Outcome<()> {
    let target = link_target(path)?;
    let old = writable_file(&target)?;
    let directory = target.parent().filter(|parent| !parent.as_os_str().is_empty());
    let directory = directory.unwrap_or(Path::new("."));
    let listing = match File::open(directory) {
        // A directory that may be written and not read cannot be synced.
        Err(cause) if cause.kind() == ErrorKind::PermissionDenied => None,
        opened => Some(opened?),
    };

    // Process numbers repeat across the nodes that share a file system.
    let unique = system_word()?;
    let partial = directory.join(error::text(format_args!("sprng-{unique:016x}.partial"))?);
    let file = create_like(&partial, old.as_ref())?;
    write(&file)
        .and_then(|()| Ok(file.sync_all().and_then(|()| fs::rename(&partial, &target))?))
        .inspect_err(|_| drop(fs::remove_file(&partial)))?;

    match listing.map(|listing| listing.sync_all()) {
        Some(Err(cause)) if !is_unsupported(&cause) => Err(Failure::from(error!(
            System,
            "the new file may not survive a crash, as syncing its directory failed: {cause}"
        ))),
        _ => Ok(()),
    }
}

/// Some file systems cannot sync a directory.
fn is_unsupported(cause: &io::Error) -> bool {
    matches!(cause.raw_os_error(), Some(libc::EINVAL | libc::ENOSYS | libc::ENOTSUP))
}

/// The file that is there, if any. A rename would ask only for the directory's permission.
fn writable_file(path: &Path) -> Outcome<Option<Metadata>> {
    let old = match fs::metadata(path) {
        Err(cause) if cause.kind() == ErrorKind::NotFound => return Ok(None),
        found => found?,
    };
    check_regular(&old)?;
    // The system would let root write to it.
    if old.permissions().readonly() {
        return Err(error!(System, "the file is read-only").into());
    }
    match File::options().write(true).open(path) {
        Err(cause) if cause.kind() != ErrorKind::NotFound => Err(cause.into()),
        _ => Ok(Some(old)),
    }
}

/// A new file with the old one's group, permissions and owner, as far as the system allows.
#[cfg(unix)]
fn create_like(path: &Path, old: Option<&Metadata>) -> io::Result<File> {
    use std::os::unix::fs::{MetadataExt, OpenOptionsExt, fchown};

    let Some(old) = old else { return File::create_new(path) };
    // Nobody else may open it before it has the old one's permissions.
    let file = File::options().write(true).create_new(true).mode(0o600).open(path)?;
    let _ = fchown(&file, None, Some(old.gid()));
    let _ = file.set_permissions(old.permissions());
    let _ = fchown(&file, Some(old.uid()), None);
    Ok(file)
}

#[cfg(not(unix))]
fn create_like(path: &Path, _old: Option<&Metadata>) -> io::Result<File> {
    File::create_new(path)
}

/// Where a chain of symbolic links ends, whether or not a file is there yet.
fn link_target(path: &Path) -> Outcome<PathBuf> {
    let mut path = path.to_path_buf();
    for _ in 0..40 {
        let Ok(next) = fs::read_link(&path) else { return Ok(path) };
        path.pop();
        path.push(next);
    }
    Err(error!(System, "too many levels of symbolic links").into())
}
