//! Calls on many particles at once.

use std::ops::Range;

use super::Particle;
use super::kernels::{Draw, Encrypt, Ids, Keys, Parents, Slots};
use crate::error::{ensure, error};
use crate::{Result, Settings, SimdLevel};

/// Vector code on a slice of particles, or of the program's own structures that each hold one.
///
/// ```
/// use sprng::{Bank, Particle};
///
/// let mut particles = [Particle { state: [0; 4] }; 100];
/// let mut numbers = [0.0; 300];
/// Bank::new(&mut particles).start(42, 1000)?;
/// Bank::new(&mut particles).fill_f64(3, &mut numbers)?;
/// assert_eq!(numbers[7], Particle::start(42, 1007).next_f64());
/// # Ok::<(), sprng::Error>(())
/// ```
pub struct Bank<S> {
    pub(crate) slots: S,
    pub(crate) simd: SimdLevel,
}

impl<'a, T: AsMut<Particle>> Bank<&'a mut [T]> {
    /// At the vector level of the environment.
    pub fn new(particles: &'a mut [T]) -> Self {
        Self::at_level(particles, Settings::from_environment().simd)
    }

    /// The level changes no number.
    pub fn at_level(particles: &'a mut [T], simd: SimdLevel) -> Self {
        Self { slots: particles, simd }
    }
}

impl<S: Slots> Bank<S> {
    /// Starts particle i with the id `first_id` + i.
    pub fn start(self, seed: u64, first_id: u64) -> Result<()> {
        let last_that_fits = u64::MAX - first_id;
        ensure!(
            self.slots.count().saturating_sub(1) as u64 <= last_that_fits,
            Argument,
            "the id of particle {} overflows 64 bits",
            last_that_fits + 1
        );
        self.simd.run(Encrypt { counters: Ids(first_id), seed, out: self.slots });
        Ok(())
    }

    /// Starts particle i as [`Particle::keyed`] does, with element i of each key. `None` is zeros.
    pub fn keyed(self, seed: u64, keys: [Option<&[u64]>; 3]) -> Result<()> {
        let count = self.slots.count();
        for length in keys.iter().flatten().map(|key| key.len()) {
            ensure!(length == count, Argument, "a key has {length} numbers, for {count} particles");
        }
        self.simd.run(Encrypt { counters: Keys(keys), seed, out: self.slots });
        Ok(())
    }

    /// Makes child i a branch of particle i, which moves on by a draw.
    pub fn branch(mut self, children: Bank<impl Slots>) -> Result<()> {
        let (count, room) = (self.slots.count(), children.slots.count());
        ensure!(room == count, Argument, "there are {room} children, for {count} particles");
        self.check_started()?;
        let counters = Parents(self.slots);
        self.simd.run(Encrypt { counters, seed: 0, out: children.slots });
        Ok(())
    }

    /// Writes draw d of particle i to `out[d * n + i]`, for n particles.
    pub fn fill_f64(mut self, draws: usize, out: &mut [f64]) -> Result<()> {
        self.check_draws(draws, out.len())?;
        self.draw(0..self.slots.count(), out);
        Ok(())
    }

    /// Refuses an array of another length than `each` for every particle, or a particle that cannot draw.
    pub(crate) fn check_draws(&mut self, each: usize, length: usize) -> Result<()> {
        let count = self.slots.count();
        ensure!(
            count.checked_mul(each) == Some(length),
            Argument,
            "the array holds {length} numbers, not {each} for each of {count} particles"
        );
        self.check_started()
    }

    fn check_started(&mut self) -> Result<()> {
        let count = self.slots.count();
        // One word nearly always tells.
        if (0..count).any(|index| self.slots.get(index).state[0] == 0)
            && let Some(index) = (0..count).find(|&index| !self.slots.get(index).is_started())
        {
            return Err(error!(Argument, "particle {index} is all zeros: it was never started"));
        }
        Ok(())
    }

    /// Fills `out` with rows that each have a draw of these particles.
    #[inline(never)]
    pub(crate) fn draw(&mut self, particles: Range<usize>, out: &mut [f64]) {
        if !out.is_empty() {
            self.simd.run(Draw { slots: self.slots.reborrow(), particles, out });
        }
    }
}
