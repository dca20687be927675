//! A radix sort for more keys than a cache holds.
//!
//! A key goes to a bucket by its top bits as it arrives, so it crosses the memory bus only twice.
//! Each bucket is then sorted within the cache. Uneven keys are slower, but never quadratic.

/// The keys in a block. A bucket is a list of blocks, so uneven buckets waste no room.
const BLOCK: usize = 256;
/// The binary logarithm of the keys that a bucket expects.
const BUCKET_BITS: u32 = 14;

pub struct Sorter {
    blocks: Vec<u64>,
    /// The starts of the blocks that no bucket has.
    free: Vec<usize>,
    /// For each bucket, the starts of its blocks.
    buckets: Vec<Vec<usize>>,
    /// For each bucket, the place of its next key.
    ends: Vec<usize>,
}

impl Sorter {
    /// For at most `count` keys, which should be even in their top bits.
    pub fn new(count: usize) -> Self {
        let buckets = 2 << count.ilog2().saturating_sub(BUCKET_BITS + 1);
        // During a pass, a bucket has an unfilled block of old keys, and one of new keys.
        let length = count.next_multiple_of(BLOCK) + (2 * buckets + 1) * BLOCK;
        let mut sorter = Self {
            blocks: vec![0; length],
            free: (0..length).step_by(BLOCK).rev().collect(),
            buckets: vec![Vec::new(); buckets],
            ends: vec![0; buckets],
        };
        (0..buckets).for_each(|bucket| sorter.add_block(bucket));
        sorter
    }

    fn bucket_bits(&self) -> u32 {
        self.ends.len().trailing_zeros()
    }

    #[cold]
    fn add_block(&mut self, bucket: usize) {
        self.ends[bucket] = self.free.pop().expect("there is room for every key");
        self.buckets[bucket].push(self.ends[bucket]);
    }

    #[inline]
    pub fn extend(&mut self, keys: impl IntoIterator<Item = u64>) {
        let shift = 64 - self.bucket_bits();
        for key in keys {
            let bucket = (key >> shift) as usize;
            let place = self.ends[bucket];
            self.blocks[place] = key;
            self.ends[bucket] = place + 1;
            if (place + 1).is_multiple_of(BLOCK) {
                self.add_block(bucket);
            }
        }
    }

    /// Takes out all the keys, and shows them in order, a bucket at a time. What `visit` leaves in
    /// their place is put in for the next pass.
    pub fn pass(&mut self, mut visit: impl FnMut(&mut Vec<u64>)) {
        let buckets: Vec<_> = self.buckets.iter_mut().map(std::mem::take).collect();
        let ends = self.ends.clone();
        (0..ends.len()).for_each(|bucket| self.add_block(bucket));
        let (mut keys, mut spare) = (Vec::new(), Vec::new());
        for (starts, end) in buckets.into_iter().zip(ends) {
            keys.clear();
            keys.reserve_exact(starts.len() * BLOCK);
            starts.iter().for_each(|&start| keys.extend(&self.blocks[start..][..BLOCK]));
            keys.truncate(keys.len() - BLOCK + end % BLOCK);
            self.free.extend(starts);
            sort_in_cache(&mut keys, self.bucket_bits(), &mut spare);
            visit(&mut keys);
            self.extend(keys.iter().copied());
        }
    }
}

/// Two counting sorts order the bits after the `shared` ones, and leave few ties.
fn sort_in_cache(keys: &mut [u64], shared: u32, spare: &mut Vec<u64>) {
    const WIDTH: u32 = 10;
    const DIGITS: usize = 1 << WIDTH;
    if !(DIGITS / 8..8 << BUCKET_BITS).contains(&keys.len()) {
        return keys.sort_unstable();
    }
    let shift = 64 - shared - 2 * WIDTH;
    let lower = |key: u64| (key >> shift) as usize % DIGITS;
    let upper = |key: u64| (key >> (shift + WIDTH)) as usize % DIGITS;
    let mut places = [[0u32; DIGITS]; 2];
    for &key in &*keys {
        places[0][lower(key)] += 1;
        places[1][upper(key)] += 1;
    }
    for counts in &mut places {
        counts.iter_mut().fold(0, |before, count| before + std::mem::replace(count, before));
    }
    spare.resize(keys.len(), 0);
    distribute(keys, spare, &mut places[0], lower);
    distribute(spare, keys, &mut places[1], upper);

    let mut next = 0;
    while let Some(offset) = keys[next..].windows(2).position(|pair| pair[0] > pair[1]) {
        let (before, after) = keys.split_at(next + offset);
        let is_tied = |key: &&u64| **key >> shift == after[0] >> shift;
        let start = before.len() - before.iter().rev().take_while(is_tied).count();
        next = before.len() + after.iter().take_while(is_tied).count();
        keys[start..next].sort_unstable();
    }
}

#[inline(always)]
fn distribute(from: &[u64], to: &mut [u64], places: &mut [u32], digit: impl Fn(u64) -> usize) {
    for &key in from {
        let place = &mut places[digit(key)];
        to[*place as usize] = key;
        *place += 1;
    }
}
