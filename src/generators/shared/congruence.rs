//! The recurrence x ← a·x + c mod 2^64, which every power-of-two LCG runs on: a modulus of 2^b
//! keeps x and c in the top b bits.

use super::recurrence::Recurrence;
use crate::Result;
use crate::generators::Jump;
use crate::math::affine::Affine;
use crate::memory::elements_before_line;
use crate::simd::Isa;

/// The most steps that a [`Leaps`] table takes at once.
pub const MAX_LEAP: usize = 64;

/// For one multiplier, k + 1 steps take x to `powers[k]`·x + `sums[k]`·c.
#[repr(align(64))]
pub struct Leaps {
    powers: [u64; MAX_LEAP],
    sums: [u64; MAX_LEAP],
}

impl Leaps {
    pub const fn new(multiplier: u64) -> Self {
        let step = Affine { multiplier, addend: 1 };
        let mut leaps = Self { powers: [0; MAX_LEAP], sums: [0; MAX_LEAP] };
        let (mut map, mut k) = (step, 0);
        while k < MAX_LEAP {
            (leaps.powers[k], leaps.sums[k]) = (map.multiplier, map.addend);
            map = map.then(step);
            k += 1;
        }
        leaps
    }

    pub const fn multiplier(&self) -> u64 {
        self.powers[0]
    }
}

#[derive(Clone, Copy)]
pub struct Congruence {
    pub state: u64,
    pub addend: u64,
}

impl Congruence {
    /// The map of `index` + 1 steps.
    #[inline(always)]
    fn leap(self, leaps: &Leaps, index: usize) -> Affine {
        let addend = leaps.sums[index].wrapping_mul(self.addend);
        Affine { multiplier: leaps.powers[index], addend }
    }

    /// The state after `index` + 1 steps.
    #[inline(always)]
    pub fn ahead(self, leaps: &Leaps, index: usize) -> u64 {
        self.leap(leaps, index).apply(self.state)
    }

    #[inline(always)]
    pub fn step(&mut self, leaps: &Leaps) -> u64 {
        self.state =
            Affine { multiplier: leaps.multiplier(), addend: self.addend }.apply(self.state);
        self.state
    }

    /// The map of `steps` steps mod 2^64, so that a negated count goes back.
    fn after(self, leaps: &Leaps, steps: u64) -> Affine {
        self.leap(leaps, 0).repeated(steps)
    }

    #[inline(always)]
    pub fn parts(&mut self, leaps: &Leaps) -> Option<(&mut u64, Affine)> {
        Some((&mut self.state, Affine { multiplier: leaps.multiplier(), addend: self.addend }))
    }

    /// For a modulus of 2^`bits`.
    pub fn recurrence(self, leaps: &Leaps, bits: u32) -> Result<Option<Recurrence>> {
        let [addend, state] = [self.addend, self.state].map(|word| word >> (64 - bits));
        Recurrence::linear([leaps.multiplier(), addend], 1 << bits, state)
    }

    pub fn run_up(&mut self, leaps: &Leaps, steps: u64) {
        self.state = self.after(leaps, steps).apply(self.state);
    }

    pub fn plan(self, leaps: &Leaps, words: i128) -> [u64; 2] {
        let Affine { multiplier, addend } = self.after(leaps, words as u64);
        [multiplier, addend]
    }

    #[inline(always)]
    pub fn jump(&mut self, jump: &Jump) {
        let [multiplier, addend] = jump.few();
        self.state = Affine { multiplier, addend }.apply(self.state);
    }

    /// Every n-th word of an LCG is the sequence of another LCG.
    #[inline(always)]
    pub fn generate_leaping<I: Isa>(&mut self, leaps: &Leaps, gap: &Jump, out: &mut [u64]) -> bool {
        let [first, rest @ ..] = out else { return false };
        *first = self.step(leaps);
        let [multiplier, addend] = gap.few();
        let leap = Affine { multiplier, addend }.then(self.leap(leaps, 0));
        let mut sparse = Self { state: self.state, addend: leap.addend };
        sparse.generate::<I, u64>(&Leaps::new(leap.multiplier), rest, |word| word);
        self.state = sparse.state;
        self.jump(gap);
        true
    }

    #[inline(always)]
    pub fn generate<I: Isa, T>(
        &mut self,
        leaps: &Leaps,
        out: &mut [T],
        convert: impl Fn(u64) -> T,
    ) {
        // Enough independent lanes to hide the latency of a multiplication.
        match I::LANES {
            8 => self.generate_in_lanes::<64, T>(leaps, out, convert),
            4 => self.generate_in_lanes::<16, T>(leaps, out, convert),
            _ => self.generate_in_lanes::<8, T>(leaps, out, convert),
        }
    }

    #[inline(always)]
    fn generate_in_lanes<const LANES: usize, T>(
        &mut self,
        leaps: &Leaps,
        out: &mut [T],
        convert: impl Fn(u64) -> T,
    ) {
        if out.len() <= MAX_LEAP {
            return self.generate_from_table(leaps, out, &convert);
        }
        // Stores are the bottleneck, and one that straddles two cache lines costs double.
        let (head, body) = out.split_at_mut(elements_before_line(out));
        self.generate_from_table(leaps, head, &convert);

        let (rows, tail) = body.as_chunks_mut::<LANES>();
        let stride = self.leap(leaps, LANES - 1);
        let mut lanes = [0; LANES];
        for (index, lane) in lanes.iter_mut().enumerate() {
            *lane = self.ahead(leaps, index);
        }
        let mut state = self.state;
        for row in rows {
            for (slot, lane) in row.iter_mut().zip(&mut lanes) {
                *slot = convert(*lane);
                *lane = stride.apply(*lane);
            }
            state = stride.apply(state);
        }
        self.state = state;
        self.generate_from_table(leaps, tail, &convert);
    }

    #[inline(always)]
    fn generate_from_table<T>(
        &mut self,
        leaps: &Leaps,
        out: &mut [T],
        convert: &impl Fn(u64) -> T,
    ) {
        let start = *self;
        for (index, slot) in (0..MAX_LEAP).zip(out.iter_mut()) {
            *slot = convert(start.ahead(leaps, index));
        }
        if let Some(last) = out.len().checked_sub(1) {
            self.state = start.ahead(leaps, last);
        }
    }
}

/// The methods of `Generator` that move one whose words are the states of its `core`.
macro_rules! moves_as_its_core {
    () => {
        #[inline(always)]
        fn next_word(&mut self) -> u64 {
            self.core.step(self.leaps())
        }

        #[inline(always)]
        fn generate<I: Isa, T>(&mut self, out: &mut [T], convert: impl Fn(u64) -> T) {
            self.core.generate::<I, T>(self.leaps(), out, convert);
        }

        #[inline(always)]
        fn congruence(&mut self) -> Option<(&mut u64, $crate::math::affine::Affine)> {
            self.core.parts(self.leaps())
        }

        fn plan(&self, jump: &mut Jump) -> Result<()> {
            jump.set_few(self.core.plan(self.leaps(), jump.words));
            Ok(())
        }

        #[inline(always)]
        fn jump(&mut self, jump: &Jump) {
            self.core.jump(jump);
        }

        #[inline(always)]
        fn generate_leaping<I: Isa>(&mut self, gap: &Jump, out: &mut [u64]) -> bool {
            self.core.generate_leaping::<I>(self.leaps(), gap, out)
        }
    };
}
pub(crate) use moves_as_its_core;
