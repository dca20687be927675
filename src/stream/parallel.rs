//! One fill shared among threads, each of which skips to its own part.

use std::num::NonZero;
use std::thread;

use rayon_core::{ThreadPool, ThreadPoolBuilder};

use super::Stream;
use crate::error::error;
use crate::{Result, memory};

/// Starting a thread takes about as long as drawing this many numbers. With t threads the time is
/// then t·`THREAD_COST` + n/t, which is least for t = √(n/`THREAD_COST`).
const THREAD_COST: usize = 1 << 17;

impl Stream {
    /// The same as [`Self::fill_f64`], on up to `threads` threads. 0 means rayon's default, which is
    /// also the most: `RAYON_NUM_THREADS`, or else one for each core. A small array takes fewer.
    ///
    /// ```
    /// # use sprng::Stream;
    /// let mut stream = Stream::open("cmrg", 42, 0, 1)?;
    /// let (mut serial, mut parallel) = (vec![0.0; 1 << 20], vec![0.0; 1 << 20]);
    /// stream.clone().fill_f64(&mut serial);
    /// stream.fill_f64_parallel(&mut parallel, 0)?;
    /// assert_eq!(serial, parallel);
    /// # Ok::<(), sprng::Error>(())
    /// ```
    pub fn fill_f64_parallel(&mut self, out: &mut [f64], threads: usize) -> Result<()> {
        let mut parts = (out.len() / THREAD_COST).isqrt();
        if threads > 0 {
            parts = parts.min(threads);
        }
        if parts > 1 {
            parts = parts.min(default_threads());
        }
        if parts > 1 && self.fill_in_parts(out, parts)? {
            return Ok(());
        }
        self.fill_f64(out);
        Ok(())
    }

    /// Returns false, with this stream as it was, if a part could not skip.
    fn fill_in_parts(&mut self, out: &mut [f64], parts: usize) -> Result<bool> {
        let length = out.len().div_ceil(parts);
        let mut copies = memory::with_capacity(parts)?;
        for _ in out.chunks(length) {
            copies.push((self.try_clone()?, false));
        }
        let fill = |(index, (out, (copy, is_done))): (usize, (&mut [f64], &mut (Self, bool)))| {
            *is_done = copy.skip((index * length) as u64).map(|()| copy.fill_f64(out)).is_ok();
        };
        with_pool(parts - 1, |pool| {
            pool.in_place_scope(|scope| {
                let mut work = out.chunks_mut(length).zip(&mut copies).enumerate();
                // The calling thread takes the last part: it has the longest skip, and a head start.
                let own = work.next_back();
                work.for_each(|part| scope.spawn(move |_| fill(part)));
                own.map(fill);
            });
        })?;
        let all_done = copies.iter().all(|&(_, is_done)| is_done);
        Ok(copies.pop().filter(|_| all_done).map(|(last, _)| *self = last).is_some())
    }
}

fn default_threads() -> usize {
    let chosen = std::env::var("RAYON_NUM_THREADS").ok().and_then(|text| text.parse().ok());
    chosen.or_else(|| thread::available_parallelism().ok()).map_or(1, NonZero::get)
}

/// The pool lasts for one call, so no thread of ours is left to trouble `fork`, `dlclose` or `exit`.
fn with_pool(threads: usize, body: impl FnOnce(&ThreadPool)) -> Result<()> {
    let mut started = memory::with_capacity(threads)?;
    let builder = ThreadPoolBuilder::new().num_threads(threads).spawn_handler(|worker| {
        started.push(thread::Builder::new().spawn(|| worker.run())?);
        Ok(())
    });
    let outcome = builder.build().map(|pool| body(&pool));
    started.into_iter().for_each(|thread| drop(thread.join()));
    outcome.map_err(|cause| error!(System, "cannot start {threads} threads: {cause}"))
}
