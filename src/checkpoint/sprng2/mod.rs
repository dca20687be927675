//! SPRNG 2.0's packed streams. They have no checksum, so each field is held against the others.

mod congruential;
mod lagged;
mod pmlcg;

use super::bytes::{Sink, Source};
use super::{Record, unknown_format};
use crate::Result;
use crate::catalogue::{Entry, Name};
use crate::error::{ensure, error};
use crate::generators::seeding::SEED_BITS;
use crate::stream::identity::{Lineage, cursor};

/// The top byte of a big-endian type number.
pub const FIRST_BYTE: u8 = 0;

const LFG: i32 = 0;
const LCG: i32 = 1;
const LCG64: i32 = 2;
const CMRG: i32 = 3;
const MLFG: i32 = 4;
const PMLCG: i32 = 5;

/// `None` for a stream that the format cannot hold.
pub fn write(record: &Record) -> Result<Option<Vec<u8>>> {
    let (entry, mut sink) = (record.name.entry, Sink::new());
    sink.big_u32s([entry.kind as u32]).bytes(b"00").bytes(entry.title.as_bytes()).bytes(&[0]);
    let fits = match (entry.kind, &record.identity.lineage) {
        (LCG, &Lineage::Numbered { gap }) => congruential::write_lcg(&mut sink, record, gap),
        (LCG64 | CMRG, &Lineage::Numbered { gap }) => {
            congruential::write_lcg64(&mut sink, record, gap)
        }
        (LFG, Lineage::Tree { node, doublings, .. }) => {
            lagged::write_lfg(&mut sink, record, &cursor(node, *doublings)?)
        }
        (MLFG, Lineage::Tree { node, doublings, .. }) => {
            lagged::write_mlfg(&mut sink, record, &cursor(node, *doublings)?)
        }
        (PMLCG, Lineage::Tree { node, doublings, .. }) => {
            pmlcg::write(&mut sink, record, node, &cursor(node, *doublings)?)
        }
        _ => None,
    };
    fits.map(|()| sink.finish()).transpose()
}

/// Reads what follows the first byte.
pub fn read(source: &mut impl Source) -> Result<Record> {
    if !source.starts_with(&[0, 0])? {
        return Err(unknown_format());
    }
    let [kind] = source.array()?;
    let entry = Entry::with_type_number(kind.into())
        .filter(|entry| entry.division.is_sprngs())
        .ok_or_else(|| error!(Checkpoint, "{kind} is not a generator type"))?;
    for part in [b"00", entry.title.as_bytes(), &[0]] {
        let matches = source.starts_with(part)?;
        ensure!(matches, Checkpoint, "the name after the type is not that of {}", entry.name);
    }
    match entry.kind {
        LFG => lagged::read_lfg(source, entry),
        LCG => congruential::read_lcg(source, entry),
        LCG64 => congruential::read_lcg64(source, entry, 0),
        CMRG => congruential::read_lcg64(source, entry, 5),
        MLFG => lagged::read_mlfg(source, entry),
        PMLCG => pmlcg::read(source, entry),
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
