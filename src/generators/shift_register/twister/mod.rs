//! Matsumoto and Nishimura's Mersenne Twister, in 32 and in 64 bits.

mod window;

use std::ops::{BitAnd, BitXor, Not, Shl, Shr};
use std::sync::Mutex;
use std::sync::atomic::AtomicU64;

use self::window::{Move, Window};
use crate::error::ensure;
use crate::generators::shared::output::{Joined, TopAligned};
use crate::generators::{Costs, Generator, Jump, Start};
use crate::math::binary_polynomial::{Sparse, add_shifted};
use crate::memory::{self, Boxed, Cache};
use crate::simd::{Isa, MAX_LANES, Vector};
use crate::{Result, SimdLevel};

const DEGREE: usize = 19_937;
/// The words of a polynomial of that degree.
const LIMBS: usize = DEGREE / 64 + 1;
/// The terms of the longer state.
const MOST_TERMS: usize = 624;
/// The bits of the oldest word that play no part.
const LOW_BITS: u32 = 31;
/// Streams are 2^this words apart.
const STREAM_DOUBLINGS: u32 = 128;

pub trait Word:
    'static
    + Copy
    + Default
    + PartialEq
    + Into<u64>
    + Not<Output = Self>
    + BitAnd<Output = Self>
    + BitXor<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
{
    type Rule: TopAligned;
    const WIDTH: u32;
    const MIDDLE: usize;
    const TWIST: u64;
    const SEED_MULTIPLIER: u64;
    const TEMPERING_SHIFTS: [u32; 4];
    const TEMPERING_MASKS: [u64; 3];

    fn narrow(word: u64) -> Self;
    fn shared() -> &'static Shared;
}

/// What the streams of one width share.
pub struct Shared {
    /// The degrees of its terms, which are fewer than its limbs.
    modulus: Cache<LIMBS>,
    to_next_stream: Cache<LIMBS>,
    /// The seed, number and state of the stream opened last, since the next is one jump from it. A
    /// thread sanitizer cannot see this lock, and would report the copying of plain words.
    last_opened: Mutex<[AtomicU64; 2 + MOST_TERMS]>,
}

macro_rules! word {
    ($type:ty, $($item:item)+) => {
        impl Word for $type {
            const WIDTH: u32 = <$type>::BITS;
            $($item)+

            #[inline(always)]
            fn narrow(word: u64) -> Self {
                word as Self
            }

            fn shared() -> &'static Shared {
                static SHARED: Shared = Shared {
                    modulus: Cache::new(),
                    to_next_stream: Cache::new(),
                    last_opened: Mutex::new([const { AtomicU64::new(0) }; 2 + MOST_TERMS]),
                };
                &SHARED
            }
        }
    };
}

word! { u32,
    type Rule = Joined<2, 27>;
    const MIDDLE: usize = 397;
    const TWIST: u64 = 0x9908_B0DF;
    const SEED_MULTIPLIER: u64 = 1_812_433_253;
    const TEMPERING_SHIFTS: [u32; 4] = [11, 7, 15, 18];
    const TEMPERING_MASKS: [u64; 3] = [0xFFFF_FFFF, 0x9D2C_5680, 0xEFC6_0000];
}

word! { u64,
    type Rule = Joined<1, 32>;
    const MIDDLE: usize = 156;
    const TWIST: u64 = 0xB502_6F5A_A966_19E9;
    const SEED_MULTIPLIER: u64 = 6_364_136_223_846_793_005;
    const TEMPERING_SHIFTS: [u32; 4] = [29, 17, 37, 43];
    const TEMPERING_MASKS: [u64; 3] = [0x5555_5555_5555_5555, 0x71D6_7FFF_EDA6_0000, 0xFFF7_EEE0_0000_0000];
}

#[inline(always)]
fn tempered<W: Word>(mut y: W) -> W {
    let ([u, s, t, l], [d, b, c]) = (W::TEMPERING_SHIFTS, W::TEMPERING_MASKS);
    y = y ^ y >> u & W::narrow(d);
    y = y ^ y << s & W::narrow(b);
    y = y ^ y << t & W::narrow(c);
    y ^ y >> l
}

#[inline(always)]
fn word_of<W: Word>(term: W) -> u64 {
    tempered(term).into() << (64 - W::WIDTH)
}

/// [`tempered`], for a whole row of 32-bit terms. The compiler would take only half a register's worth
/// at a time, since it goes by the width of the results.
#[inline(always)]
fn tempered_row<W: Word, V: Vector>(terms: &[W]) -> Option<[[u32; 2]; MAX_LANES]> {
    let ([u, s, t, l], [_, b, c]) = (W::TEMPERING_SHIFTS, W::TEMPERING_MASKS);
    let terms: &[W; 2 * MAX_LANES] = terms.try_into().ok().filter(|_| W::WIDTH == 32)?;
    let mut row = [[0; 2]; MAX_LANES];
    for (half, &term) in row.as_flattened_mut().iter_mut().zip(terms) {
        *half = term.into() as u32;
    }
    for pairs in row.chunks_exact_mut(V::LANES) {
        let mut y = V::load_halves(pairs);
        y = y.xor(y.shift_halves_down(u));
        y = y.xor(y.shift_up(s).and(V::splat(b << 32 | b)));
        y = y.xor(y.shift_up(t).and(V::splat(c << 32 | c)));
        y.xor(y.shift_halves_down(l)).store_halves(pairs);
    }
    Some(row)
}

pub struct Twister<W, const N: usize>(Boxed<Window<W, N>>);

impl<W: Word, const N: usize> Twister<W, N> {
    pub fn new(start: Start) -> Result<Self> {
        match start {
            Start::Seed { seed, stream: stream @ 1.., simd } => Self::stream(seed, stream, simd),
            _ => Self::without_jump(start),
        }
    }

    /// Filled on the heap, and kept out of its callers' frames, for the sake of a small stack.
    #[inline(never)]
    fn without_jump(start: Start) -> Result<Self> {
        let mut window = Boxed::new(Window { terms: [W::default(); N], oldest: 0 })?;
        let terms = &mut window.terms;
        match start {
            Start::Seed { seed, .. } => {
                terms[0] = W::narrow(seed);
                for index in 1..N {
                    let mixed: u64 = (terms[index - 1] ^ terms[index - 1] >> (W::WIDTH - 2)).into();
                    terms[index] = W::narrow(
                        mixed.wrapping_mul(W::SEED_MULTIPLIER).wrapping_add(index as u64),
                    );
                }
            }
            Start::Key(key) => {
                terms
                    .iter_mut()
                    .zip(0..)
                    .for_each(|(term, index)| *term = W::narrow(key.word(index)));
            }
            Start::State(state) => {
                let is_narrow = state.iter().all(|&term| W::narrow(term).into() == term);
                ensure!(is_narrow, Checkpoint, "a word is wider than {} bits", W::WIDTH);
                ensure!(
                    state.len() == N,
                    Checkpoint,
                    "the state has {} words, not {N}",
                    state.len()
                );
                terms.iter_mut().zip(state).for_each(|(term, &word)| *term = W::narrow(word));
            }
        }
        ensure!(
            window.in_order().any(|term| term != W::default()),
            Checkpoint,
            "every word is zero"
        );
        Ok(Self(window))
    }

    fn stream(seed: u64, stream: u64, simd: SimdLevel) -> Result<Self> {
        // Nobody waits for the lock: after a fork, its holder may not exist.
        let last_opened = || W::shared().last_opened.try_lock().ok();
        let last = last_opened().map(|last| memory::loaded(&last[..2 + N])).transpose()?;
        // Stream 0 is never kept, so the zeros at the start stand for none.
        let previous = last.filter(|last| stream > 1 && last[..2] == [seed, stream - 1]);
        let shift = |streams: u64| Self::modulus()?.shift(streams.into(), STREAM_DOUBLINGS);
        let (start, polynomial) = match &previous {
            Some(last) => {
                let to_next = W::shared().to_next_stream.get(|| shift(1))?;
                (Start::State(&last[2..]), memory::loaded(to_next)?)
            }
            None => (Start::Seed { seed, stream: 0, simd }, shift(stream)?),
        };
        let mut new = Self::without_jump(start)?;
        simd.run(Move { window: &mut new.0, steps: 0, polynomial: &polynomial });
        if let Some(last) = last_opened() {
            memory::store(&*last, [seed, stream].into_iter().chain(new.state()));
        }
        Ok(new)
    }

    /// The characteristic polynomial, by Horner's rule on the closed form in the authors' paper.
    fn modulus() -> Result<Sparse> {
        let degrees = W::shared().modulus.get(|| {
            let mut polynomial = [0; LIMBS];
            polynomial[0] = 1;
            for bit in 0..W::WIDTH {
                let (mut product, lowered) = ([0; LIMBS], usize::from(bit < LOW_BITS));
                for degree in [N, W::MIDDLE] {
                    add_shifted(&mut product, &polynomial, degree - lowered);
                }
                product[0] ^= W::TWIST >> bit & 1;
                polynomial = product;
            }
            Sparse::degrees_of(&polynomial)
        })?;
        memory::loaded(degrees).map(Sparse::new)
    }
}

impl<W: Word, const N: usize> Generator for Twister<W, N> {
    type Output = W::Rule;
    const MAKES_PAIRS: bool = W::WIDTH == 32;
    const CONVERTS_IN_ONE_PASS: bool = true;

    #[inline(always)]
    fn output(&self) -> W::Rule {
        W::Rule::above(64 - W::WIDTH)
    }

    #[inline]
    fn next_word(&mut self) -> u64 {
        word_of(self.0.step())
    }

    #[inline(always)]
    fn generate<I: Isa, T>(&mut self, out: &mut [T], convert: impl Fn(u64) -> T) {
        let mut written = 0;
        self.0.advance(
            out.len(),
            #[inline(always)]
            |terms| {
                let slots = out[written..][..terms.len()].iter_mut();
                if let Some(row) = tempered_row::<W, I::Vector>(terms) {
                    slots
                        .zip(row.as_flattened())
                        .for_each(|(slot, &word)| *slot = convert(u64::from(word) << 32));
                } else {
                    slots.zip(terms).for_each(|(slot, &term)| *slot = convert(word_of(term)));
                }
                written += terms.len();
            },
        );
    }

    #[inline(always)]
    fn generate_pairs<I: Isa, T>(
        &mut self,
        out: &mut [T],
        convert: impl Fn([u64; 2]) -> T,
    ) -> bool {
        if self.0.oldest % 2 == 1 {
            return false;
        }
        let mut written = 0;
        self.0.advance(
            2 * out.len(),
            #[inline(always)]
            |terms| {
                let pairs = terms.as_chunks::<2>().0;
                let slots = &mut out[written..][..pairs.len()];
                if let Some(row) = tempered_row::<W, I::Vector>(terms) {
                    for (pairs, slots) in
                        row.chunks_exact(I::LANES).zip(slots.chunks_exact_mut(I::LANES))
                    {
                        I::Vector::load_halves(pairs)
                            .convert_into(slots, |both| convert([both << 32, both >> 32 << 32]));
                    }
                } else {
                    for (slot, pair) in slots.iter_mut().zip(pairs) {
                        *slot = convert(pair.map(word_of));
                    }
                }
                written += pairs.len();
            },
        );
        true
    }

    fn words_into_row(&self) -> usize {
        self.0.oldest % Window::<W, N>::ROW
    }

    fn plan(&self, jump: &mut Jump) -> Result<()> {
        // Steps are quicker than a polynomial this far.
        if !(-200_000..3_000_000).contains(&jump.words) {
            jump.many = Self::modulus()?.shift(jump.words, 0)?;
        }
        Ok(())
    }

    fn jump(&mut self, jump: &Jump) {
        if jump.many.is_empty() && jump.words < 0 {
            return (jump.words..0).for_each(|_| self.0.step_back());
        }
        jump.simd.run(Move {
            window: &mut self.0,
            steps: jump.words as usize,
            polynomial: &jump.many,
        });
    }

    fn costs(&self) -> Costs {
        Costs { draw: 4, jump: 3_000_000 }
    }

    fn try_clone(&self) -> Result<Self> {
        Boxed::new(self.0.clone()).map(Self)
    }

    fn take_state(&mut self, mut copy: Self) {
        std::mem::swap(&mut *self.0, &mut *copy.0);
    }

    fn state(&self) -> impl Iterator<Item = u64> {
        self.0.in_order().map(W::into)
    }
}
