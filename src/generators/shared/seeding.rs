//! What generators share in making their starting states.

use crate::generators::Start;
use crate::math::hash::{Key, mix};
use crate::math::natural::Natural;
use crate::math::primes::nth_odd_prime;
use crate::{Error, Result};

/// The words from which R makes a state.
pub fn r_sequence(seed: u64) -> impl Iterator<Item = u32> {
    std::iter::successors(Some(seed as u32), |word| Some(word.wrapping_mul(69_069).wrapping_add(1)))
        .skip(51)
}

/// Well mixed words from any seed, for a generator whose authors gave no seeding.
pub fn spread_seed(seed: u64) -> impl Iterator<Item = u64> {
    (1..).map(move |index| Key([0, seed]).word(index))
}

/// One of SPRNG's generators. Its seeding is part of its division into streams.
pub trait Classic: Sized {
    fn keyed(param: u8, key: Key) -> Result<Self>;

    fn from_state(param: u8, state: &[u64]) -> Result<Self>;

    fn restart(param: u8, start: Start) -> Result<Self> {
        match start {
            Start::Key(key) => Self::keyed(param, key),
            Start::State(state) => Self::from_state(param, state),
            Start::Seed { .. } => Err(Error::Internal),
        }
    }
}

/// SPRNG uses only these bits of a seed.
pub const SEED_BITS: u64 = (1 << 31) - 1;
/// The lagged Fibonacci generators XOR their seed with this.
pub const SEED_MASK: u32 = 0x372F_05AC;

/// A descending list of primes, which gives each stream of an LCG its own addend.
pub struct Addends {
    /// The index, among the odd primes, of the prime at position 0.
    pub top_index: u32,
    /// Past this position the list is used again.
    pub last_position: u32,
    /// SPRNG warns from this stream number on.
    pub stated_limit: u32,
}

impl Addends {
    pub fn wrap(&self, position: u32) -> u32 {
        if position > self.last_position { position % self.last_position } else { position }
    }

    pub fn prime(&self, position: u32) -> Result<u32> {
        nth_odd_prime(self.top_index - self.wrap(position))
    }
}

/// Steps to discard before a stream's first draw. SPRNG multiplies in 32 signed bits, and takes one
/// step where the product wraps to zero or below.
pub fn run_up(position: u32, steps_per_position: u32) -> u64 {
    let steps = position.wrapping_mul(steps_per_position) as i32;
    if position == 0 { 0 } else { steps.max(1) as u64 }
}

/// A node of the spawn tree, and how to start its stream.
#[derive(Clone, Copy)]
pub struct NodeStart<'a> {
    pub node: &'a Natural,
    /// Deep nodes discard more words before their first draw.
    pub long_run_up: bool,
    /// SPRNG seeds its scrambler from the node's lowest digit alone, so nodes that differ only
    /// higher up start almost alike. With this set, every digit reaches the scrambler.
    pub mix_high_digits: bool,
}

/// The 64-bit shift register that spreads a seed over a lagged Fibonacci ring.
pub struct Scrambler {
    register: u64,
    mix_digits: bool,
}

impl Scrambler {
    pub fn new(high: u32, low: u32, mix_digits: bool) -> Self {
        let low = if low == 0 { SEED_MASK } else { low };
        let register = advance(advance(u64::from(high) << 32 | u64::from(low)));
        Self { register, mix_digits }
    }

    /// The bits that hide the next digit of the node.
    #[inline]
    pub fn cover(&mut self, digit: u64) -> u64 {
        let cover = advance(self.register);
        // mix(0) = 0, so a node of one digit keeps SPRNG's numbers.
        self.register = if self.mix_digits { cover ^ mix(digit) } else { cover };
        cover
    }
}

/// Bits 28 to 39 of the register give its next top four, each as the parity of some of them.
static TOP_BITS: [u8; 1 << 12] = {
    const TAPS: [usize; 4] = [0x1BB, 0x2D6, 0x5AC, 0xAF8];
    let mut table = [0; 1 << 12];
    let mut entry = 0;
    while entry < 4 << 12 {
        let (bits, tap) = (entry / 4, entry % 4);
        table[bits] |= ((bits & TAPS[tap]).count_ones() as u8 & 1) << tap;
        entry += 1;
    }
    table
};

#[inline]
fn advance(v: u64) -> u64 {
    let low = (v ^ v >> 1 ^ v >> 3 ^ v >> 4) & ((1 << 60) - 1);
    low | u64::from(TOP_BITS[(v >> 28) as usize & 0xFFF]) << 60
}
