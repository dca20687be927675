//! How many streams of each generator are live, which `free_rng` returns.

use std::sync::atomic::{AtomicI64, Ordering};

use crate::Stream;
use crate::catalogue::ROWS;

#[repr(align(64))]
struct Shard([AtomicI64; ROWS]);

/// Threads allocate far apart, so counting by address keeps them off each other's cache lines.
static SHARDS: [Shard; 13] = [const { Shard([const { AtomicI64::new(0) }; ROWS]) }; 13];

/// Counts a stream in or out, at the address where it stays.
pub fn count(stream: &Stream, change: i64) {
    let shard = &SHARDS[((&raw const *stream).addr() >> 26) % SHARDS.len()];
    shard.0[stream.entry().row()].fetch_add(change, Ordering::Relaxed);
}

pub fn live(row: usize) -> i64 {
    SHARDS.iter().map(|shard| shard.0[row].load(Ordering::Relaxed)).sum()
}
