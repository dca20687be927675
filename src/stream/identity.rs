//! Who a stream is, and where its next children will come from.

use crate::Result;
use crate::catalogue::{Entry, Name};
use crate::math::hash::Key;
use crate::math::natural::Natural;

pub struct Identity {
    pub seed: u64,
    /// The stream number and the count of streams, as SPRNG reports them. Other generators have no
    /// use for the count, and keep the upper half of their stream number in its place.
    pub number: u32,
    pub nstreams: u32,
    pub lineage: Lineage,
}

pub enum Lineage {
    /// The next children take the positions number + gap, number + 2·gap, and so on. A gap of zero
    /// or less has overflowed.
    Numbered { gap: i32 },
    /// The next child takes the node (2·node + 1)·2^doublings, which SPRNG calls the cursor.
    /// `has_spawned` serves only to tell the user of a correction, and is not saved.
    Tree { node: Natural, doublings: u32, has_spawned: bool },
    /// Not SPRNG's, or beyond what it can number. Children are hashes of the key, which every spawn replaces.
    Hashed(Key),
}

impl Lineage {
    pub fn tree(node: Natural, doublings: u32) -> Self {
        Self::Tree { node, doublings, has_spawned: false }
    }

    /// The lineage whose cursor this is, or `None` for zero, which no node has.
    pub fn from_cursor(cursor: &Natural) -> Result<Option<Self>> {
        let lineage = |zeros| Ok(Self::tree(cursor.drop_bits(zeros + 1)?, zeros));
        cursor.trailing_zeros().map(lineage).transpose()
    }
}

pub fn cursor(node: &Natural, doublings: u32) -> Result<Natural> {
    node.append_bits(1, 1)?.append_bits(doublings, 0)
}

pub fn cursor_bits(node: &Natural, doublings: u32) -> u32 {
    node.bit_length() + 1 + doublings
}

/// How often the cursor of stream `number` doubles to pass the other `count` streams.
pub fn doublings_to_pass(number: u32, count: u32) -> u32 {
    u64::from(count).div_ceil(2 * u64::from(number) + 1).next_power_of_two().ilog2()
}

impl Identity {
    /// For a generator that is not SPRNG's.
    pub fn wide(seed: u64, number: u64, lineage: Lineage) -> Self {
        Self { seed, number: number as u32, nstreams: (number >> 32) as u32, lineage }
    }

    /// The stream number, and the count of streams or 0.
    pub fn numbers(&self, entry: &Entry) -> (u64, u64) {
        let (low, high) = (u64::from(self.number), u64::from(self.nstreams));
        if entry.division.is_sprngs() { (low, high) } else { (high << 32 | low, 0) }
    }

    pub fn try_clone(&self) -> Result<Self> {
        let lineage = match self.lineage {
            Lineage::Numbered { gap } => Lineage::Numbered { gap },
            Lineage::Tree { ref node, doublings, has_spawned } => {
                Lineage::Tree { node: node.try_clone()?, doublings, has_spawned }
            }
            Lineage::Hashed(key) => Lineage::Hashed(key),
        };
        Ok(Self { lineage, ..*self })
    }

    /// A hash of the stream and of how often it has spawned. It takes in only what every checkpoint
    /// format keeps, and nothing that a draw changes.
    pub fn key(&self, name: Name) -> Key {
        let common = [name.entry.kind as u64, name.param.into(), self.seed].into_iter();
        match &self.lineage {
            Lineage::Numbered { gap } => {
                Key::ROOT.derive(common.chain([self.number.into(), *gap as u64]))
            }
            Lineage::Tree { node, doublings, .. } => {
                let place = node.limbs().iter().copied().chain([u64::from(*doublings)]);
                Key::ROOT.derive(common.chain(place))
            }
            Lineage::Hashed(key) => *key,
        }
    }
}
