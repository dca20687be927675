//! Seeks that need no plan, for a stream that seeks history after history.

use super::Stream;
use crate::catalogue::with_generator;
use crate::generators::{Generator, Jump};
use crate::math::affine::Affine;
use crate::memory::Boxed;
use crate::{Result, SimdLevel};

pub struct Strides {
    /// The words in a history.
    pub length: u64,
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
    /// `None` if the generator has no quick way, or the stream is a leapfrog.
    #[cold]
    pub fn of(stream: &mut Stream) -> Result<Option<Self>> {
        fn jumps_at_once<G: Generator>(_: &G) -> bool {
            G::JUMPS_AT_ONCE
        }
        let (1, Ok(length)) = (stream.step_size(), u64::try_from(stream.start_of(1)?)) else {
            return Ok(None);
        };
        let position = (stream.position() as u64).wrapping_add(stream.buffer.pending() as u64);
        with_generator!(&mut stream.generator, generator => match generator.congruence() {
            Some((&mut state, step)) => Self::with_table(state, step, position, length),
            None => Ok(jumps_at_once(generator).then_some(Self { length, table: None })),
        })
    }

    #[inline(never)]
    fn with_table(state: u64, step: Affine, position: u64, length: u64) -> Result<Option<Self>> {
        let start = step.repeated(position.wrapping_neg()).apply(state);
        let table = Boxed::new(Table::new(start, step.repeated(length)))?;
        Ok(Some(Self { length, table: Some(table) }))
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
