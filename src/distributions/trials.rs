//! Rejection methods whose trials take equally many draws, one at a time or a batch at a time.
//!
//! Each sample needs a trial at least. So a batch with no more trials than there are samples to make
//! never draws ahead, and settling its trials in order gives just what single draws give.

use super::attempts::{Attempts, PATIENCE};
use super::draws::{Aligned, Ends, Loops};
use super::source::Opener;
use super::source::{Replay, Source};
use super::ziggurat;
use crate::math::elementary::ln;
use crate::math::lanes::{Logarithms, OnLanes};
use crate::simd::unrolled;
use crate::{SimdLevel, Stream};

pub const UNSURE: u8 = 2;

/// The methods must be `#[inline(always)]`. Vector code takes both sides of their branches, so
/// neither side may raise a floating-point exception for any numbers.
pub trait Trial<const K: usize>: Copy {
    type Sample: Copy + Default;
    /// The first so many of a trial's numbers are standard normal, and the rest are in (0, 1).
    const NORMALS: usize = 0;
    /// The last so many are given as their logarithms.
    const LOGARITHMS: usize = 0;
    /// Whether a candidate that the quick test does not accept may still be.
    const HAS_DOUBTS: bool = true;
    const ENDS: [Ends; K] = [Ends::NONE; K];

    /// The candidate, and whether a quick test accepts it.
    fn propose(self, numbers: [f64; K]) -> (Self::Sample, bool);

    /// The verdict on a candidate that the quick test did not accept.
    #[inline(always)]
    fn accepts(self, _numbers: [f64; K]) -> bool {
        false
    }

    /// The same as 0 or 1, or [`UNSURE`] where a cheaper test cannot tell.
    #[inline(always)]
    fn screen(self, numbers: [f64; K]) -> u8 {
        self.accepts(numbers).into()
    }

    #[inline(always)]
    fn settle(self, screened: u8, numbers: impl FnOnce() -> [f64; K]) -> bool {
        if screened == UNSURE { self.accepts(numbers()) } else { screened == 1 }
    }

    /// Whether most batches have no trial that the quick test does not accept.
    #[inline(always)]
    fn is_nearly_sure(self) -> bool {
        false
    }

    /// Whether the first number must be finer than a narrow generator's step.
    #[inline(always)]
    fn outnumbers(self, _step: f64) -> bool {
        false
    }

    #[inline(always)]
    fn sample(self, attempts: &mut Attempts<impl Source>) -> Self::Sample {
        const { assert!(K <= 5) };
        let is_fine = attempts.source.grain().is_some_and(|grain| self.outnumbers(grain.step));
        loop {
            let mut numbers = [0.0; K];
            unrolled!(index in [0, 1, 2, 3, 4] if let Some(number) = numbers.get_mut(index) {
                *number = match index {
                    _ if index < Self::NORMALS => attempts.normal(),
                    0 if is_fine => attempts.fine_uniform(),
                    _ if index + Self::LOGARITHMS >= K => ln(attempts.uniform(Self::ENDS[index % K])),
                    _ => attempts.uniform(Self::ENDS[index % K]),
                };
            });
            let (candidate, is_sure) = self.propose(numbers);
            if is_sure || self.settle(self.screen(numbers), || numbers) {
                return candidate;
            }
        }
    }

    #[inline(always)]
    fn fill(self, source: &mut impl Source, out: &mut [Self::Sample]) {
        let (mut made, mut spent) = (0, 0);
        if out.len() >= 2 * GROUP
            && source.is_wide()
            && let Some(stream) = source.handle().filter(|stream| stream.step_size() == 1)
        {
            (made, spent) = fill_most(self, stream, out);
        }
        for slot in &mut out[made..] {
            *slot = self.sample(&mut Attempts::after(std::mem::take(&mut spent), source));
        }
    }
}

/// The numbers in a batch.
const BATCH: usize = 512;
/// While each group of this many trials has one accepted, no sample is near the end of its patience.
const GROUP: usize = 16;

/// Number c of trial i is at c·`Self::TRIALS` + i.
struct Columns<const K: usize>(Aligned<[f64; BATCH]>);

impl<const K: usize> Columns<K> {
    const TRIALS: usize = BATCH / K / GROUP * GROUP;

    #[inline(always)]
    fn get(&self, trial: usize) -> [f64; K] {
        let mut numbers = [0.0; K];
        for (column, number) in numbers.iter_mut().enumerate() {
            *number = self.0.0[column * Self::TRIALS + trial];
        }
        numbers
    }

    #[inline(always)]
    fn set(&mut self, trial: usize, numbers: [f64; K]) {
        for (column, number) in numbers.into_iter().enumerate() {
            self.0.0[column * Self::TRIALS + trial] = number;
        }
    }

    fn load(&mut self, draws: &[[f64; K]], opener: Opener, normals: usize, simd: SimdLevel) {
        simd.run(Loops(
            #[inline(always)]
            || {
                for (trial, &(mut numbers)) in (0..Self::TRIALS).zip(draws) {
                    numbers.iter_mut().for_each(|u| *u = opener.open(*u));
                    self.set(trial, numbers);
                }
            },
        ));
        for column in self.0.0.chunks_mut(Self::TRIALS).take(normals) {
            ziggurat::NORMAL.convert(simd, &mut column[..draws.len()], 0.0, 1.0);
        }
    }

    /// Writes each candidate. Returns true if all were accepted at once, or else writes 1 or 0 for each.
    /// The numbers of the doubtful ones are moved to the front, to be judged together.
    #[inline(always)]
    fn judge<T: Trial<K>>(
        &mut self,
        method: T,
        out: &mut [T::Sample],
        verdicts: &mut [u8; BATCH],
    ) -> bool {
        if method.is_nearly_sure() {
            let mut doubts = 0;
            for (trial, slot) in (0..Self::TRIALS).zip(&mut *out) {
                let is_sure;
                (*slot, is_sure) = method.propose(self.get(trial));
                doubts += u64::from(!is_sure);
            }
            if doubts == 0 {
                return true;
            }
        }
        let mut sure = 0;
        for (trial, slot) in (0..Self::TRIALS).zip(&mut *out) {
            let is_sure;
            (*slot, is_sure) = method.propose(self.get(trial));
            verdicts[trial] = is_sure.into();
            sure += u64::from(is_sure);
        }
        if sure == out.len() as u64 || !T::HAS_DOUBTS {
            return sure == out.len() as u64;
        }
        let (mut places, mut answers, mut doubts) = ([0; BATCH], [0; BATCH], 0);
        for (start, row) in (0..).step_by(64).zip(verdicts[..out.len()].chunks(64)) {
            // The product gathers the low bits of eight bytes.
            let eights = row.as_chunks().0.iter().rev().map(|&eight| !u64::from_le_bytes(eight));
            let mut unsure = eights.fold(0u64, |bits, eight| {
                bits << 8
                    | (eight & 0x0101_0101_0101_0101).wrapping_mul(0x0102_0408_1020_4080) >> 56
            });
            while unsure != 0 {
                places[doubts % BATCH] = start + unsure.trailing_zeros() as u16;
                (doubts, unsure) = (doubts + 1, unsure & (unsure - 1));
            }
        }
        let places: &[u16] = &places[..doubts.min(Self::TRIALS)];
        for (front, &trial) in places.iter().enumerate() {
            self.set(front, self.get(usize::from(trial).min(Self::TRIALS - 1)));
        }
        // Whole registers, so that none is left to the slower loop for a remainder.
        for (trial, answer) in (0..doubts.next_multiple_of(8).min(Self::TRIALS)).zip(&mut answers) {
            *answer = method.screen(self.get(trial));
        }
        for (front, (&trial, &answer)) in places.iter().zip(&answers).enumerate() {
            verdicts[usize::from(trial) % BATCH] = method.settle(answer, || self.get(front)).into();
        }
        false
    }
}

/// Moves the accepted candidates to the front, and counts them, unless a whole group has none.
fn keep_accepted<T: Copy>(candidates: &mut [T], verdicts: &[u8]) -> Option<usize> {
    let mut kept = 0;
    for (start, verdicts) in (0..).step_by(GROUP).zip(verdicts.as_chunks::<GROUP>().0) {
        let group: [T; GROUP] = *candidates[start..].first_chunk()?;
        let (room, mut more) = (candidates[kept..].first_chunk_mut::<GROUP>()?, 0);
        for (candidate, &verdict) in group.into_iter().zip(verdicts) {
            room[more % GROUP] = candidate;
            more += usize::from(verdict);
        }
        kept += Some(more).filter(|&more| more > 0)?;
    }
    Some(kept)
}

/// Returns the samples made, and the draws already spent on the next.
#[inline(never)]
fn fill_most<T: Trial<K>, const K: usize>(
    method: T,
    stream: &mut Stream,
    out: &mut [T::Sample],
) -> (usize, u64) {
    const { assert!((2 * GROUP * K) < PATIENCE as usize) };
    let (mut draws, mut columns) = (Aligned([0.0; BATCH]), Columns::<K>(Aligned([0.5; BATCH])));
    let (mut verdicts, mut made, mut spent) = ([0; BATCH], 0, 0);
    while out.len() - made >= GROUP {
        let count = ((out.len() - made) / GROUP * GROUP).min(Columns::<K>::TRIALS);
        let (draws, candidates) = (&mut draws.0[..count * K], &mut out[made..made + count]);
        stream.fill_f64(draws);
        columns.load(draws.as_chunks().0, Opener::of(stream), T::NORMALS, stream.simd());
        for column in columns.0.0.chunks_mut(Columns::<K>::TRIALS).take(K).skip(K - T::LOGARITHMS) {
            Logarithms(&mut column[..count]).run_at(stream.simd());
        }
        let mut are_all_sure = false;
        let (columns, slots, marks, result) =
            (&mut columns, &mut *candidates, &mut verdicts, &mut are_all_sure);
        stream.simd().run(Loops(
            #[inline(always)]
            move || *result = columns.judge(method, slots, marks),
        ));
        let verdicts = &verdicts[..count];
        if are_all_sure {
            (made, spent) = (made + count, 0);
            continue;
        } else if let Some(kept) = keep_accepted(candidates, verdicts) {
            let rejected = verdicts.iter().rev().take_while(|&&verdict| verdict == 0).count();
            (made, spent) = (made + kept, (rejected * K) as u64);
            continue;
        }
        let mut replay = Replay { early: draws, stream };
        while !replay.early.is_empty() {
            out[made] =
                method.sample(&mut Attempts::after(std::mem::take(&mut spent), &mut replay));
            made += 1;
        }
    }
    (made, spent)
}

/// The cheaper test settles most trials, and never disagrees.
#[cfg(test)]
pub fn check_screen(method: impl Trial<2>) {
    let (mut particle, mut unsure) = (crate::Particle::start(43, 0), 0);
    for _ in 0..100_000 {
        let numbers = [particle.next_f64(), particle.next_f64()];
        match method.screen(numbers) {
            UNSURE => unsure += 1,
            verdict => assert_eq!(verdict, u8::from(method.accepts(numbers)), "{numbers:?}"),
        }
    }
    assert!(unsure < 50_000, "{unsure}");
}
