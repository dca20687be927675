//! SPRNG's packed streams. They have no checksum, so each field is held against the others.
//!
//! 2.0 and 4.0 write the type, the title and the body. 1.0 leaves out the type, and 5.0 the title.

mod congruential;
mod lagged;
mod pmlcg;
mod pmlcg5;

pub use self::pmlcg::MAX_LIMBS;
use super::bytes::{Sink, Source};
use super::{Snapshot, unknown_format};
use crate::Result;
use crate::catalogue::{Entry, Name, Options, catalogue};
use crate::error::{ensure, error};
use crate::generators::shared::seeding::SEED_BITS;
use crate::stream::identity::{Lineage, cursor};

/// Which of SPRNG's packed formats to write.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SprngVersion {
    /// SPRNG 1.0.
    V1,
    /// SPRNG 2.0. SPRNG 4.0 reads it too, except for `pmlcg`.
    V2,
    /// SPRNG 5.0.
    V5,
}

/// The top byte of a big-endian type number.
pub const TYPE_START: u8 = 0;
pub const TITLE_START: u8 = TITLE_PREFIX[0];
const TITLE_PREFIX: &[u8] = b"00";

const LFG: i32 = 0;
const LCG: i32 = 1;
const LCG64: i32 = 2;
const CMRG: i32 = 3;
const MLFG: i32 = 4;
const PMLCG: i32 = 5;

/// `None` for a stream that the format cannot hold.
pub fn write(snapshot: &Snapshot, version: SprngVersion) -> Result<Option<Vec<u8>>> {
    let (entry, mut sink) = (snapshot.name.entry, Sink::new());
    let implied = if version == SprngVersion::V5 {
        snapshot.name.options_in_sprng5()?
    } else {
        Options::default()
    };
    if snapshot.options != implied || !snapshot.progress.is_plain() {
        return Ok(None);
    }
    if version != SprngVersion::V1 {
        sink.big_u32s([entry.kind as u32]);
    }
    if version != SprngVersion::V5 {
        sink.bytes(TITLE_PREFIX).bytes(entry.title.as_bytes()).bytes(&[0]);
    }
    let fits = match (entry.kind, &snapshot.identity.lineage) {
        (LCG, &Lineage::Numbered { gap }) => congruential::write_lcg(&mut sink, snapshot, gap),
        (LCG64 | CMRG, &Lineage::Numbered { gap }) => {
            congruential::write_lcg64(&mut sink, snapshot, gap)
        }
        (LFG, Lineage::Tree { node, doublings, .. }) => {
            lagged::write_lfg(&mut sink, snapshot, &cursor(node, *doublings)?)
        }
        (MLFG, Lineage::Tree { node, doublings, .. }) => {
            lagged::write_mlfg(&mut sink, snapshot, &cursor(node, *doublings)?)
        }
        (PMLCG, Lineage::Tree { node, doublings, .. }) => {
            let cursor = cursor(node, *doublings)?;
            match version {
                SprngVersion::V5 => pmlcg5::write(&mut sink, snapshot, &cursor),
                _ => pmlcg::write(&mut sink, snapshot, node, &cursor, version),
            }
        }
        _ => None,
    };
    fits.map(|()| sink.finish()).transpose()
}

/// Reads 1.0's format, after its first byte.
pub fn read_from_title(source: &mut impl Source) -> Result<Snapshot> {
    if !source.starts_with(&TITLE_PREFIX[1..])? {
        return Err(unknown_format());
    }
    let initial = source.peek(1)?[0];
    let entry = sprngs_entries()
        .find(|entry| entry.title.as_bytes()[0] == initial)
        .ok_or_else(unknown_format)?;
    read_title_and_body(source, entry, SprngVersion::V1)
}

/// Reads the other formats, after their first byte.
pub fn read_from_type(source: &mut impl Source) -> Result<Snapshot> {
    if !source.starts_with(&[0, 0])? {
        return Err(unknown_format());
    }
    let [kind] = source.array()?;
    let entry = (sprngs_entries().find(|entry| entry.kind == i32::from(kind)))
        .ok_or_else(|| error!(Checkpoint, "{kind} is not a generator type"))?;
    if !is_titled(source, entry)? {
        return read_body(source, entry, SprngVersion::V5);
    }
    source.take(TITLE_PREFIX.len())?;
    read_title_and_body(source, entry, SprngVersion::V2)
}

fn is_titled(source: &impl Source, entry: &Entry) -> Result<bool> {
    // No body of 5.0's can begin with so much of a title: one of its fields would be out of range.
    const TELLING: usize = 16;
    let title = TITLE_PREFIX.iter().chain(entry.title.as_bytes());
    Ok(source.peek(TELLING)?.iter().eq(title.take(TELLING)))
}

pub fn version_of(bytes: &[u8]) -> Option<SprngVersion> {
    let has_title = |bytes| sprngs_entries().any(|entry| is_titled(&bytes, entry) == Ok(true));
    match bytes {
        [0, 0, 0, 0..=5, rest @ ..] if has_title(rest) => Some(SprngVersion::V2),
        [0, 0, 0, 0..=5, ..] => Some(SprngVersion::V5),
        _ => has_title(bytes).then_some(SprngVersion::V1),
    }
}

fn sprngs_entries() -> impl Iterator<Item = &'static Entry> {
    catalogue().iter().filter(|entry| entry.division.is_sprngs())
}

fn read_title_and_body(
    source: &mut impl Source,
    entry: &'static Entry,
    version: SprngVersion,
) -> Result<Snapshot> {
    let matches = source.starts_with(entry.title.as_bytes())? && source.starts_with(&[0])?;
    ensure!(matches, Checkpoint, "the title is not that of {}", entry.name);
    read_body(source, entry, version)
}

fn read_body(
    source: &mut impl Source,
    entry: &'static Entry,
    version: SprngVersion,
) -> Result<Snapshot> {
    match entry.kind {
        LFG => lagged::read_lfg(source, entry),
        LCG => congruential::read_lcg(source, entry),
        LCG64 => congruential::read_lcg64(source, entry, 0),
        CMRG => congruential::read_lcg64(source, entry, 5),
        MLFG => lagged::read_mlfg(source, entry),
        PMLCG if version == SprngVersion::V5 => pmlcg5::read(source, entry),
        PMLCG => pmlcg::read(source, entry, version),
        _ => Err(unknown_format()),
    }
}

fn big_u32s<const N: usize>(source: &mut impl Source) -> Result<[u32; N]> {
    let mut fields = [0; N];
    for field in &mut fields {
        *field = source.big_u32()?;
    }
    Ok(fields)
}

fn checked_name(entry: &'static Entry, param: u32) -> Result<Name> {
    let param = entry.checked_param(param).ok_or_else(|| {
        error!(Checkpoint, "{} is not a parameter of {}", param as i32, entry.name)
    })?;
    Ok(Name { entry, param })
}

fn checked_seed(seed: u32) -> Result<u64> {
    ensure!(u64::from(seed) <= SEED_BITS, Checkpoint, "the seed is negative");
    Ok(seed.into())
}
