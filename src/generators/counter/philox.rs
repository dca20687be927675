//! Philox4x32-10 and Philox4x64-10, of Salmon, Moraes, Dror and Shaw: ten rounds that encrypt a
//! counter.

use super::philox_rounds::{self, Rows};
use crate::Result;
use crate::error::{ensure, error};
use crate::generators::shared::output::{Joined, TopAligned};
use crate::generators::{Costs, Generator, Jump, Start, StepCost, fixed_state};
use crate::memory::Boxed;
use crate::simd::Isa;

/// The width of a word is 64 / `PARTS`, and a double takes `PARTS` of them.
///
/// With 32 bits, the first half of the identity is the key, and the second is the counter's upper
/// half. With 64, both are the key.
pub struct Philox<const PARTS: usize>(Boxed<Padded>);

/// Keeps a cursor off the cache lines of other streams. Aligned memory would take several times as
/// long to allocate.
#[derive(Clone)]
#[repr(C)]
struct Padded([u64; 6], Cursor, [u64; 6]);

#[derive(Clone)]
struct Cursor {
    key: [u64; 2],
    /// With 64-bit words the counter has 256 bits, but no stream can reach the upper 128.
    counter: u128,
    /// The next word of the counter's block.
    index: usize,
    /// That block, if a single draw has needed it.
    words: Option<[u64; 4]>,
}

impl Cursor {
    #[inline(always)]
    fn move_by(&mut self, words: i128) {
        let index = self.index + (words & 3) as usize;
        self.counter = self.counter.wrapping_add_signed((words >> 2) + (index / 4) as i128);
        (self.index, self.words) = (index % 4, None);
    }
}

#[inline(always)]
fn encrypt64(mut x: [u64; 4], [mut k0, mut k1]: [u64; 2]) -> [u64; 4] {
    for _ in 0..10 {
        let (p0, p1) =
            (0xD2E7_470E_E14C_6C93 * u128::from(x[0]), 0xCA5A_8263_9512_1157 * u128::from(x[2]));
        x = [(p1 >> 64) as u64 ^ x[1] ^ k0, p1 as u64, (p0 >> 64) as u64 ^ x[3] ^ k1, p0 as u64];
        (k0, k1) = (k0.wrapping_add(0x9E37_79B9_7F4A_7C15), k1.wrapping_add(0xBB67_AE85_84CA_A73B));
    }
    x
}

impl<const PARTS: usize> Philox<PARTS> {
    #[inline]
    pub fn new(start: Start) -> Result<Self> {
        let (key, counter, index) = match start {
            Start::Seed { seed, stream, .. } => ([seed, stream], 0, 0),
            Start::Key(key) => (key.0, 0, 0),
            Start::State([]) => return Err(error!(Checkpoint, "the state is empty")),
            Start::State(&[index, ref state @ ..]) => {
                let [k0, k1, low, high] = fixed_state(state)?;
                ensure!(index < 4, Checkpoint, "the index lies outside the block");
                ([k0, k1], u128::from(high) << 64 | u128::from(low), index as usize)
            }
        };
        Boxed::new(Padded([0; 6], Cursor { key, counter, index, words: None }, [0; 6])).map(Self)
    }

    #[inline(always)]
    fn cursor(&mut self) -> &mut Cursor {
        &mut self.0.1
    }

    #[inline(always)]
    fn block(key: [u64; 2], counter: u128) -> [u64; 4] {
        let (low, high) = (counter as u64, (counter >> 64) as u64);
        if PARTS == 1 {
            return encrypt64([low, high, 0, 0], key);
        }
        philox_rounds::block(key[0], low, high.wrapping_add(key[1]))
    }

    #[inline(never)]
    fn work_out(&mut self) -> [u64; 4] {
        let Cursor { key, counter, words, .. } = self.cursor();
        *words.insert(Self::block(*key, *counter))
    }

    /// Fills slots of `WIDTH` words each, from a position that is a multiple of that.
    #[inline(always)]
    fn fill<I: Isa, T, const WIDTH: usize>(
        &mut self,
        mut out: &mut [T],
        convert: impl Fn([u64; WIDTH]) -> T,
    ) {
        while !out.is_empty() {
            let Cursor { key, counter, index, .. } = *self.cursor();
            // Along a run, only the counter's lowest word changes.
            let room = (4 * (u64::from(!counter as u32) + 1) - index as u64).div_ceil(WIDTH as u64);
            let (mut run, mut skipped);
            (run, out) = out.split_at_mut(room.min(out.len() as u64) as usize);
            skipped = index / WIDTH;
            self.cursor().move_by((run.len() * WIDTH) as i128);
            if PARTS == 2 && I::LANES > 1 {
                let high = ((counter >> 64) as u64).wrapping_add(key[1]);
                let mut rows = Rows::<I::Vector>::new(key[0], counter as u64, high);
                let widened =
                    |words: [u32; WIDTH]| convert(words.map(|word| u64::from(word) << 32));
                while !run.is_empty() {
                    let row = rows.next();
                    let row = row[..Rows::<I::Vector>::PAIRS].as_flattened().as_chunks().0;
                    run = copy_from(row, std::mem::take(&mut skipped), run, widened);
                }
            } else {
                // Known to be the same all along the run, the rest of the counter stays out of the loop.
                let (above, mut lowest) = (counter >> 32 << 32, counter as u32);
                while !run.is_empty() {
                    let block = Self::block(key, above | u128::from(lowest));
                    run =
                        copy_from(block.as_chunks().0, std::mem::take(&mut skipped), run, &convert);
                    lowest = lowest.wrapping_add(1);
                }
            }
        }
    }
}

/// Converts what fits of a row after `skipped` items, and returns the rest of `out`.
#[inline(always)]
fn copy_from<'a, S: Copy, T>(
    row: &[S],
    skipped: usize,
    out: &'a mut [T],
    convert: impl Fn(S) -> T,
) -> &'a mut [T] {
    // A whole row has a length that is known, and can stay in registers.
    if skipped == 0 && out.len() >= row.len() {
        let (slots, rest) = out.split_at_mut(row.len());
        slots.iter_mut().zip(row).for_each(|(slot, &item)| *slot = convert(item));
        return rest;
    }
    let (slots, rest) = out.split_at_mut(out.len().min(row.len() - skipped));
    slots.iter_mut().zip(&row[skipped..]).for_each(|(slot, &item)| *slot = convert(item));
    rest
}

impl<const PARTS: usize> Generator for Philox<PARTS> {
    type Output = Joined<PARTS, 32>;
    const MAKES_PAIRS: bool = PARTS == 2;
    const STEP_COST: StepCost = if PARTS == 2 { StepCost::High } else { StepCost::Usual };
    const JUMPS_AT_ONCE: bool = true;

    #[inline(always)]
    fn output(&self) -> Self::Output {
        Joined::above(64 - 64 / PARTS as u32)
    }

    #[inline]
    fn next_word(&mut self) -> u64 {
        let index = self.cursor().index % 4;
        let word = match &self.cursor().words {
            Some(words) => words[index],
            None => self.work_out()[index],
        };
        if index == 3 {
            self.cursor().move_by(1)
        } else {
            self.cursor().index = index + 1
        }
        word
    }

    #[inline(always)]
    fn generate<I: Isa, T>(&mut self, out: &mut [T], convert: impl Fn(u64) -> T) {
        self.fill::<I, T, 1>(out, |[word]| convert(word));
    }

    #[inline(always)]
    fn generate_pairs<I: Isa, T>(
        &mut self,
        out: &mut [T],
        convert: impl Fn([u64; 2]) -> T,
    ) -> bool {
        let is_even = self.cursor().index.is_multiple_of(2);
        if is_even {
            self.fill::<I, T, 2>(out, convert);
        }
        is_even
    }

    fn words_into_row(&self) -> usize {
        self.0.1.index
    }

    fn plan(&self, _: &mut Jump) -> Result<()> {
        Ok(())
    }

    #[inline]
    fn jump(&mut self, jump: &Jump) {
        self.cursor().move_by(jump.words);
    }

    fn costs(&self) -> Costs {
        Costs { draw: 6, jump: 1000 }
    }

    fn try_clone(&self) -> Result<Self> {
        Boxed::new(self.0.clone()).map(Self)
    }

    fn take_state(&mut self, mut copy: Self) {
        std::mem::swap(&mut *self.0, &mut *copy.0);
    }

    fn state(&self) -> impl Iterator<Item = u64> {
        let Cursor { key: [k0, k1], counter, index, .. } = self.0.1;
        [index as u64, k0, k1, counter as u64, (counter >> 64) as u64].into_iter()
    }
}
