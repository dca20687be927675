//! Who frees what a Fortran variable holds. The doc comments become `sprng_names.h`.
//!
//! Fortran copies variables without a word, so a variable is only a name: it points to a record that
//! outlives every stream, and knows its own address. Only `close` ends a stream. An open over one
//! gives its memory back if it can be replayed, and a copy that comes later opens it again.

#![allow(non_camel_case_types)]

mod ledger;
mod records;

use std::ffi::{CStr, c_char, c_int, c_void};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::ptr::null_mut;

use self::ledger::Opening;
use self::records::{Phase, Record, Ticket};
use super::distributions::tables::sprng_table_free;
use super::stream::sprng_close;
use crate::Stream;
use crate::ffi::shared::failure::recorded;
use crate::ffi::shared::handle;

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
    /// Arguments of sprng_open, by which a copy can open the stream again.
    pub generator_hash: u64,
    pub seed: u64,
    pub number: u64,
    pub nstreams: u64,
}

/// A use that changes no more than the position.
pub const SPRNG_NAME_DRAW: c_int = 0;
/// A spawn, a leapfrog or a seek.
#[allow(dead_code, reason = "Fortran names it")]
pub const SPRNG_NAME_CHANGE: c_int = 1;
/// The program gets the handle, and may use it or have another variable adopt it.
pub const SPRNG_NAME_LEND: c_int = 2;

type Free = unsafe fn(*mut c_void);

/// # Safety
/// The contract, as for everything in this file. A name is zeros, or a copy of one made here.
unsafe fn free_stream(handle: *mut c_void) {
    // SAFETY: the contract.
    unsafe { sprng_close(handle.cast()) }
}

unsafe fn free_table(handle: *mut c_void) {
    // SAFETY: the contract.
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
        // SAFETY: the contract, and records are never freed.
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
        // SAFETY: the contract. Only a stream is ever replayable.
        let stream = || unsafe { handle::shared(self.handle.cast()) }.ok();
        if !ledger::shelve(ticket, self.generator_hash, stream) {
            return None;
        }
        // SAFETY: the contract, and only one caller ends a ticket.
        unsafe { free_stream(self.handle) };
        Some(ticket.record)
    }

    unsafe fn hold(&mut self, handle: *mut c_void, phase: Phase) {
        // SAFETY: the contract.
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

    /// Another name for the same handle, with a ticket that is current.
    fn successor(&self, ticket: Ticket) -> Option<Self> {
        let successor = match ledger::look_up(ticket, self.generator_hash)? {
            Opening::Done(successor) => successor,
            Opening::Shelved(generator, position) => {
                self.open_again(ticket, &generator, position)?
            }
        };
        Some(Self::new(successor.record.handle(), Some(successor), std::ptr::null()))
    }

    fn open_again(&self, ticket: Ticket, generator: &str, position: u32) -> Option<Ticket> {
        let open = || {
            let mut stream = Stream::open(generator, self.seed, self.number, self.nstreams)?;
            // Entropy cannot skip, and has no need to.
            if stream.entry().name() != "entropy" {
                stream.skip_raw(position.into())?;
            }
            handle::create(stream)
        };
        let handle = recorded("sprng_open", open).ok()?.cast();
        let ours = records::take(self.address().addr()).map(|new| new.start(handle, Phase::Kept));
        // Another copy, on another thread, may have been quicker.
        let winner = ours.and_then(|ours| ledger::succeed(ticket, ours));
        if ours.is_none() || winner != ours {
            // SAFETY: the handle is new, and nothing else has it.
            unsafe { Self::new(handle, ours, std::ptr::null()).close(free_stream) };
        }
        winner
    }

    unsafe fn close(&mut self, free: Free) {
        match self.ticket() {
            // SAFETY: the contract.
            None => unsafe { free(self.handle) },
            Some(ticket) => {
                let is_ended = |ticket: &Ticket| ticket.end();
                let ended = Some(ticket).filter(is_ended);
                if let Some(ended) = ended.or_else(|| ledger::discard(ticket).filter(is_ended)) {
                    let handle = ended.record.handle();
                    ledger::strike(ended, handle.addr());
                    // SAFETY: the contract, and only one caller ends a ticket.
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
    // SAFETY: the contract.
    unsafe { name.hold(stream, Phase::Kept) }
}

/// The same for a stream that sprng_open has just made from these arguments.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_name_hold_opened(
    name: &mut sprng_name,
    stream: *mut c_void,
    generator: *const c_char,
    seed: u64,
    number: u64,
    nstreams: u64,
) {
    // SAFETY: the contract.
    let generator = unsafe {
        name.hold(stream, Phase::Replayable);
        CStr::from_ptr(generator)
    };
    let generator_hash = BuildHasherDefault::<DefaultHasher>::new().hash_one(generator);
    *name = sprng_name { generator_hash, seed, number, nstreams, ..*name };
}

/// The same for a handle of the program's, which may have a name already.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_name_adopt(name: &mut sprng_name, stream: *mut c_void) {
    let known = ledger::holder(stream.addr());
    if known.is_some() && known == name.ticket() {
        return;
    }
    let known = known.filter(|ticket| ticket.advance(Phase::Kept));
    // SAFETY: the contract.
    unsafe { sprng_name_hold(name, if known.is_some() { null_mut() } else { stream }) };
    match (known, name.ticket()) {
        (Some(_), _) => *name = sprng_name::new(stream, known, std::ptr::null()),
        (None, Some(ticket)) => ledger::list(ticket),
        (None, None) => {}
    }
}

/// The handle for one of the uses SPRNG_NAME_*, or NULL if it has been freed.
#[unsafe(no_mangle)]
pub extern "C" fn sprng_name_use(name: &sprng_name, purpose: c_int) -> *mut c_void {
    let Some(ticket) = name.ticket() else { return name.handle };
    let is_replayable = purpose == SPRNG_NAME_DRAW && name.is_home();
    let phase = if is_replayable { Phase::Replayable } else { Phase::Kept };
    if !ticket.advance(phase) {
        return name.successor(ticket).map_or(null_mut(), |successor| successor.handle);
    }
    if purpose == SPRNG_NAME_LEND {
        ledger::list(ticket);
    }
    name.handle
}

/// Brings a name up to date if its stream had to be opened again, so that later uses are quick.
#[unsafe(no_mangle)]
pub extern "C" fn sprng_name_refresh(name: &mut sprng_name) {
    let stale = name.ticket().filter(|ticket| !ticket.advance(Phase::Replayable));
    *name = stale.and_then(|ticket| name.successor(ticket)).unwrap_or(*name);
}

/// Frees a stream, unless that was done under another name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_name_close(name: &mut sprng_name) {
    // SAFETY: the contract.
    unsafe { name.close(free_stream) }
}

/// The same for a table.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_name_free_table(name: &mut sprng_name) {
    // SAFETY: the contract.
    unsafe { name.close(free_table) }
}
