//! A compact map from a record's turns to notes of a few bytes.
//!
//! A loop's turns are consecutive, and their notes are equal or begin alike. So equal notes make one
//! run, which takes no more room as it grows, and a run leaves out what it shares with a model.

use std::collections::VecDeque;
use std::ops::Range;

use super::varint;
use crate::{Result, memory};

/// A change rewrites one chunk, so none gets more runs once it has this many, or this many bytes.
const FULL_RUNS: u16 = 64;
const FULL_BYTES: usize = 1 << 16;
const LONGEST_MODEL: usize = 255;

#[derive(Default)]
pub struct Log(VecDeque<Chunk>);

struct Chunk {
    /// From its first turn to the one after its last.
    turns: Range<u64>,
    /// The model, and then the runs.
    bytes: Vec<u8>,
    model_length: u8,
    runs: u16,
    /// Where the last run's bytes start.
    last_run: u32,
}

#[derive(Clone)]
struct Run<'a> {
    turns: Range<u64>,
    /// The note is this many bytes of the model, and then the `rest`.
    shared: usize,
    rest: &'a [u8],
}

impl<'a> Run<'a> {
    /// `after` is the end of the run before.
    fn bytes(&self, after: u64) -> impl Iterator<Item = u8> + Clone {
        let Range { start, end } = self.turns;
        let header = [start - after, self.shared as u64, self.rest.len() as u64];
        let header = header.into_iter().flat_map(varint::bytes_of);
        header.chain(self.rest.iter().copied()).chain(varint::bytes_of(end - start))
    }

    fn take(bytes: &mut &'a [u8], after: u64) -> Option<Self> {
        let [gap, shared, length] = [(); 3].map(|()| varint::take(bytes) as usize);
        let (start, rest) = (after + gap as u64, bytes.split_off(..length)?);
        let turns = start..start + varint::take(bytes) as u64;
        (!turns.is_empty()).then_some(Self { turns, shared, rest })
    }
}

impl Chunk {
    fn new(first_turn: u64, model: &[u8]) -> Result<Self> {
        let bytes = memory::copied(&model[..model.len().min(LONGEST_MODEL)])?;
        let model_length = bytes.len() as u8;
        Ok(Self { turns: first_turn..first_turn, bytes, model_length, runs: 0, last_run: 0 })
    }

    fn model(&self) -> &[u8] {
        &self.bytes[..self.model_length.into()]
    }

    fn run_of<'a>(&self, turn: u64, note: &'a [u8]) -> Run<'a> {
        let shared = self.model().iter().zip(note).take_while(|(a, b)| a == b).count();
        Run { turns: turn..turn + 1, shared, rest: &note[shared..] }
    }

    fn runs(&self) -> impl Iterator<Item = Run<'_>> + Clone {
        let (mut bytes, mut after) = (&self.bytes[self.model_length.into()..], self.turns.start);
        std::iter::from_fn(move || {
            Run::take(&mut bytes, after).inspect(|run| after = run.turns.end)
        })
    }

    /// Spare room would count against the size of each note, so there is none.
    fn push(&mut self, run: &Run) -> Result<()> {
        let bytes = run.bytes(self.turns.end);
        self.bytes.try_reserve_exact(bytes.clone().count())?;
        self.last_run = self.bytes.len() as u32;
        self.bytes.extend(bytes);
        (self.runs, self.turns.end) = (self.runs + 1, run.turns.end);
        Ok(())
    }

    /// Adds a turn to the last run, if it follows that and has its note.
    fn lengthen(&mut self, new: &Run) -> Result<bool> {
        let last = Run::take(&mut &self.bytes[self.last_run as usize..], 0);
        let Some(Run { turns, .. }) = last.filter(|last| {
            (self.turns.end, last.shared, last.rest) == (new.turns.start, new.shared, new.rest)
        }) else {
            return Ok(false);
        };
        let [old, new] = [0, 1].map(|more| varint::bytes_of(turns.end - turns.start + more));
        self.bytes.try_reserve_exact(1)?;
        self.bytes.truncate(self.bytes.len() - old.count());
        self.bytes.extend(new);
        self.turns.end += 1;
        Ok(true)
    }

    /// `None` if there are no runs.
    fn with_runs<'a>(&self, runs: impl Iterator<Item = Run<'a>> + Clone) -> Result<Option<Self>> {
        let Some(first) = runs.clone().next() else { return Ok(None) };
        let (mut new, mut after) = (Self::new(first.turns.start, self.model())?, first.turns.start);
        let length = |run: Run| run.bytes(std::mem::replace(&mut after, run.turns.end)).count();
        new.bytes.try_reserve_exact(runs.clone().map(length).sum())?;
        runs.into_iter().try_for_each(|run| new.push(&run)).map(|()| Some(new))
    }
}

impl Log {
    /// Gives a note to a turn that is later than all others.
    pub fn push(&mut self, turn: u64, note: &[u8]) -> Result<()> {
        if let Some(last) = self.0.back_mut() {
            let run = last.run_of(turn, note);
            if last.lengthen(&run)? {
                return Ok(());
            } else if last.runs < FULL_RUNS && last.bytes.len() < FULL_BYTES {
                return last.push(&run);
            }
        }
        let mut chunk = Chunk::new(turn, note)?;
        chunk.push(&chunk.run_of(turn, note))?;
        self.make_room()?;
        self.0.push_back(chunk);
        Ok(())
    }

    /// Most logs have one chunk, and a deque would start with room for four.
    fn make_room(&mut self) -> Result<()> {
        Ok(if self.0.is_empty() { self.0.try_reserve_exact(1) } else { self.0.try_reserve(1) }?)
    }

    /// The index of the chunk that has a turn's note, and the run there.
    fn find(&self, turn: u64) -> Option<(usize, Run<'_>)> {
        let index = self.0.partition_point(|chunk| chunk.turns.end <= turn);
        Some((index, self.0.get(index)?.runs().find(|run| run.turns.contains(&turn))?))
    }

    pub fn get(&self, turn: u64) -> Result<Option<Vec<u8>>> {
        let Some((index, Run { shared, rest, .. })) = self.find(turn) else { return Ok(None) };
        let mut note = memory::with_capacity(shared + rest.len())?;
        note.extend_from_slice(&self.0[index].model()[..shared]);
        note.extend_from_slice(rest);
        Ok(Some(note))
    }

    /// Changes the note of a turn that has one, or takes it away. A failure changes nothing.
    pub fn replace(&mut self, turn: u64, note: Option<&[u8]>) -> Result<()> {
        let Some((index, _)) = self.find(turn) else { return Ok(()) };
        let chunk = &self.0[index];
        let within = |turns: Range<u64>| {
            chunk.runs().filter_map(move |run| {
                let turns = run.turns.start.max(turns.start)..run.turns.end.min(turns.end);
                (!turns.is_empty()).then_some(Run { turns, ..run })
            })
        };
        let new = note.map(|note| chunk.run_of(turn, note));
        let runs = within(0..turn).chain(new).chain(within(turn + 1..u64::MAX));
        // Each change can split a run, so a chunk can grow.
        let kept = usize::from(if chunk.runs < 2 * FULL_RUNS { u16::MAX } else { FULL_RUNS });
        let first = chunk.with_runs(runs.clone().take(kept))?;
        if let Some(second) = chunk.with_runs(runs.skip(kept))? {
            self.make_room()?;
            self.0.insert(index + 1, second);
        }
        match first {
            Some(first) => self.0[index] = first,
            None => drop(self.0.remove(index)),
        }
        if self.0.is_empty() {
            *self = Self::default();
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;
    use crate::Particle;

    #[test]
    fn a_log_holds_what_a_map_holds() {
        for (seed, kinds_of_note) in [1, 2, 5, 1000].into_iter().enumerate() {
            let mut random = Particle::keyed(seed as u64, 0, 0, 0);
            let mut below = |bound: u64| random.next_u64() % bound;
            let (mut log, mut map, mut end) = (Log::default(), BTreeMap::new(), 0);
            for step in 0..6000 {
                let kind = below(kinds_of_note);
                let note = [vec![7; 1 + kind as usize * 3], kind.to_le_bytes().into()].concat();
                let turn = below(end + 1);
                if step < 2000 || below(4) == 0 {
                    end += 1 + u64::from(step > 1000 && below(9) == 0) * below(300);
                    log.push(end, &note).unwrap();
                    map.insert(end, note);
                } else if below(2) == 0 {
                    log.replace(turn, None).unwrap();
                    map.remove(&turn);
                } else {
                    log.replace(turn, Some(&note)).unwrap();
                    map.entry(turn).and_modify(|old| *old = note);
                }
            }
            for turn in 0..end + 2 {
                assert_eq!(log.get(turn).unwrap(), map.remove(&turn), "turn {turn}");
                log.replace(turn, None).unwrap();
            }
            assert_eq!(log.0.capacity(), 0);
        }
    }
}
