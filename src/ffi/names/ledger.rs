//! What the records cannot hold: streams that were opened over, and handles that programs have.
//!
//! `call s%open(..., i); bank(i) = s` looks the same from here as a loop that only opens. So the
//! stream is freed, and its ticket is shelved with its position. Each copy carries the rest of what
//! it takes to open the stream again. A loop's tickets make one run, which grows only where their
//! positions differ.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::mem::ManuallyDrop;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::records::{KEY_STEP, Phase, Ticket};
use crate::{Stream, memory};

type Place = (usize, u64);

/// Consecutive shelved tickets of one record.
struct Run {
    /// The key after the last.
    end: u64,
    /// The last one stands for all the rest.
    positions: Vec<u32>,
}

/// Splitting a run copies at most this many.
const MOST_POSITIONS: usize = 256;

struct Ledger {
    /// By their first tickets.
    runs: BTreeMap<Place, Run>,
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
    /// The last run of the ticket's record that starts no later than it does, and the ticket's index
    /// from that start.
    fn run_before(&mut self, ticket: Ticket) -> Option<(usize, &mut Run)> {
        let place = ticket.place();
        let (start, run) = self.runs.range_mut((place.0, 0)..=place).next_back()?;
        Some((((ticket.key - start.1) / KEY_STEP) as usize, run))
    }

    fn run_of(&mut self, ticket: Ticket) -> Option<(usize, &mut Run)> {
        self.run_before(ticket).filter(|(_, run)| ticket.key < run.end)
    }

    fn shelve(&mut self, ticket: Ticket, position: u32) {
        let end = ticket.key + KEY_STEP;
        if let Some((index, run)) = self.run_before(ticket).filter(|(_, run)| run.end == ticket.key)
        {
            let last = run.positions[run.positions.len() - 1];
            if position != last && index < MOST_POSITIONS {
                run.positions.resize(index, last);
                run.positions.push(position);
            }
            if run.positions.last() == Some(&position) {
                run.end = end;
                return;
            }
        }
        self.runs.insert(ticket.place(), Run { end, positions: vec![position] });
    }

    /// Takes a ticket out of its run.
    fn unshelve(&mut self, ticket: Ticket) -> Option<()> {
        let (index, run) = self.run_of(ticket)?;
        memory::check_headroom().ok()?;
        let (next, end) = (ticket.key + KEY_STEP, std::mem::replace(&mut run.end, ticket.key));
        let positions = run.positions[(index + 1).min(run.positions.len() - 1)..].to_vec();
        run.positions.truncate(index);
        if index == 0 {
            self.runs.remove(&ticket.place());
        }
        if next < end {
            self.runs.insert((ticket.place().0, next), Run { end, positions });
        }
        Some(())
    }

    fn list(&mut self, ticket: Ticket, predecessor: Option<Place>) {
        ticket.record.is_listed.store(true, Relaxed);
        self.handles.insert(ticket.record.handle().addr(), (ticket, predecessor));
    }
}

/// The farthest that every generator can skip.
const MOST_WORDS: u128 = 100_000_000;

/// Ends the ticket and shelves it, if it can be replayed and there is the memory.
pub fn shelve<'a>(ticket: Ticket, hash: u64, stream: impl FnOnce() -> Option<&'a Stream>) -> bool {
    if !ticket.is(Phase::Replayable) || memory::check_headroom().is_err() {
        return false;
    }
    // A copy that finds the ticket ended must then find it here, so the lock comes first.
    let mut ledger = ledger();
    if !ticket.end_if(Phase::Replayable) {
        return false;
    }
    // Only now can no other thread have the stream.
    let Some(stream) = stream().filter(|stream| stream.position() <= MOST_WORDS) else {
        let successor = ticket.record.start(ticket.record.handle(), Phase::Kept);
        ledger.successors.insert(ticket.place(), successor);
        ledger.list(successor, Some(ticket.place()));
        return false;
    };
    ledger.generators.entry(hash).or_insert_with(|| stream.name().to_string().into());
    ledger.shelve(ticket, stream.position() as u32);
    true
}

pub enum Opening {
    /// With the generator's name, and the position.
    Shelved(Arc<str>, u32),
    Done(Ticket),
}

/// What has become of an ended ticket's stream, unless it is gone.
pub fn look_up(ticket: Ticket, hash: u64) -> Option<Opening> {
    let mut ledger = ledger();
    if let Some((index, Run { positions, .. })) = ledger.run_of(ticket) {
        let position = positions[index.min(positions.len() - 1)];
        return Some(Opening::Shelved(ledger.generators.get(&hash)?.clone(), position));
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
