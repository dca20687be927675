//! The threads that run the tests.

use std::num::NonZero;

use anyhow::{Context, Result};
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::memory;

const STACK: usize = 2 << 20;
/// For a thread's guard pages, its stack for signals and its local variables.
const OVERHEAD: usize = 1 << 18;

/// Starts `count` threads, or else as many as rayon would.
pub fn start(count: Option<usize>) -> Result<ThreadPool> {
    let from_rayon = || std::env::var("RAYON_NUM_THREADS").ok()?.parse::<NonZero<usize>>().ok();
    let usual = || from_rayon().or_else(|| std::thread::available_parallelism().ok());
    let count = count.or_else(|| usual().map(usize::from)).unwrap_or(1);
    // A thread that runs out of memory while it starts aborts the process. So there must be room for
    // all of them, and all must have started before the tests take that room.
    memory::require(count.saturating_mul(STACK + OVERHEAD));
    let pool = ThreadPoolBuilder::new().num_threads(count).stack_size(STACK).build();
    let pool =
        pool.with_context(|| format!("cannot start {count} threads; give fewer --threads"))?;
    pool.broadcast(|_| ());
    Ok(pool)
}
