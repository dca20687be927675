//! The addresses that `CHECK_POINTERS` accepts.

use std::collections::HashSet;
use std::hash::{BuildHasherDefault, Hasher};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::Result;
use crate::math::hash::mix;

#[derive(Default)]
struct AddressHasher(u64);

impl Hasher for AddressHasher {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_usize(byte.into()));
    }

    fn write_usize(&mut self, address: usize) {
        self.0 = mix(self.0 ^ address as u64);
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

type Addresses = HashSet<usize, BuildHasherDefault<AddressHasher>>;

/// Every checked draw takes a lock, so threads are spread over many, each on its own cache line.
#[repr(align(64))]
struct Shard(Mutex<Addresses>);

static SHARDS: [Shard; 256] =
    [const { Shard(Mutex::new(HashSet::with_hasher(BuildHasherDefault::new()))) }; 256];
/// Spares programs that never check pointers the locks.
static IN_USE: AtomicBool = AtomicBool::new(false);

fn shard(address: usize) -> MutexGuard<'static, Addresses> {
    // Bits that the set inside does not use.
    let index = (mix(address as u64) >> 40) as usize % SHARDS.len();
    SHARDS[index].0.lock().unwrap_or_else(PoisonError::into_inner)
}

pub fn insert(address: usize) -> Result<()> {
    IN_USE.store(true, Ordering::Relaxed);
    let mut addresses = shard(address);
    addresses.try_reserve(1)?;
    addresses.insert(address);
    Ok(())
}

pub fn contains(address: usize) -> bool {
    shard(address).contains(&address)
}

/// Whether the address was there.
pub fn remove(address: usize) -> bool {
    if !IN_USE.load(Ordering::Relaxed) {
        return false;
    }
    let mut addresses = shard(address);
    let was_there = addresses.remove(&address);
    if addresses.is_empty() {
        // A program that frees its streams leaves nothing for a leak checker to find.
        *addresses = Addresses::default();
    }
    was_there
}
