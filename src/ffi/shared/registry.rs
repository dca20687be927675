//! The addresses that `CHECK_POINTERS` accepts.
//!
//! They are bytes in a sparse map of the address space. There is no lock to wait for, or to be left
//! held by a fork.

use std::ptr::null_mut;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicPtr, AtomicU8, AtomicUsize};

use super::unloading::lasting;
use crate::{Error, Result};

/// No handle's allocation is smaller, so no two live handles start in one cell.
pub const CELL_BYTES: usize = 128;
const CELLS_IN_REGION: usize = 1 << 17;
const BUCKETS: usize = 1 << 12;

static HANDLES: AddressSet<CELL_BYTES> = AddressSet::new();
/// For an address whose cell is taken: by a handle that the program passed to `free`, or by a
/// neighbour, since `addID` takes any pointer.
static CROWDED: AddressSet<1> = AddressSet::new();

/// Some of the addresses that `insert` was given, where a check finds them with one load. They are
/// complemented, so that a leak checker does not take them for references.
static AT_HAND: [AtomicUsize; 256] = [const { AtomicUsize::new(0) }; 256];

#[inline(always)]
fn place_at_hand(address: usize) -> &'static AtomicUsize {
    &AT_HAND[address / CELL_BYTES % AT_HAND.len()]
}

/// Registers a handle that no other thread has seen yet.
#[inline]
pub fn insert_new(address: usize) -> Result<()> {
    let (cell, mark) = HANDLES.make_cell(address)?;
    if cell.load(Relaxed) != 0 {
        return insert(address);
    }
    cell.store(mark, Relaxed);
    Ok(())
}

pub fn insert(address: usize) -> Result<()> {
    let (cell, mark) = HANDLES.make_cell(address)?;
    if cell.compare_exchange(0, mark, Relaxed, Relaxed).is_err_and(|other| other != mark) {
        let (cell, mark) = CROWDED.make_cell(address)?;
        cell.store(mark, Relaxed);
    }
    place_at_hand(address).store(!address, Relaxed);
    Ok(())
}

/// False may mean only that [`contains`] must be asked.
#[inline(always)]
pub fn is_at_hand(address: usize) -> bool {
    place_at_hand(address).load(Relaxed) == !address && address != usize::MAX
}

#[inline]
pub fn contains(address: usize) -> bool {
    HANDLES.find(address).is_some() || CROWDED.find(address).is_some()
}

/// Whether the address was there.
#[inline]
pub fn remove(address: usize) -> bool {
    if is_at_hand(address) {
        place_at_hand(address).store(0, Relaxed);
    }
    let clear = |cell: Option<&AtomicU8>| cell.map(|cell| cell.store(0, Relaxed)).is_some();
    clear(HANDLES.find(address)) | clear(CROWDED.find(address))
}

/// Holds at most one address from each `WIDTH` bytes. A bucket is a list of regions, which only grows.
struct AddressSet<const WIDTH: usize>([AtomicPtr<Region>; BUCKETS]);

#[repr(C)]
struct Region {
    /// Each is 0, or one more than its address's offset in the cell.
    cells: [AtomicU8; CELLS_IN_REGION],
    number: usize,
    next: *mut Region,
}

impl<const WIDTH: usize> AddressSet<WIDTH> {
    const fn new() -> Self {
        Self([const { AtomicPtr::new(null_mut()) }; BUCKETS])
    }

    /// The number of an address's region, its cell there, and what that cell holds for it.
    #[inline(always)]
    fn locate(address: usize) -> (usize, usize, u8) {
        let cell = address / WIDTH;
        (cell / CELLS_IN_REGION, cell % CELLS_IN_REGION, (address % WIDTH) as u8 + 1)
    }

    #[inline(always)]
    fn region(&self, number: usize) -> Option<&Region> {
        search(self.0[number % BUCKETS].load(Acquire), number)
    }

    /// The cell of an address that is in the set.
    #[inline(always)]
    fn find(&self, address: usize) -> Option<&AtomicU8> {
        let (number, index, mark) = Self::locate(address);
        Some(&self.region(number)?.cells[index]).filter(|cell| cell.load(Relaxed) == mark)
    }

    #[inline(always)]
    fn make_cell(&self, address: usize) -> Result<(&AtomicU8, u8)> {
        let (number, index, mark) = Self::locate(address);
        let region = self.region(number).or_else(|| self.add_region(number));
        Ok((&region.ok_or(Error::OutOfMemory)?.cells[index], mark))
    }

    #[cold]
    fn add_region(&self, number: usize) -> Option<&Region> {
        let (bucket, new) = (&self.0[number % BUCKETS], allocate_region()?);
        // The loser of a race for one region leaves its own unused, which costs a page at most.
        let _ = bucket.fetch_update(Release, Acquire, |first| {
            search(first, number).is_none().then(|| {
                // SAFETY: the region is zeroed memory of its size, which no other thread has seen.
                unsafe { ((*new).number, (*new).next) = (number, first) };
                new
            })
        });
        self.region(number)
    }
}

#[inline(always)]
fn search(mut next: *mut Region, number: usize) -> Option<&'static Region> {
    loop {
        // SAFETY: a region in a list is never freed, and only its cells change.
        let region = unsafe { next.as_ref() }?;
        if region.number == number {
            return Some(region);
        }
        next = region.next;
    }
}

/// Mapped pages cost nothing until they are written, and a leak checker does not count them.
fn allocate_region() -> Option<*mut Region> {
    if let Some(room) = lasting::<Region>() {
        return Some(room.as_mut_ptr());
    }
    #[cfg(unix)]
    {
        let (access, kind) =
            (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANONYMOUS);
        // SAFETY: a new anonymous mapping disturbs nothing.
        let pages = unsafe { libc::mmap(null_mut(), size_of::<Region>(), access, kind, -1, 0) };
        if pages != libc::MAP_FAILED {
            return Some(pages.cast());
        }
    }
    // SAFETY: `calloc` takes any size.
    let memory = unsafe { libc::calloc(1, size_of::<Region>()) };
    (!memory.is_null()).then_some(memory.cast())
}
