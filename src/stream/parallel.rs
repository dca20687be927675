//! One fill shared among threads, which take runs of the array in turn and skip to each.

use std::num::NonZero;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{io, thread};

use super::Stream;
use crate::catalogue::with_generator;
use crate::error::error;
use crate::generators::Generator;
use crate::{Error, Result, memory};

/// Starting and ending a thread, in the units of `Generator::costs`. Work w on t threads takes
/// t·`THREAD_COST` + w/t, which is least for t = √(w/`THREAD_COST`).
const THREAD_COST: usize = 1 << 19;

/// Runs `helper` on so many new threads, and `own` on this one, which it tells whether they all
/// started. The threads end with the call, so none is left to trouble `fork`, `dlclose` or `exit`.
pub type Team =
    fn(helpers: usize, helper: &(dyn Fn() + Sync), own: &mut dyn FnMut(bool)) -> io::Result<()>;

/// A pool such as rayon's would set up its globals under a lock, which a `fork` could leave held.
fn scoped_threads(
    helpers: usize,
    helper: &(dyn Fn() + Sync),
    own: &mut dyn FnMut(bool),
) -> io::Result<()> {
    thread::scope(|scope| {
        let start = |_| thread::Builder::new().spawn_scoped(scope, helper).map(drop);
        let outcome = (0..helpers).try_for_each(start);
        own(outcome.is_ok());
        outcome
    })
}

impl Stream {
    /// The same as [`Self::fill_f64`], on up to `threads` threads. 0 means
    /// the most: `RAYON_NUM_THREADS`, or else one for each core. A small array takes fewer.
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
        self.fill_with_team(out, threads, scoped_threads)
    }

    pub(crate) fn fill_with_team(
        &mut self,
        out: &mut [f64],
        threads: usize,
        team: Team,
    ) -> Result<()> {
        let costs = with_generator!(&self.generator, generator => generator.costs());
        let work = out.len().saturating_mul(costs.draw);
        let mut threads =
            (work / THREAD_COST).isqrt().min(if threads == 0 { usize::MAX } else { threads });
        if work < costs.jump {
            threads = 1;
        } else if threads > 1 {
            memory::check_headroom()?;
            threads = threads.min(default_threads());
        }
        // Many runs even out cores of unequal speed, where the jumps between them cost little.
        let runs = threads * (work / threads.max(1) / (100 * costs.jump)).clamp(1, 64);
        if threads < 2 || !self.fill_in_runs(out, threads, runs, team)? {
            self.fill_f64(out);
        }
        Ok(())
    }

    /// Returns false, with this stream as it was, if a thread could not finish.
    fn fill_in_runs(
        &mut self,
        out: &mut [f64],
        threads: usize,
        runs: usize,
        team: Team,
    ) -> Result<bool> {
        let (start, width, length) = (self.position(), self.width(), out.len().div_ceil(runs));
        let end = start + out.len() as u128 * width;
        self.make_room_for(end)?;
        let mut copies = memory::with_capacity(threads)?;
        for _ in 0..threads {
            copies.push(Some(self.try_clone()?));
        }
        let queue = Mutex::new(out.chunks_mut(length).enumerate());
        let take_run = || queue.lock().ok()?.next();
        let fill_runs = |mut copy: Self| {
            while let Some((index, run)) = take_run() {
                copy.advance(start + (index * length) as u128 * width - copy.position()).ok()?;
                copy.fill_f64(run);
            }
            Some(copy)
        };
        let slots = Mutex::new(copies.iter_mut());
        let work = || {
            if let Some(slot) = slots.lock().ok().and_then(|mut slots| slots.next()) {
                *slot = slot.take().and_then(fill_runs);
            }
        };
        // No run is taken until every thread has started, so that a failure writes nothing.
        let mut closed = Some(queue.lock().map_err(|_| Error::Internal)?);
        team(threads - 1, &work, &mut |have_started| {
            if let Some(mut runs) = closed.take().filter(|_| !have_started) {
                runs.by_ref().for_each(drop);
            }
            work();
        })
        .map_err(|cause| error!(System, "cannot start {} threads: {cause}", threads - 1))?;
        let all_skipped = copies.iter().all(Option::is_some);
        let last = copies.into_iter().flatten().find(|copy| all_skipped && copy.position() == end);
        let Some(Ok(generator)) = last.map(|last| last.present_generator()) else {
            return Ok(false);
        };
        self.generator.take_state(generator);
        self.arrive(end);
        Ok(true)
    }
}

fn default_threads() -> usize {
    static CORES: AtomicUsize = AtomicUsize::new(0);
    let cores = || {
        if CORES.load(Ordering::Relaxed) == 0 {
            CORES.store(thread::available_parallelism().map_or(1, NonZero::get), Ordering::Relaxed);
        }
        CORES.load(Ordering::Relaxed)
    };
    let chosen = std::env::var("RAYON_NUM_THREADS").ok().and_then(|text| text.parse().ok());
    chosen.map_or_else(cores, NonZero::get)
}
