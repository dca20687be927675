//! Allocation that reports exhausted memory instead of ending the process.

use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering, fence};

use crate::{Error, Result};

pub const CACHE_LINE: usize = 64;

pub fn with_capacity<T>(capacity: usize) -> Result<Vec<T>> {
    let mut items = Vec::new();
    items.try_reserve_exact(capacity)?;
    Ok(items)
}

pub fn filled<T: Clone>(value: T, length: usize) -> Result<Vec<T>> {
    let mut items = with_capacity(length)?;
    items.resize(length, value);
    Ok(items)
}

pub fn copied<T: Copy>(source: &[T]) -> Result<Vec<T>> {
    let mut items = with_capacity(source.len())?;
    items.extend_from_slice(source);
    Ok(items)
}

/// Up to `N` words that are worked out on first use. It is static, so that unloading the library
/// leaves nothing behind. Threads that race write the same words and none waits, since after a
/// `fork` the thread to wait for may not exist.
pub struct Cache<const N: usize> {
    length: AtomicUsize,
    words: [AtomicU64; N],
}

impl<const N: usize> Cache<N> {
    pub const fn new() -> Self {
        Self { length: AtomicUsize::new(0), words: [const { AtomicU64::new(0) }; N] }
    }

    /// A failure is not kept.
    pub fn get(&self, make: impl FnOnce() -> Result<Vec<u64>>) -> Result<&[AtomicU64]> {
        if self.length.load(Ordering::Acquire) == 0 {
            let words = make()?;
            store(&self.words, words.iter().copied());
            self.length.store(words.len(), Ordering::Release);
        }
        self.words.get(..self.length.load(Ordering::Acquire)).ok_or(Error::Internal)
    }
}

pub fn store(slots: &[AtomicU64], words: impl Iterator<Item = u64>) {
    slots.iter().zip(words).for_each(|(slot, word)| slot.store(word, Ordering::Relaxed));
}

pub fn loaded(slots: &[AtomicU64]) -> Result<Vec<u64>> {
    let mut words = with_capacity(slots.len())?;
    words.extend(slots.iter().map(|slot| slot.load(Ordering::Relaxed)));
    Ok(words)
}

/// Puts a pointer in a stream's slot that was empty. If threads race on the stream, the slot may
/// hold another's pointer by now. That one may be in use, so it is leaked and not freed.
#[inline]
pub fn publish<T>(slot: &mut T, pointer: T) {
    const { assert!(size_of::<T>() == size_of::<usize>(), "it must take a single store") };
    fence(Ordering::Release);
    std::mem::forget(std::mem::replace(slot, pointer));
}

/// Comes before calls into other libraries, whose few small allocations would abort on failure.
pub fn check_headroom() -> Result<()> {
    with_capacity::<u8>(100_000).map(|room| drop(std::hint::black_box(room)))
}

/// A value on the heap. Stable Rust allocates fallibly only through `Vec`, hence the array.
#[repr(transparent)]
pub struct Boxed<T>(Box<[T; 1]>);

impl<T> Boxed<T> {
    pub fn new(value: T) -> Result<Self> {
        let mut items = with_capacity(1)?;
        items.push(value);
        items.try_into().map(Self).map_err(|_| Error::Internal)
    }
}

impl<T> std::ops::Deref for Boxed<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        &self.0[0]
    }
}

impl<T> std::ops::DerefMut for Boxed<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut T {
        &mut self.0[0]
    }
}

/// How many elements of `items` lie before the next cache line begins.
#[inline(always)]
pub fn elements_before_line<T>(items: &[T]) -> usize {
    items.as_ptr().addr().wrapping_neg() % CACHE_LINE / size_of::<T>()
}

/// A slice that has its cache lines to itself, so that no two streams write to one line.
pub struct Isolated<T>(Box<[T]>);

impl<T: Copy + Default> Isolated<T> {
    const MARGIN: usize = CACHE_LINE / size_of::<T>() - 1;

    pub fn zeroed(length: usize) -> Result<Self> {
        Ok(Self(filled(T::default(), length + 2 * Self::MARGIN)?.into_boxed_slice()))
    }

    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self(copied(&self.0)?.into_boxed_slice()))
    }

    #[inline(always)]
    fn range(&self) -> std::ops::Range<usize> {
        Self::MARGIN..self.0.len().wrapping_sub(Self::MARGIN)
    }

    #[inline(always)]
    pub fn as_slice(&self) -> &[T] {
        &self.0[self.range()]
    }

    #[inline(always)]
    pub fn as_mut_slice(&mut self) -> &mut [T] {
        let range = self.range();
        &mut self.0[range]
    }
}
