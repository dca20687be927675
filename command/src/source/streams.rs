//! Several streams of one generator, which give their numbers in turn.

use anyhow::{Context, Result, ensure};
use sprng::Stream;

use super::family::Family;
use super::particles::{self, Births};
use super::{Depth, Extent, Numbers, SURE_BITS, Source};
use crate::arguments::{Seeding, describe, within};

pub const MOST_STREAMS: usize = 1 << 16;

#[derive(clap::Args)]
#[command(next_help_heading = "Choosing the stream")]
pub struct Interleaving {
    /// Take a number from each of this many streams in turn
    #[arg(long, value_name = "N", value_parser = within(1, MOST_STREAMS as u64))]
    pub streams: Option<usize>,
    /// How those streams are made [default: number]
    #[arg(long, value_name = "WAY")]
    pub by: Option<Family>,
}

impl Interleaving {
    pub fn open(&self, generator: &str, seeding: &Seeding) -> Result<Interleaved> {
        let lacks_count = self.streams.is_none() && self.by.is_some_and(Family::needs_count);
        ensure!(!lacks_count, "--by needs --streams");
        let family = self.by.unwrap_or(Family::Number);
        Interleaved::open(generator, seeding, family, self.streams.unwrap_or(1))
    }
}

pub struct Interleaved {
    pub name: String,
    streams: Vec<Stream>,
    /// How many leapfrogs each of them stands for.
    shared_by: u64,
    /// If there are any, each number comes from the next of these.
    births: Option<Births>,
    /// Whose turn it is.
    next: usize,
    renewal: Option<Renewal>,
}

/// When histories give way to the next ones.
#[derive(Default)]
struct Renewal {
    /// The history that the first stream then takes.
    first: u64,
    /// The doubles until then, of all the streams.
    left: u128,
}

impl Interleaved {
    pub fn open(generator: &str, seeding: &Seeding, family: Family, count: usize) -> Result<Self> {
        let mut first = seeding.open(generator)?;
        let name = match (count, family) {
            (1, Family::Number) => describe(&first),
            (1, _) if !family.needs_count() => format!("{}, by {family}", describe(&first)),
            _ => format!("{}, {count} streams by {family}", describe(&first)),
        };
        ensure!(family.suits(&first), "--by {family} is only for the generator particle");
        let mut births = None;
        let only_child = |parent: &mut Stream| parent.spawn(1).map(|mut one| one.remove(0));
        let streams = match family {
            Family::Number => {
                let end = seeding.stream.checked_add(count as u64);
                let end = end.context("the stream numbers pass 2^64")?;
                let nstreams = seeding.nstreams.or(Some(end));
                (seeding.stream..end)
                    .map(|stream| Seeding { stream, nstreams, ..*seeding }.open(generator))
                    .collect::<Result<_, _>>()?
            }
            Family::SpawnWide => first.spawn(count)?,
            Family::SpawnAgain => {
                (0..count).map(|_| only_child(&mut first)).collect::<Result<_, _>>()?
            }
            Family::SpawnDeep => {
                let mut line = Vec::new();
                for _ in 0..count {
                    let child = only_child(line.last_mut().unwrap_or(&mut first))?;
                    line.push(child);
                }
                line
            }
            // Taken in turn, the leapfrogs of a stream are that stream.
            Family::Leapfrog => vec![first],
            Family::History => (0..count as u64)
                .map(|history| first.seek_history(history).and_then(|()| first.try_clone()))
                .collect::<Result<_, _>>()?,
            Family::Seed => {
                let seeds = (0..).map(|step| seeding.seed.wrapping_add(step));
                let opened = seeds.take(2 * count + 2).map(|seed| Seeding { seed, ..*seeding });
                let streams: Vec<_> =
                    opened.filter_map(|seeding| seeding.open(generator).ok()).take(count).collect();
                ensure!(streams.len() == count, "too few of the next seeds are valid");
                streams
            }
            Family::Births | Family::Descent => {
                births = Some(particles::members(family, seeding, count)?);
                vec![first]
            }
            _ => (particles::members(family, seeding, count)?.take(count))
                .map(Stream::try_from)
                .collect::<Result<_, _>>()?,
        };
        let shared_by = (count / streams.len()) as u64;
        Ok(Self { name, shared_by, streams, births, next: 0, renewal: None })
    }

    /// Histories that have used their stride are then replaced by the next ones, as in a simulation.
    pub fn renewing(self, family: Family) -> Self {
        Self { renewal: (family == Family::History).then(Renewal::default), ..self }
    }

    /// How many of `wanted` doubles the present histories can give.
    fn renew(&mut self, wanted: usize) -> Result<usize> {
        let Some(Renewal { first, left }) = &mut self.renewal else { return Ok(wanted) };
        if *left == 0 {
            for stream in &mut self.streams {
                stream.seek_history(*first)?;
                (*first, *left) = (*first + 1, *left + stream.stride());
            }
        }
        let count = (wanted as u128).min(*left);
        *left -= count;
        Ok(count as usize)
    }

    /// Any of the streams, for what they have in common.
    pub fn sample(&self) -> &Stream {
        &self.streams[0]
    }

    /// How many top bits of a double count as random.
    pub fn bits(&self) -> u32 {
        self.sample().entry().bits().min(32)
    }

    /// Gives each stream its share of `out`, through `fill`.
    pub fn fill<T: Copy + Default>(
        &mut self,
        out: &mut [T],
        mut fill: impl FnMut(&mut Stream, &mut [T]) -> sprng::Result<()>,
    ) -> Result<()> {
        if let Some(births) = &mut self.births {
            let mut lives = out.chunks_mut(1).zip(births);
            return Ok(lives.try_for_each(|(slot, born)| fill(&mut born.try_into()?, slot))?);
        }
        if let [only] = &mut self.streams[..] {
            return Ok(fill(only, out)?);
        }
        let (count, mut share) = (self.streams.len(), Vec::new());
        // Small blocks keep the scattered stores in the cache.
        for block in out.chunks_mut(64 * count) {
            for first in 0..count.min(block.len()) {
                share.resize((block.len() - first).div_ceil(count), T::default());
                fill(&mut self.streams[(self.next + first) % count], &mut share)?;
                let slots = block[first..].iter_mut().step_by(count);
                slots.zip(&share).for_each(|(slot, &value)| *slot = value);
            }
            self.next = (self.next + block.len()) % count;
        }
        Ok(())
    }

    /// Like [`Self::fill`], for a fill that cannot fail.
    pub fn draw<T: Copy + Default>(
        &mut self,
        out: &mut [T],
        fill: fn(&mut Stream, &mut [T]),
    ) -> Result<()> {
        self.fill(out, |stream, share| {
            fill(stream, share);
            Ok(())
        })
    }

    /// Skips this many doubles of each stream.
    pub fn skip(&mut self, count: u64) -> Result<()> {
        ensure!(count == 0 || self.births.is_none(), "particles that draw once cannot be skipped");
        let count = count.checked_mul(self.shared_by).context("the skip passes 2^64 doubles")?;
        let mut moved = self.streams.iter_mut().filter(|_| count > 0);
        Ok(moved.try_for_each(|stream| stream.skip(count))?)
    }
}

impl Numbers for Interleaved {
    fn read(&mut self, out: &mut [f64]) -> Result<usize> {
        if let Some(births) = &mut self.births {
            out.iter_mut().zip(births).for_each(|(slot, mut born)| *slot = born.next_f64());
            return Ok(out.len());
        }
        let mut count = 0;
        while count < out.len() {
            let more = self.renew(out.len() - count)?;
            self.draw(&mut out[count..][..more], Stream::fill_f64)?;
            count += more;
        }
        Ok(count)
    }
}

impl From<Interleaved> for Source {
    fn from(streams: Interleaved) -> Self {
        let sure = Some(streams.sample().entry().bits().min(SURE_BITS));
        let source = Self::new(streams.name.clone(), streams.bits(), Extent::Endless, streams);
        Self { depth: Depth { sure, ..source.depth }, ..source }
    }
}
