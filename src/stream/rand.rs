//! The traits of `rand_core`, so that the `rand` family of crates takes a stream.

use std::convert::Infallible;

use rand_core::{SeedableRng, TryRng, utils};

use super::Stream;

/// ```
/// use sprng::rand_core::Rng;
///
/// fn roll(rng: &mut impl Rng) -> u64 {
///     1 + (u64::from(rng.next_u32()) * 6 >> 32)
/// }
/// assert!((1..=6).contains(&roll(&mut sprng::Stream::open("cmrg", 42, 0, 1)?)));
/// # Ok::<(), sprng::Error>(())
/// ```
impl TryRng for Stream {
    type Error = Infallible;

    #[inline]
    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok(self.next_u32())
    }

    /// Two `u32`s, the low one first.
    #[inline]
    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        Ok(self.next_u64())
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        utils::fill_bytes_via_next_word(bytes, || self.try_next_u32())
    }
}

/// `philox4x64`, with the seed and then the stream number, both little-endian.
///
/// ```
/// use sprng::{Stream, rand_core::SeedableRng};
///
/// let mut stream = Stream::from_seed((42u128 | 3 << 64).to_le_bytes());
/// assert_eq!(stream.next_raw(), Stream::open("philox4x64", 42, 3, 0)?.next_raw());
/// # Ok::<(), sprng::Error>(())
/// ```
impl SeedableRng for Stream {
    type Seed = [u8; 16];

    fn from_seed(seed: [u8; 16]) -> Self {
        let [seed, number] = utils::read_words(&seed);
        Self::open("philox4x64", seed, number, 0).expect("out of memory")
    }
}
