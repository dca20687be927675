//! What the records cannot hold: streams that were freed untouched, and handles that programs have.
//!
//! `call s%open(..., i); bank(i) = s` looks the same from here as a loop that only opens. So an
//! untouched stream is freed, and its ticket is shelved. A loop's tickets make one run, which does
//! not grow, and each copy carries the rest of what it takes to open its stream again.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::mem::ManuallyDrop;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::records::{KEY_STEP, Phase, Ticket};
use crate::memory;

type Place = (usize, u64);

struct Ledger {
    /// For the first of a record's consecutive shelved tickets, the key after the last.
    runs: BTreeMap<Place, u64>,
    /// Generators' names, by the hashes that copies carry.
    generators: BTreeMap<u64, Arc<str>>,
    /// For a shelved ticket, that of the stream that was opened again.
    successors: BTreeMap<Place, Ticket>,
    /// For a handle's address, its ticket, and the one that it succeeds.
    handles: BTreeMap<usize, (Ticket, Option<Place>)>,
}

static LEDGER: Mutex<Ledger> = Mutex::new(Ledger {
    runs: BTreeMap::new(),
    generators: BTreeMap::new(),
    successors: BTreeMap::new(),
    handles: BTreeMap::new(),
});

type Guard = MutexGuard<'static, Ledger>;

thread_local! {
    static HELD_FOR_FORK: Cell<Option<ManuallyDrop<Guard>>> = const { Cell::new(None) };
}

extern "C" fn before_fork() {
    let held = HELD_FOR_FORK.take();
    HELD_FOR_FORK.set(held.or_else(|| Some(ManuallyDrop::new(lock()))));
}

extern "C" fn after_fork() {
    drop(HELD_FOR_FORK.take().map(ManuallyDrop::into_inner));
}

fn lock() -> Guard {
    LEDGER.lock().unwrap_or_else(PoisonError::into_inner)
}

fn ledger() -> Guard {
    // Threads that race here each add the handlers, which bear repeating, so that none has to wait.
    static HAS_HANDLERS: AtomicBool = AtomicBool::new(false);
    if !HAS_HANDLERS.load(Acquire) {
        // SAFETY: the handlers only take and release the lock.
        let status =
            unsafe { libc::pthread_atfork(Some(before_fork), Some(after_fork), Some(after_fork)) };
        HAS_HANDLERS.store(status == 0, Release);
    }
    lock()
}

impl Ledger {
    /// The last run of the ticket's record that starts no later than it does.
    fn run_before(&mut self, ticket: Ticket) -> Option<(Place, &mut u64)> {
        let place = ticket.place();
        self.runs.range_mut((place.0, 0)..=place).next_back().map(|(&start, end)| (start, end))
    }

    fn run_of(&mut self, ticket: Ticket) -> Option<(Place, &mut u64)> {
        self.run_before(ticket).filter(|(_, end)| ticket.key < **end)
    }

    /// Takes a ticket out of its run.
    fn unshelve(&mut self, ticket: Ticket) -> Option<()> {
        let (start, end) = self.run_of(ticket)?;
        memory::check_headroom().ok()?;
        let (next, end) = (ticket.key + KEY_STEP, std::mem::replace(end, ticket.key));
        if start == ticket.place() {
            self.runs.remove(&start);
        }
        if next < end {
            self.runs.insert((start.0, next), end);
        }
        Some(())
    }

    fn list(&mut self, ticket: Ticket, predecessor: Option<Place>) {
        ticket.record.is_listed.store(true, Relaxed);
        self.handles.insert(ticket.record.handle().addr(), (ticket, predecessor));
    }
}

/// Ends the ticket and shelves it, if it is untouched and there is the memory. `generator` is called
/// only after that, when no other thread can have the stream.
pub fn shelve(ticket: Ticket, hash: u64, generator: impl FnOnce() -> String) -> bool {
    if !ticket.is(Phase::Untouched) {
        return false;
    }
    // A copy that finds the ticket ended must then find it here, so the lock comes first.
    let mut ledger = ledger();
    let is_shelved = memory::check_headroom().is_ok() && ticket.end_if(Phase::Untouched);
    if is_shelved {
        ledger.generators.entry(hash).or_insert_with(|| generator().into());
        let run = ledger.run_before(ticket).filter(|(_, end)| **end == ticket.key);
        let start = run.map_or(ticket.place(), |(start, _)| start);
        ledger.runs.insert(start, ticket.key + KEY_STEP);
    }
    is_shelved
}

pub enum Opening {
    /// With the generator's name.
    Shelved(Arc<str>),
    Done(Ticket),
}

/// What has become of an ended ticket's stream, unless it is gone.
pub fn look_up(ticket: Ticket, hash: u64) -> Option<Opening> {
    let mut ledger = ledger();
    if ledger.run_of(ticket).is_some() {
        return ledger.generators.get(&hash).cloned().map(Opening::Shelved);
    }
    ledger.successors.get(&ticket.place()).copied().map(Opening::Done)
}

/// Offers a successor to a shelved ticket, and gives the one that it has from now on.
pub fn succeed(ticket: Ticket, offered: Ticket) -> Option<Ticket> {
    let mut ledger = ledger();
    if ledger.unshelve(ticket).is_some() {
        ledger.successors.insert(ticket.place(), offered);
        ledger.list(offered, Some(ticket.place()));
    }
    ledger.successors.get(&ticket.place()).copied()
}

/// Closes a shelved ticket. If it has a successor instead, gives that.
pub fn discard(ticket: Ticket) -> Option<Ticket> {
    let mut ledger = ledger();
    ledger.unshelve(ticket);
    ledger.successors.get(&ticket.place()).copied()
}

/// Lets [`holder`] find a ticket, if there is the memory.
pub fn list(ticket: Ticket) {
    if !ticket.record.is_listed.load(Relaxed) && memory::check_headroom().is_ok() {
        ledger().list(ticket, None);
    }
}

pub fn holder(handle: usize) -> Option<Ticket> {
    ledger().handles.get(&handle).map(|&(ticket, _)| ticket)
}

/// Forgets an ended ticket. Most were never here, and take no lock.
pub fn strike(ticket: Ticket, handle: usize) {
    if !ticket.record.is_listed.swap(false, Relaxed) {
        return;
    }
    let mut ledger = ledger();
    if let Some(&(listed, predecessor)) = ledger.handles.get(&handle)
        && listed == ticket
    {
        ledger.handles.remove(&handle);
        predecessor.and_then(|place| ledger.successors.remove(&place));
    }
}
