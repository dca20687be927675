//! A bank of particles, as C passes it.

use super::status::array;
use crate::error::ensure;
use crate::particle::Slots;
use crate::{Bank, Particle, Result, Settings};

const SIZE: usize = size_of::<Particle>();
/// No process can address more bytes, and a negative number in C arrives as more.
pub const MAX_SPAN: usize = 1 << 56;

/// States inside the program's own structures. The bytes between them are never touched.
#[derive(Clone, Copy)]
pub struct Strided {
    first: *mut Particle,
    stride: usize,
    count: usize,
}

impl Slots for Strided {
    #[inline(always)]
    fn count(&self) -> usize {
        self.count
    }

    #[inline(always)]
    fn get(&mut self, index: usize) -> Particle {
        // SAFETY: `new` was promised these states, and a bank asks only for indices below the count.
        unsafe { self.first.byte_add(index * self.stride).read_unaligned() }
    }

    #[inline(always)]
    fn set(&mut self, index: usize, particle: Particle) {
        // SAFETY: as for `get`.
        unsafe { self.first.byte_add(index * self.stride).write_unaligned(particle) }
    }

    #[inline(always)]
    fn reborrow(&mut self) -> impl Slots {
        *self
    }
}

impl Strided {
    /// Messages call each state a `noun`.
    ///
    /// # Safety
    /// If this succeeds, there are `count` states at these places, which no other thread is using.
    pub unsafe fn new(
        noun: &str,
        first: *mut Particle,
        stride: usize,
        count: usize,
    ) -> Result<Self> {
        ensure!(
            stride >= SIZE,
            Argument,
            "the stride {stride} is under 32 bytes, so {noun} 1 would overlap {noun} 0"
        );
        ensure!(count == 0 || !first.is_null(), Argument, "the pointer to {noun} 0 is NULL");
        let room = MAX_SPAN.min((usize::MAX - first.addr()).saturating_sub(SIZE)) / stride + 1;
        ensure!(
            count <= room,
            Argument,
            "the count {} or the stride {} is negative or too large: the address of {noun} \
             {room} overflows",
            count as isize,
            stride as isize
        );
        Ok(Self { first, stride, count })
    }

    fn address(&self, index: usize) -> usize {
        self.first.addr() + index * self.stride
    }

    /// The first state that ends after this address, or the count.
    fn first_past(&self, address: usize) -> usize {
        let gap = address.saturating_add(1).saturating_sub(self.first.addr() + SIZE);
        gap.div_ceil(self.stride).min(self.count)
    }

    pub fn check_apart_from<T>(&self, what: &str, start: *const T, length: usize) -> Result<()> {
        let index = self.first_past(start.addr());
        let is_apart = length == 0
            || index == self.count
            || self.address(index) >= start.wrapping_add(length).addr();
        ensure!(is_apart, Argument, "{what} overlaps particle {index}");
        Ok(())
    }

    /// The array for a bank's results.
    ///
    /// # Safety
    /// The caller has `length` elements there, which nothing else is using.
    pub unsafe fn array_apart<'a, T>(&self, start: *mut T, length: usize) -> Result<&'a mut [T]> {
        self.check_apart_from("the array", start, length)?;
        // SAFETY: as the caller promised; and no state is among them.
        unsafe { array(start, length) }
    }

    /// The two may be interleaved, as fields of one structure are.
    pub fn check_apart_from_children(&self, children: &Self) -> Result<()> {
        let mut parent = self.first_past(children.first.addr());
        let mut child = children.first_past(self.first.addr());
        while parent < self.count && child < children.count {
            let [at_parent, at_child] = [self.address(parent), children.address(child)];
            ensure!(
                at_parent.abs_diff(at_child) >= SIZE,
                Argument,
                "child {child} overlaps particle {parent}"
            );
            *if at_parent < at_child { &mut parent } else { &mut child } += 1;
        }
        Ok(())
    }

    pub fn into_bank(self) -> Bank<Self> {
        Bank { slots: self, simd: Settings::from_environment().simd }
    }
}
