//! Seeks that need no plan, for a stream that seeks history after history.

use crate::generators::{Generator, Jump};
use crate::math::affine::Affine;
use crate::memory::{self, Boxed};
use crate::{Result, SimdLevel};

#[derive(Default)]
pub struct Strides {
    /// The words in a history, or 0 while seeks cannot be made this way.
    pub length: u64,
    /// A position beyond this has come round the period.
    pub most_words: u64,
    /// For a linear congruential generator.
    table: Option<Boxed<Table>>,
}

struct Table {
    /// The state at history 0.
    start: u64,
    /// Entry [place][digit] moves by digit·16^place histories.
    maps: [[Affine; 16]; 16],
}

impl Table {
    fn new(start: u64, mut map: Affine) -> Self {
        let mut maps = [[Affine::IDENTITY; 16]; 16];
        for place in &mut maps {
            for digit in 1..16 {
                place[digit] = place[digit - 1].then(map);
            }
            map = place[15].then(map);
        }
        Self { start, maps }
    }

    #[inline(always)]
    fn state_at(&self, history: u64) -> u64 {
        let places =
            self.maps.iter().take((u64::BITS - history.leading_zeros()).div_ceil(4) as usize);
        let step = |state, (place, maps): (usize, &[Affine; 16])| {
            maps[(history >> (4 * place)) as usize % 16].apply(state)
        };
        places.enumerate().fold(self.start, step)
    }
}

impl Strides {
    /// Gets ready for histories of this length, if the generator has a quick way. It stands at
    /// `position`.
    #[inline(always)]
    pub fn prepare<G: Generator>(
        &mut self,
        generator: &mut G,
        position: u64,
        length: u64,
    ) -> Result<()> {
        match generator.congruence() {
            Some((&mut state, step)) => self.make_table(state, step, position, length)?,
            None if G::JUMPS_AT_ONCE => {}
            None => return Ok(()),
        }
        self.length = length;
        Ok(())
    }

    #[inline(never)]
    fn make_table(&mut self, state: u64, step: Affine, position: u64, length: u64) -> Result<()> {
        let start = step.repeated(position.wrapping_neg()).apply(state);
        let table = Table::new(start, step.repeated(length));
        match &mut self.table {
            Some(old) => **old = table,
            None => memory::publish(&mut self.table, Some(Boxed::new(table)?)),
        }
        Ok(())
    }

    /// After the stream has been given a new start.
    pub fn forget(&mut self) {
        self.length = 0;
    }

    /// Takes the generator to a history, which is `words` from where it stands.
    #[inline(always)]
    pub fn seek<G: Generator>(&self, generator: &mut G, history: u64, words: i64, simd: SimdLevel) {
        if let (Some((state, _)), Some(table)) = (generator.congruence(), &self.table) {
            *state = table.state_at(history);
        } else if G::JUMPS_AT_ONCE {
            let mut jump = Jump::new(words.into(), simd);
            if generator.plan(&mut jump).is_ok() {
                generator.jump(&jump);
            }
        }
    }
}
