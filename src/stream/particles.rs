//! From a stream to a particle, and back.

use super::Stream;
use super::identity::{Identity, Lineage};
use crate::catalogue::{Entry, Name, Options, with_generator};
use crate::generators::counter::threefry::{Purpose, encrypt};
use crate::generators::{Generator, Start};
use crate::math::hash::Key;
use crate::{Error, Particle, Result, Settings};

impl Stream {
    /// A particle made of this stream's next eight [`Self::next_u32`], whatever the generator.
    pub fn branch(&mut self) -> Particle {
        let counter =
            [(); 4].map(|()| u64::from(self.next_u32()) << 32 | u64::from(self.next_u32()));
        Particle { state: encrypt(counter, 0, Purpose::FromStream) }
    }

    /// The present state of a stream that was made of a particle.
    pub(crate) fn particle(&self) -> Result<Particle> {
        let mut state = [0; 4];
        with_generator!(self.generator_at(self.position())?, generator => {
            state.iter_mut().zip(generator.state()).for_each(|(slot, word)| *slot = word);
        });
        Ok(Particle { state })
    }
}

/// A stream of the generator `particle`, which starts with the particle's next number. Its seed and
/// its number read 0.
///
/// ```
/// let mut particle = sprng::Particle::keyed(42, 1, 2, 3);
/// assert_eq!(sprng::Stream::try_from(particle)?.next_f64(), particle.next_f64());
/// # Ok::<(), sprng::Error>(())
/// ```
impl TryFrom<Particle> for Stream {
    type Error = Error;

    fn try_from(particle: Particle) -> Result<Self> {
        particle.check_started()?;
        let name = Name { entry: Entry::of_particles(), param: 0 }.with(Options::DEFAULT);
        let identity = Identity::wide(0, 0, Lineage::Hashed(Key::ROOT.derive(particle.state)));
        let generator = name.make(Start::State(&particle.state))?;
        Self::assemble(name, generator, identity, Settings::from_environment())
    }
}
