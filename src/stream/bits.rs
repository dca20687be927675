//! Integers in which every bit is uniform, whatever the generator. They are cut from its doubles.

use super::Stream;
use crate::math::elementary::top_32_bits;

/// A fill takes this many doubles at a time.
const CHUNK: usize = 256;

#[inline(always)]
fn of_wide([u]: [f64; 1]) -> u32 {
    top_32_bits(u)
}

#[inline(always)]
fn of_narrow([high, low]: [f64; 2]) -> u32 {
    top_32_bits(high) & 0xFFFF_0000 | top_32_bits(low) >> 16
}

#[inline(always)]
fn joined(low: u32, high: u32) -> u64 {
    u64::from(high) << 32 | u64::from(low)
}

impl Stream {
    /// 32 uniform bits: the top ones of a double, or 16 from each of two where a double has no
    /// more than 32.
    #[inline]
    pub fn next_u32(&mut self) -> u32 {
        if self.entry().bits() > 32 {
            return of_wide([self.next_f64()]);
        }
        of_narrow([self.next_f64(), self.next_f64()])
    }

    /// 64 uniform bits: two of [`Self::next_u32`], the low one first.
    #[inline]
    pub fn next_u64(&mut self) -> u64 {
        joined(self.next_u32(), self.next_u32())
    }

    /// The same as [`Self::next_u32`] for each element.
    pub fn fill_u32(&mut self, out: &mut [u32]) {
        if self.entry().bits() > 32 {
            self.fill_from_doubles(out, of_wide);
        } else {
            self.fill_from_doubles(out, of_narrow);
        }
    }

    /// The same as [`Self::next_u64`] for each element.
    pub fn fill_u64(&mut self, out: &mut [u64]) {
        if self.entry().bits() > 32 {
            self.fill_from_doubles(out, |[a, b]| joined(of_wide([a]), of_wide([b])));
        } else {
            self.fill_from_doubles(out, |[a, b, c, d]| {
                joined(of_narrow([a, b]), of_narrow([c, d]))
            });
        }
    }

    #[inline(never)]
    fn fill_from_doubles<T, const K: usize>(&mut self, out: &mut [T], cut: impl Fn([f64; K]) -> T) {
        let mut doubles = [0.0; CHUNK];
        for out in out.chunks_mut(CHUNK / K) {
            self.fill_f64(&mut doubles[..K * out.len()]);
            out.iter_mut().zip(doubles.as_chunks().0).for_each(|(slot, &draws)| *slot = cut(draws));
        }
    }
}
