//! Who frees what a Fortran variable holds. The doc comments become `sprng_names.h`.
//!
//! Fortran copies variables without a word, so a variable is only a name: it points to a record that
//! outlives every stream, and knows its own address. Only `close` ends a stream. An open over one
//! that no copy has used gives its memory back, and a copy that comes later makes it again.

#![allow(non_camel_case_types)]

mod ledger;
mod log;
mod recipe;
mod records;
mod varint;

use std::ffi::{c_char, c_int, c_void};
use std::ptr::null_mut;
use std::sync::atomic::Ordering::Relaxed;

use self::ledger::Fate;
use self::recipe::Opening;
use self::records::{Phase, Record, Ticket};
use super::distributions::tables::sprng_table_free;
use super::stream::sprng_close;
use crate::ffi::shared::failure::recorded;
use crate::ffi::shared::{handle, registry};
use crate::{Error, Result};

/// What a variable holds. It starts as zeros.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct sprng_name {
    /// To be used only while the record's first word is `key`, plus less than 2.
    pub handle: *mut c_void,
    /// NULL if memory ran out. Only a close then frees the handle.
    pub record: *const c_void,
    pub key: u64,
    /// The variable that opened the handle.
    pub home: *const c_void,
    /// Not 0 if sprng_open made the stream, from the next three. A copy can then open it again.
    pub generator_hash: u64,
    pub seed: u64,
    pub number: u64,
    pub nstreams: u64,
}

/// A use that changes no more than the position.
#[allow(dead_code, reason = "Fortran names it")]
pub const SPRNG_NAME_DRAW: c_int = 0;
/// A spawn, a leapfrog or a seek.
#[allow(dead_code, reason = "Fortran names it")]
pub const SPRNG_NAME_CHANGE: c_int = 1;
/// The program gets the handle, and may use it or have another variable adopt it.
pub const SPRNG_NAME_LEND: c_int = 2;

type Free = unsafe fn(*mut c_void);

/// # Safety
/// The handle is null, or a stream that is not used again.
unsafe fn free_stream(handle: *mut c_void) {
    // SAFETY: the handle is null, or a stream that is not used again.
    unsafe { sprng_close(handle.cast()) }
}

unsafe fn free_table(handle: *mut c_void) {
    // SAFETY: the handle is null, or a table that is not used again.
    unsafe { sprng_table_free(handle.cast()) }
}

impl sprng_name {
    fn new(handle: *mut c_void, ticket: Option<Ticket>, home: *const c_void) -> Self {
        let record = ticket.map_or(std::ptr::null(), |ticket| &raw const *ticket.record);
        let key = ticket.map_or(0, |ticket| ticket.key);
        let record = record.cast();
        Self { handle, record, key, home, generator_hash: 0, seed: 0, number: 0, nstreams: 0 }
    }

    fn ticket(&self) -> Option<Ticket> {
        // SAFETY: a name is zeros or a copy of one made here, and records are never freed.
        let record = unsafe { self.record.cast::<Record>().as_ref() }?;
        Some(Ticket { record, key: self.key })
    }

    fn address(&self) -> *const c_void {
        (&raw const *self).cast()
    }

    fn is_home(&self) -> bool {
        self.home == self.address()
    }

    /// Drops the name, and frees a stream that its copies can open again. Gives the record, if that
    /// is now spare.
    unsafe fn let_go(&self) -> Option<&'static Record> {
        let ticket = self.ticket().filter(|_| self.is_home())?;
        let recipe = || {
            // SAFETY: only a stream is ever private, and its turn has just been ended here.
            let (stream, notes) = unsafe {
                (handle::shared(self.handle.cast())?, handle::notes(self.handle.cast())?)
            };
            recipe::write(stream, self.generator_hash != 0 && !notes.is_altered.load(Relaxed))
        };
        if !ledger::shelve(ticket, recipe) {
            return None;
        }
        // SAFETY: this call ended the turn, which only one can do, so the stream is its to free.
        unsafe { free_stream(self.handle) };
        Some(ticket.record)
    }

    unsafe fn hold(&mut self, handle: *mut c_void, phase: Phase) {
        // SAFETY: a variable holds zeros, or a copy of a name made here.
        let spare = unsafe { self.let_go() };
        let home = self.address();
        let ticket = if handle.is_null() {
            spare.into_iter().for_each(|record| records::give_back(record, home.addr()));
            None
        } else {
            spare.or_else(|| records::take(home.addr())).map(|record| record.start(handle, phase))
        };
        *self = Self::new(handle, ticket, home);
    }

    /// Another name for the same stream, with a ticket that is current.
    fn successor(&self, ticket: Ticket) -> Option<Self> {
        let find = || match ledger::fate(ticket)? {
            Fate::Live(successor) => Ok(Some(successor)),
            Fate::Shelved { recipe } => self.make_again(ticket, &recipe),
            Fate::Closed => Ok(None),
        };
        let successor = recorded("sprng_open", find).ok()??;
        Some(Self::new(successor.record.handle(), Some(successor), std::ptr::null()))
    }

    fn make_again(&self, ticket: Ticket, recipe: &[u8]) -> Result<Option<Ticket>> {
        let Self { seed, number, nstreams, .. } = *self;
        let stream = recipe::follow(recipe, Opening { seed, number, nstreams })?;
        let handle = handle::create(stream)?.cast();
        let ours = records::take(self.address().addr()).map(|new| new.start(handle, Phase::Kept));
        // Another copy, on another thread, may have been quicker.
        let winner = ours.ok_or(Error::OutOfMemory).and_then(|ours| ledger::succeed(ticket, ours));
        if ours.is_none() || winner != Ok(ours) {
            // SAFETY: the handle is new, and nothing else has it.
            unsafe { Self::new(handle, ours, std::ptr::null()).close(free_stream) };
        }
        winner
    }

    /// Lets another variable that adopts the handle find its record.
    unsafe fn sign_handle(&self) {
        // SAFETY: the name is current, so its handle is live.
        if let Ok(notes) = unsafe { handle::notes(self.handle.cast()) } {
            notes.record.store(self.record.cast_mut(), Relaxed);
        }
    }

    unsafe fn close(&mut self, free: Free) {
        match self.ticket() {
            // SAFETY: without a record the program's one close frees the handle, which may be null.
            None => unsafe { free(self.handle) },
            Some(ticket) => {
                let is_ended = |ticket: &Ticket| ticket.end();
                let ended = Some(ticket).filter(is_ended);
                if let Some(ended) = ended.or_else(|| ledger::close(ticket).ok()?.filter(is_ended))
                {
                    let handle = ended.record.handle();
                    ended.record.predecessor().map(ledger::close);
                    // SAFETY: this call ended the turn, which only one can do, so the handle is its to
                    // free.
                    unsafe { free(handle) };
                    records::give_back(ended.record, self.address().addr());
                }
            }
        }
        *self = Self::new(null_mut(), None, std::ptr::null());
    }
}

/// Makes the variable the first name of a new stream or table, or of none if that is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_name_hold(name: &mut sprng_name, stream: *mut c_void) {
    // SAFETY: the caller passes its name, and a stream, a table or null.
    unsafe { name.hold(stream, if is_stream(stream) { Phase::Private } else { Phase::Kept }) }
}

/// Tells a stream of the stream interface from a table.
unsafe fn is_stream(handle: *mut c_void) -> bool {
    // SAFETY: a table, which is longer than a seal, may lie where `free` ended a stream.
    registry::contains(handle.addr()) && unsafe { handle::live(handle.cast()) }.is_some()
}

/// The same for a stream that sprng_open has just made from these arguments.
/// cbindgen:arrays=[generator]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_name_hold_opened(
    name: &mut sprng_name,
    stream: *mut c_void,
    generator: *const c_char,
    seed: u64,
    number: u64,
    nstreams: u64,
) {
    // The stream knows its own generator.
    let _ = generator;
    // SAFETY: the caller passes its name, and a new stream.
    unsafe { name.hold(stream, Phase::Private) };
    *name = sprng_name { generator_hash: 1, seed, number, nstreams, ..*name };
}

/// The same for a handle of the program's, which may have a name already.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_name_adopt(name: &mut sprng_name, stream: *mut c_void) {
    // SAFETY: the caller passes a handle or null. Its notes have null or a record, and records are
    // never freed.
    let record = unsafe {
        handle::notes(stream.cast())
            .ok()
            .and_then(|notes| notes.record.load(Relaxed).cast::<Record>().as_ref())
    };
    let known = record.map(Record::current);
    if known.is_some() && known == name.ticket() {
        return;
    }
    // SAFETY: the caller passes its name, and a handle or null.
    unsafe {
        name.hold(if known.is_some() { null_mut() } else { stream }, Phase::Kept);
        if known.is_some() {
            *name = sprng_name::new(stream, known, std::ptr::null());
        }
        name.sign_handle();
    }
}

/// The handle for one of the uses SPRNG_NAME_*, or NULL if it has been freed.
#[unsafe(no_mangle)]
pub extern "C" fn sprng_name_use(name: &sprng_name, purpose: c_int) -> *mut c_void {
    let Some(ticket) = name.ticket() else { return name.handle };
    let is_private = purpose != SPRNG_NAME_LEND && name.is_home();
    let phase = if is_private { Phase::Private } else { Phase::Kept };
    let current = if ticket.advance(phase) { Some(*name) } else { name.successor(ticket) };
    let Some(current) = current else { return null_mut() };
    if purpose == SPRNG_NAME_LEND {
        // SAFETY: the name is current.
        unsafe { current.sign_handle() };
    }
    current.handle
}

/// Brings a name up to date if its stream had to be opened again, so that later uses are quick.
#[unsafe(no_mangle)]
pub extern "C" fn sprng_name_refresh(name: &mut sprng_name) {
    let stale = name.ticket().filter(|ticket| !ticket.advance(Phase::Private));
    *name = stale.and_then(|ticket| name.successor(ticket)).unwrap_or(*name);
}

/// Frees a stream, unless that was done under another name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_name_close(name: &mut sprng_name) {
    // SAFETY: the module passes the name of a stream.
    unsafe { name.close(free_stream) }
}

/// The same for a table.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_name_free_table(name: &mut sprng_name) {
    // SAFETY: the module passes the name of a table.
    unsafe { name.close(free_table) }
}
