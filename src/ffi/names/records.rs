//! The records that names point to. They are used again and never freed, so any name may read one.

use std::ffi::c_void;
use std::ptr::{null_mut, with_exposed_provenance};
use std::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicPtr, AtomicU64};

use super::log::Log;
use super::varint;
use crate::ffi::shared::lock::Locked;
use crate::ffi::shared::unloading::{AtUnload, lasting};
use crate::math::hash::mix;
use crate::memory;

/// A handle never goes back to the first phase. `sprng_streams.f90` knows the numbers.
#[derive(Clone, Copy, PartialEq)]
pub enum Phase {
    /// Used by no variable but the one that made it.
    Private = 0,
    /// Only a close frees it.
    Kept = 1,
}

/// From one key of a record to the next.
const KEY_STEP: u64 = 2;

/// Every draw reads the state, so it shares a cache line with nothing.
#[repr(C, align(64))]
#[derive(Default)]
pub struct Record {
    /// The current key plus the phase.
    state: AtomicU64,
    handle: AtomicPtr<c_void>,
    /// The record and key of the shelved turn that the current one succeeds.
    predecessor: (AtomicPtr<Record>, AtomicU64),
    /// What became of its earlier turns.
    pub log: Locked<Log>,
}

const _: () = assert!(size_of::<Record>() == 64);

impl Record {
    /// Gives a spare record to a handle.
    pub fn start(&'static self, handle: *mut c_void, phase: Phase) -> Ticket {
        let key = self.state.load(Acquire);
        self.handle.store(handle, Relaxed);
        self.set_predecessor(None);
        self.state.store(key + phase as u64, Release);
        Ticket { record: self, key }
    }

    pub fn handle(&self) -> *mut c_void {
        self.handle.load(Relaxed)
    }

    pub fn current(&'static self) -> Ticket {
        Ticket { record: self, key: self.state.load(Acquire) / KEY_STEP * KEY_STEP }
    }

    pub fn set_predecessor(&self, ticket: Option<Ticket>) {
        let record = ticket.map_or(null_mut(), |ticket| (&raw const *ticket.record).cast_mut());
        self.predecessor.0.store(record, Relaxed);
        self.predecessor.1.store(ticket.map_or(0, |ticket| ticket.key), Relaxed);
    }

    pub fn predecessor(&self) -> Option<Ticket> {
        // SAFETY: it is null or a record, and records are never freed.
        let record = unsafe { self.predecessor.0.load(Relaxed).as_ref() }?;
        Some(Ticket { record, key: self.predecessor.1.load(Relaxed) })
    }
}

/// One handle's turn at a record.
#[derive(Clone, Copy)]
pub struct Ticket {
    pub record: &'static Record,
    pub key: u64,
}

impl PartialEq for Ticket {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.record, other.record) && self.key == other.key
    }
}

impl Ticket {
    /// Counts the record's turns from 0.
    pub fn turn(self) -> u64 {
        self.key / KEY_STEP
    }

    pub fn bytes(self) -> impl Iterator<Item = u8> {
        let address = (&raw const *self.record).expose_provenance();
        [address as u64, self.key].into_iter().flat_map(varint::bytes_of)
    }

    /// # Safety
    /// They are the bytes of a ticket.
    pub unsafe fn from_bytes(mut bytes: &[u8]) -> Self {
        let [address, key] = [(); 2].map(|()| varint::take(&mut bytes) as u64);
        // SAFETY: it is the address of a record, and records are never freed.
        Self { record: unsafe { &*with_exposed_provenance(address as usize) }, key }
    }

    pub fn is(self, phase: Phase) -> bool {
        self.record.state.load(Acquire) == self.key + phase as u64
    }

    fn change(self, new_state: impl Fn(u64) -> Option<u64>) -> Result<u64, u64> {
        self.record.state.fetch_update(AcqRel, Acquire, new_state)
    }

    fn owns(self, state: u64) -> bool {
        state.wrapping_sub(self.key) < KEY_STEP
    }

    /// Goes at least as far as `phase`. False if the turn is over.
    pub fn advance(self, phase: Phase) -> bool {
        let goal = self.key + phase as u64;
        let (Ok(state) | Err(state)) =
            self.change(|state| (self.key..goal).contains(&state).then_some(goal));
        self.owns(state)
    }

    /// Whether it was this call that ended the turn.
    pub fn end(self) -> bool {
        self.change(|state| self.owns(state).then_some(self.key + KEY_STEP)).is_ok()
    }

    pub fn end_if(self, phase: Phase) -> bool {
        let expected = self.key + phase as u64;
        self.change(|state| (state == expected).then_some(self.key + KEY_STEP)).is_ok()
    }

    /// Takes back an end that this thread has just made.
    pub fn resume(self) {
        self.record.state.store(self.key + Phase::Kept as u64, Release);
    }
}

#[repr(align(64))]
struct Pool {
    spare: Vec<&'static Record>,
    /// Shows a leak checker that the records, and the handles that are kept, are in use.
    batches: Vec<&'static [Record]>,
}

const BATCH: usize = 64;

impl Pool {
    const fn new() -> Self {
        Self { spare: Vec::new(), batches: Vec::new() }
    }

    fn grow(&mut self) -> Option<()> {
        self.spare.try_reserve(BATCH).and(self.batches.try_reserve(1)).ok()?;
        let batch: &[Record] = match lasting::<[Record; BATCH]>() {
            Some(room) => room.write(std::array::from_fn(|_| Record::default())),
            None => {
                let mut batch = memory::with_capacity(BATCH).ok()?;
                batch.resize_with(BATCH, Record::default);
                batch.leak()
            }
        };
        self.batches.push(batch);
        self.spare.extend(batch);
        Some(())
    }
}

static POOLS: [Locked<Pool>; 16] = [const { Locked::new(Pool::new()) }; 16];

static FREE: AtUnload = AtUnload::new(|| {
    for pool in &POOLS {
        let Pool { batches, .. } = pool.with(|pool| std::mem::replace(pool, Pool::new()));
        batches
            .into_iter()
            .flatten()
            .for_each(|record| record.log.with(|log| *log = Log::default()));
    }
});

/// The pools, from the one that the variable at this address prefers.
fn pools(variable: usize) -> impl Iterator<Item = &'static Locked<Pool>> {
    let (before, after) = POOLS.split_at(mix(variable as u64) as usize % POOLS.len());
    after.iter().chain(before)
}

/// A spare record for the variable at this address, unless memory has run out.
pub fn take(variable: usize) -> Option<&'static Record> {
    FREE.arrange();
    let spare = pools(variable).find_map(|pool| pool.with(|pool| pool.spare.pop()));
    spare.or_else(|| {
        pools(variable).next()?.with(|pool| pool.grow().and_then(|()| pool.spare.pop()))
    })
}

pub fn give_back(record: &'static Record, variable: usize) {
    let keep = |pool: &mut Pool| pool.spare.try_reserve(1).map(|()| pool.spare.push(record));
    pools(variable).any(|pool| pool.with(keep).is_ok());
}
