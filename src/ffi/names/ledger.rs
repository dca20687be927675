//! What became of the streams that were opened over.
//!
//! `call s%open(..., i); bank(i) = s` looks the same from here as a loop that only opens. So the
//! stream is freed, and its turn gets a note in its record's log. The note is a recipe for the stream,
//! until a copy follows that. From then until a close, it is the ticket of the successor.

use super::log::Log;
use super::records::{Phase, Ticket};
use crate::{Result, memory};

/// The first byte of a successor's note, with which no recipe starts.
const SUCCESSOR: u8 = 1;

pub enum Fate {
    Shelved { recipe: Vec<u8> },
    Live(Ticket),
    Closed,
}

fn fate_in(log: &Log, ticket: Ticket) -> Result<Fate> {
    // A shelving that fails gives the turn back.
    if ticket.advance(Phase::Kept) {
        return Ok(Fate::Live(ticket));
    }
    let Some(note) = log.get(ticket.turn())? else { return Ok(Fate::Closed) };
    Ok(match note.split_first() {
        Some((&SUCCESSOR, bytes)) => {
            // SAFETY: only `succeed` writes such a note.
            let successor = unsafe { Ticket::from_bytes(bytes) };
            // The note outlives a close that had no memory to remove it.
            if successor.is(Phase::Kept) { Fate::Live(successor) } else { Fate::Closed }
        }
        _ => Fate::Shelved { recipe: note },
    })
}

/// Ends a private turn and keeps its recipe. False if the turn goes on.
pub fn shelve(ticket: Ticket, recipe: impl FnOnce() -> Result<Vec<u8>>) -> bool {
    // A copy that finds the turn ended must then find its note, so the lock comes first.
    ticket.is(Phase::Private)
        && ticket.record.log.with(|log| {
            // Only after the end can no other thread have the stream.
            ticket.end_if(Phase::Private)
                && recipe()
                    .and_then(|recipe| log.push(ticket.turn(), &recipe))
                    .inspect_err(|_| ticket.resume())
                    .is_ok()
        })
}

/// For a turn that has ended.
pub fn fate(ticket: Ticket) -> Result<Fate> {
    ticket.record.log.with(|log| fate_in(log, ticket))
}

/// Offers a successor to a shelved turn, and gives the one that it has from now on.
pub fn succeed(ticket: Ticket, offered: Ticket) -> Result<Option<Ticket>> {
    ticket.record.log.with(|log| match fate_in(log, ticket)? {
        Fate::Shelved { .. } => {
            let mut note = memory::with_capacity(1 + offered.bytes().count())?;
            note.extend([SUCCESSOR].into_iter().chain(offered.bytes()));
            log.replace(ticket.turn(), Some(&note))?;
            offered.record.set_predecessor(Some(ticket));
            Ok(Some(offered))
        }
        Fate::Live(successor) => Ok(Some(successor)),
        Fate::Closed => Ok(None),
    })
}

/// Forgets an ended turn. If its stream lives on, gives the ticket of that.
pub fn close(ticket: Ticket) -> Result<Option<Ticket>> {
    ticket.record.log.with(|log| {
        let fate = fate_in(log, ticket)?;
        // Without the memory for this, the note stays, and no more.
        let _ = log.replace(ticket.turn(), None);
        Ok(if let Fate::Live(ticket) = fate { Some(ticket) } else { None })
    })
}
