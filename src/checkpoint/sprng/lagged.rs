//! The bodies of `lfg` and `mlfg`. SPRNG's rings run the other way from ours.

use super::{Sink, Snapshot, Source, big_u32s, checked_name, checked_seed};
use crate::catalogue::{Entry, Name};
use crate::error::{ensure, error};
use crate::generators::shared::ring::Lags;
use crate::generators::shared::seeding::SEED_MASK;
use crate::generators::sprng::{lfg, mlfg};
use crate::math::hash::Key;
use crate::math::natural::Natural;
use crate::stream::identity::{Identity, Lineage};
use crate::{Error, Result, memory};

pub fn write_lfg(sink: &mut Sink, snapshot: &Snapshot, cursor: &Natural) -> Option<()> {
    let (seed, lags) = (snapshot.identity.seed as u32, lfg::lags(snapshot.name.param));
    let (&oldest, ring) = snapshot.state.split_first()?;
    let long = u32::from(lags.long);
    sink.big_u32s([long, lags.short.into(), seed ^ SEED_MASK, seed, snapshot.identity.number]);
    sink.big_u32s(digits(cursor, lags, lfg::DIGIT_BITS)?.map(|digit| digit as u32));
    for half in [0, 32] {
        sink.big_u32s(ring.iter().rev().map(|pair| (pair >> half) as u32));
    }
    sink.big_u32s([long - 1 - oldest as u32]);
    Some(())
}

pub fn read_lfg(source: &mut impl Source, entry: &'static Entry) -> Result<Snapshot> {
    let [long, short, masked_seed, seed, number] = big_u32s(source)?;
    let param = (0..entry.params()).find(|&param| has_lags(lfg::lags(param), long, short));
    let param = param.ok_or_else(|| unknown_lags(long, short))?;
    check_seeds(seed, masked_seed)?;

    let words = long as usize;
    // One request for all that follows, since each may cost a system call.
    source.peek(12 * words)?;
    let decode = |bytes| u32::from_be_bytes(bytes).into();
    let digits = source.list(words - 1, decode)?;
    let (first, second) = (source.list(words, decode)?, source.list(words, decode)?);
    let index = checked_index(source.big_u32()?, long)?;
    let pairs = first.iter().zip(&second).map(|(first, second)| second << 32 | first);
    let state = ring_state(long - 1 - index, pairs)?;

    let lineage = lineage(&digits, lfg::DIGIT_BITS, number, &state)?;
    let identity = Identity { seed: checked_seed(seed)?, number, nstreams: 0, lineage };
    Ok(Snapshot::at_start(Name { entry, param }, identity, state))
}

pub fn write_mlfg(sink: &mut Sink, snapshot: &Snapshot, cursor: &Natural) -> Option<()> {
    let (Identity { number, nstreams, .. }, param) = (&snapshot.identity, snapshot.name.param);
    let (seed, lags) = (snapshot.identity.seed as u32, mlfg::lags(param));
    let (&oldest, ring) = snapshot.state.split_first()?;
    let long = u32::from(lags.long);
    sink.big_u32s([*number, *nstreams, seed, param.into(), (long - oldest as u32) % long]);
    sink.big_u32s([long, lags.short.into(), seed ^ SEED_MASK]);
    sink.big_u64s(digits(cursor, lags, mlfg::DIGIT_BITS)?).big_u64s(ring.iter().rev().copied());
    Some(())
}

pub fn read_mlfg(source: &mut impl Source, entry: &'static Entry) -> Result<Snapshot> {
    // SPRNG leaves a child's nstreams uninitialised.
    let [number, nstreams, seed, param, index, long, short, masked_seed] = big_u32s(source)?;
    let name = checked_name(entry, param)?;
    if !has_lags(mlfg::lags(name.param), long, short) {
        return Err(unknown_lags(long, short));
    }
    check_seeds(seed, masked_seed)?;
    let oldest = (long - checked_index(index, long)?) % long;

    source.peek(8 * (2 * long as usize - 1))?;
    let digits = source.list(long as usize - 1, u64::from_be_bytes)?;
    let state = ring_state(oldest, source.list(long as usize, u64::from_be_bytes)?.into_iter())?;
    let lineage = lineage(&digits, mlfg::DIGIT_BITS, number, &state)?;
    let identity = Identity { seed: checked_seed(seed)?, number, nstreams, lineage };
    Ok(Snapshot::at_start(name, identity, state))
}

/// `None` if the cursor has outgrown its digits.
fn digits(cursor: &Natural, lags: Lags, width: u32) -> Option<impl Iterator<Item = u64>> {
    let count = usize::from(lags.long) - 1;
    let fits = cursor.bit_length() <= count as u32 * width;
    fits.then(|| (0..count).map(move |index| cursor.digit(index, width)))
}

fn lineage(digits: &[u64], width: u32, number: u32, state: &[u64]) -> Result<Lineage> {
    let in_range = digits.iter().all(|digit| digit >> width == 0);
    ensure!(in_range, Checkpoint, "a digit of the spawn cursor is too large");
    let lineage = Lineage::from_cursor(&Natural::from_digits(digits, width)?)?;
    let Some(Lineage::Tree { node, doublings, .. }) = &lineage else {
        // SPRNG has shifted the whole cursor out. Only the ring still tells this stream apart.
        return Ok(Lineage::Hashed(Key::ROOT.derive(state.iter().copied())));
    };
    // It may also have shifted out just the top of the node.
    let surviving_bits = digits.len() as u32 * width - doublings - 1;
    let difference = u64::from(node.digit(0, width) as u32 ^ number);
    let matches = difference.trailing_zeros() >= surviving_bits.min(u32::BITS);
    ensure!(matches, Checkpoint, "the spawn cursor is not that of stream {}", number as i32);
    lineage.ok_or(Error::Internal)
}

fn ring_state(
    oldest: u32,
    ring: impl DoubleEndedIterator<Item = u64> + ExactSizeIterator,
) -> Result<Vec<u64>> {
    let mut state = memory::with_capacity(1 + ring.len())?;
    state.extend(std::iter::once(oldest.into()).chain(ring.rev()));
    Ok(state)
}

fn has_lags(lags: Lags, long: u32, short: u32) -> bool {
    (long, short) == (lags.long.into(), lags.short.into())
}

fn unknown_lags(long: u32, short: u32) -> Error {
    error!(Checkpoint, "the lags ({long}, {short}) are not those of a parameter")
}

fn check_seeds(seed: u32, masked_seed: u32) -> Result<()> {
    ensure!(seed ^ SEED_MASK == masked_seed, Checkpoint, "the two copies of the seed differ");
    Ok(())
}

fn checked_index(index: u32, long: u32) -> Result<u32> {
    ensure!(index < long, Checkpoint, "the index {} lies outside the ring", index as i32);
    Ok(index)
}
