//! The records that names point to. They are used again and never freed, so any name may read one.

use std::ffi::c_void;
use std::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicBool, AtomicPtr, AtomicU64};
use std::sync::{Mutex, MutexGuard};

use crate::math::hash::mix;
use crate::memory;

/// A handle never goes back to the first phase. `sprng_streams.f90` knows the numbers.
#[derive(Clone, Copy, PartialEq)]
pub enum Phase {
    /// As `sprng_open` made it but for its position, and used by no variable but the one that opened it.
    Replayable = 0,
    /// Only a close frees it.
    Kept = 1,
}

/// From one key of a record to the next.
pub(super) const KEY_STEP: u64 = 2;

/// Every draw reads the state, so it shares a cache line with nothing.
#[repr(C, align(64))]
#[derive(Default)]
pub struct Record {
    /// The current key plus the phase.
    state: AtomicU64,
    handle: AtomicPtr<c_void>,
    pub is_listed: AtomicBool,
}

impl Record {
    /// Gives a spare record to a handle.
    pub fn start(&'static self, handle: *mut c_void, phase: Phase) -> Ticket {
        let key = self.state.load(Acquire);
        self.handle.store(handle, Relaxed);
        self.state.store(key + phase as u64, Release);
        Ticket { record: self, key }
    }

    pub fn handle(&self) -> *mut c_void {
        self.handle.load(Relaxed)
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
        self.place() == other.place()
    }
}

impl Ticket {
    /// Sorts each record's turns together.
    pub fn place(self) -> (usize, u64) {
        ((&raw const *self.record).addr(), self.key)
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
}

#[repr(align(64))]
struct Pool {
    spare: Vec<&'static Record>,
    /// Shows a leak checker that the records, and the handles that are kept, are in use.
    batches: Vec<&'static [Record]>,
}

const BATCH: usize = 64;

static POOLS: [Mutex<Pool>; 16] =
    [const { Mutex::new(Pool { spare: Vec::new(), batches: Vec::new() }) }; 16];

/// Passes over a pool that is busy, so that no thread waits, and a fork can leave none waiting.
fn idle_pools(variable: usize) -> impl Iterator<Item = MutexGuard<'static, Pool>> {
    let (before, after) = POOLS.split_at(mix(variable as u64) as usize % POOLS.len());
    after.iter().chain(before).filter_map(|pool| pool.try_lock().ok())
}

/// A spare record for the variable at this address, unless memory has run out.
pub fn take(variable: usize) -> Option<&'static Record> {
    idle_pools(variable).find_map(|mut pool| pool.spare.pop()).or_else(|| {
        let mut pool = idle_pools(variable).next()?;
        pool.spare.try_reserve(BATCH).and(pool.batches.try_reserve(1)).ok()?;
        let mut batch = memory::with_capacity(BATCH).ok()?;
        batch.resize_with(BATCH, Record::default);
        let batch = &*batch.leak();
        pool.batches.push(batch);
        pool.spare.extend(batch);
        pool.spare.pop()
    })
}

pub fn give_back(record: &'static Record, variable: usize) {
    if let Some(mut pool) = idle_pools(variable).next()
        && pool.spare.try_reserve(1).is_ok()
    {
        pool.spare.push(record);
    }
}
