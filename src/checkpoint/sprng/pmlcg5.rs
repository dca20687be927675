//! SPRNG 5.0's body of `pmlcg`, which is big-endian.

use super::pmlcg::MAX_LIMBS;
use super::{Sink, Snapshot, Source, big_u32s, checked_name, checked_seed};
use crate::Result;
use crate::catalogue::Entry;
use crate::error::{ensure, error};
use crate::math::natural::Natural;
use crate::memory;
use crate::stream::identity::{Identity, Lineage};

pub fn write(sink: &mut Sink, snapshot: &Snapshot, cursor: &Natural) -> Option<()> {
    let (Identity { seed, number, .. }, limbs) = (&snapshot.identity, cursor.limbs());
    let &[x, multiplier] = snapshot.state.as_slice() else { return None };
    sink.big_u32s([*seed as u32, *number, 0]).big_u64s([multiplier, x]);
    sink.big_u64s([limbs.len() as u64]).big_u64s(limbs.iter().copied()).bytes(&[0]);
    // SPRNG leaves the node empty. The cursor implies it.
    sink.big_u64s([0]).bytes(&[0]);
    (limbs.len() <= MAX_LIMBS as usize).then_some(())
}

pub fn read(source: &mut impl Source, entry: &'static Entry) -> Result<Snapshot> {
    let [seed, number, param] = big_u32s(source)?;
    let (name, seed) = (checked_name(entry, param)?, checked_seed(seed)?);
    ensure!(number as i32 >= 0, Checkpoint, "the stream number is negative");
    let (multiplier, x) = (source.big_u64()?, source.big_u64()?);
    let lineage = Lineage::from_cursor(&read_cursor(source)?)?
        .ok_or_else(|| error!(Checkpoint, "the spawn cursor is zero"))?;
    source.take(1)?;
    let node_limbs = limb_count(source)?;
    source.skip_padding(8 * node_limbs + 1)?;

    let identity = Identity { seed, number, nstreams: 0, lineage };
    let snapshot = Snapshot::at_start(name, identity, memory::copied(&[x, multiplier])?);
    Ok(Snapshot { options: name.options_in_sprng5()?, ..snapshot })
}

/// Nothing else bears out the count of limbs, so each limb is read only if the stream does not seem
/// to end before it: with a top limb, a byte, and an empty node. A sound cursor would need 56 zeros
/// in a row between its ones to look so.
fn read_cursor(source: &mut impl Source) -> Result<Natural> {
    let count = limb_count(source)?;
    let mut limbs = memory::with_capacity(count)?;
    for found in 0..count {
        let has_ended = limbs.last().is_some_and(|&top| top != 0) && source.peek(9)?[1..] == [0; 8];
        ensure!(!has_ended, Checkpoint, "the spawn cursor claims {count} limbs, and has {found}");
        limbs.push(source.big_u64()?);
    }
    Natural::from_limbs(&limbs)
}

fn limb_count(source: &mut impl Source) -> Result<usize> {
    let count = source.big_u64()?;
    ensure!(count <= MAX_LIMBS.into(), Checkpoint, "a number claims {count} limbs");
    Ok(count as usize)
}
