//! Runs a round of tests side by side, on numbers that are read once.

use std::time::Instant;

use anyhow::Result;
use rayon::prelude::*;

use super::probe::{CHUNK, End, Probe};
use super::trials::{Trial, span};
use crate::battery::tally::Outcome;
use crate::source::{Numbers, Source, fraction};
use crate::terminal::Progress;

pub struct Reader<'a> {
    pub source: Source,
    /// Of the bits that are tested.
    mask: u64,
    progress: &'a Progress,
    pub read: u64,
    /// The first numbers.
    pub sample: Vec<f64>,
    /// The bits that vary in them.
    varying: u64,
}

impl<'a> Reader<'a> {
    pub fn new(source: Source, bits: u32, progress: &'a Progress) -> Self {
        let mask = End::High.field(bits, bits).mask();
        Self { source, mask, progress, read: 0, sample: Vec::new(), varying: 0 }
    }

    /// Each test's outcome and seconds, or `None` if the input ends. Each chunk is read while they take
    /// the one before.
    pub fn run(&mut self, trials: &[&Trial]) -> Result<Option<Vec<(Outcome, f64)>>> {
        let mut left = span(trials.iter().copied());
        let (mut chunk, mut next) = (vec![0; left.min(CHUNK as u64) as usize], Vec::new());
        // A very short input is found before the tests take their memory.
        if !self.fill(&mut chunk)? {
            return Ok(None);
        }
        left -= chunk.len() as u64;
        let mut runners: Vec<_> = trials.iter().map(|trial| Runner::new(trial)).collect();
        while !chunk.is_empty() {
            next.resize(left.min(CHUNK as u64) as usize, 0);
            let feed = || runners.par_iter_mut().with_max_len(1).for_each(|one| one.feed(&chunk));
            if !rayon::join(|| self.fill(&mut next), feed).0? {
                return Ok(None);
            }
            self.progress.advance(chunk.len() as u64);
            left -= next.len() as u64;
            (chunk, next) = (next, chunk);
        }
        Ok(Some(runners.into_par_iter().with_max_len(1).map(Runner::finish).collect()))
    }

    /// Returns whether there were enough.
    fn fill(&mut self, words: &mut [u64]) -> Result<bool> {
        let (length, mask) = (self.source.read_words(words)?, self.mask);
        words.iter_mut().for_each(|word| *word &= mask);
        if self.read == 0 {
            self.sample = words.iter().copied().map(fraction).collect();
            self.varying = words.iter().fold(0, |varying, word| varying | word ^ words[0]);
        }
        self.read += length as u64;
        Ok(length == words.len())
    }

    /// A note, if the numbers seem to have fewer bits than were tested.
    pub fn constant_bits(&self) -> Option<String> {
        let (tested, varying) = (self.mask.count_ones(), 64 - self.varying.trailing_zeros());
        (1..tested).contains(&varying).then(|| {
            let remedy = match self.source.is_of_integers {
                true => format!("divide the integers by 2^{}", tested - varying),
                false => format!("give --bits {varying}"),
            };
            format!("Only the top {varying} bits vary. If that is meant, {remedy}.")
        })
    }
}

struct Runner<'a> {
    trial: &'a Trial,
    probe: Box<dyn Probe>,
    /// Of the round's numbers.
    seen: u64,
    /// Decimated numbers, until they make a chunk.
    held: Vec<u64>,
    seconds: f64,
}

impl<'a> Runner<'a> {
    fn new(trial: &'a Trial) -> Self {
        Self { trial, probe: (trial.make)(), seen: 0, held: Vec::new(), seconds: 0.0 }
    }

    fn feed(&mut self, chunk: &[u64]) {
        let (start, stride) = (Instant::now(), self.trial.stride);
        let chunk = &chunk[..(self.trial.span() - self.seen).min(chunk.len() as u64) as usize];
        if stride > 1 {
            let first = self.seen.next_multiple_of(stride) - self.seen;
            self.held.extend(chunk.iter().skip(first as usize).step_by(stride as usize));
            if self.held.len() >= CHUNK {
                self.probe.take(self.held.drain(..CHUNK).as_slice());
            }
        } else if !chunk.is_empty() {
            self.probe.take(chunk);
        }
        self.seen += chunk.len() as u64;
        self.seconds += start.elapsed().as_secs_f64();
    }

    fn finish(mut self) -> (Outcome, f64) {
        let start = Instant::now();
        self.probe.take(&self.held);
        (self.probe.finish(), self.seconds + start.elapsed().as_secs_f64())
    }
}
