//! The bodies of `lcg`, `lcg64` and `cmrg`.

use super::{Sink, Snapshot, Source, big_u32s, checked_name, checked_seed};
use crate::catalogue::Entry;
use crate::error::ensure;
use crate::generators::shared::congruence::Leaps;
use crate::generators::shared::seeding::Addends;
use crate::generators::sprng::{lcg, lcg64};
use crate::stream::identity::{Identity, Lineage};
use crate::{Result, memory};

pub fn write_lcg(sink: &mut Sink, snapshot: &Snapshot, gap: i32) -> Option<()> {
    let (Identity { seed, number, .. }, param) = (&snapshot.identity, snapshot.name.param);
    let &[x, prime] = snapshot.state.as_slice() else { return None };
    sink.big_u64s([x]);
    sink.big_u32s([*seed as u32, prime.try_into().ok()?, *number, gap as u32, param.into()]);
    sink.big_u64s([lcg::LEAPS[usize::from(param)].multiplier()]);
    Some(())
}

pub fn read_lcg(source: &mut impl Source, entry: &'static Entry) -> Result<Snapshot> {
    let x = source.big_u64()?;
    let [seed, prime, number, gap, param] = big_u32s(source)?;
    let name = checked_name(entry, param)?;
    check_multiplier(source, &lcg::LEAPS[usize::from(name.param)])?;
    // After its gap overflows, SPRNG gives a child a negative position and an arbitrary addend.
    if number as i32 >= 0 {
        check_prime(&lcg::ADDENDS, number, prime)?;
    }
    let lineage = Lineage::Numbered { gap: gap as i32 };
    let identity = Identity { seed: checked_seed(seed)?, number, nstreams: 0, lineage };
    Ok(Snapshot::at_start(name, identity, memory::copied(&[x, prime.into()])?))
}

/// `cmrg` adds the terms of its second recurrence, the newest first.
pub fn write_lcg64(sink: &mut Sink, snapshot: &Snapshot, gap: i32) -> Option<()> {
    let (Identity { seed, number, nstreams, .. }, param) =
        (&snapshot.identity, snapshot.name.param);
    let &[x, prime, ref terms @ ..] = snapshot.state.as_slice() else { return None };
    sink.big_u32s([*number, *nstreams, *seed as u32, param.into(), 0, gap as u32]);
    sink.big_u32s([prime.try_into().ok()?]);
    sink.big_u64s([x, lcg64::LEAPS[usize::from(param)].multiplier()]);
    sink.big_u32s(terms.iter().rev().map(|&term| term as u32));
    Some(())
}

pub fn read_lcg64(
    source: &mut impl Source,
    entry: &'static Entry,
    terms: usize,
) -> Result<Snapshot> {
    let [number, nstreams, seed, param, arrays, gap, prime] = big_u32s(source)?;
    let name = checked_name(entry, param)?;
    ensure!(arrays == 0, Checkpoint, "the count of arrays is not zero");
    let in_range = number as i32 >= 0 && number < nstreams;
    ensure!(in_range, Checkpoint, "the stream number is outside [0, nstreams)");
    // At the last position SPRNG finds no prime, and leaves the addend uninitialised.
    if number != lcg64::ADDENDS.last_position {
        check_prime(&lcg64::ADDENDS, number, prime)?;
    }
    let mut state = memory::filled(prime.into(), 2 + terms)?;
    state[0] = source.big_u64()?;
    check_multiplier(source, &lcg64::LEAPS[usize::from(name.param)])?;
    for term in state[2..].iter_mut().rev() {
        *term = source.big_u32()?.into();
    }
    let lineage = Lineage::Numbered { gap: gap as i32 };
    let identity = Identity { seed: checked_seed(seed)?, number, nstreams, lineage };
    Ok(Snapshot::at_start(name, identity, state))
}

fn check_multiplier(source: &mut impl Source, leaps: &Leaps) -> Result<()> {
    let matches = source.big_u64()? == leaps.multiplier();
    ensure!(matches, Checkpoint, "the multiplier is not that of the parameter");
    Ok(())
}

fn check_prime(addends: &Addends, number: u32, prime: u32) -> Result<()> {
    let matches = addends.prime(number)? == prime;
    ensure!(matches, Checkpoint, "the addend {prime} is not the prime of stream {number}");
    Ok(())
}
