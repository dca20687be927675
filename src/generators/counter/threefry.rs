//! Threefry4x64-20, of Salmon, Moraes, Dror and Shaw: the cipher that starts and branches particles.

use crate::simd::{Plain, Vector, unrolled};

/// The key's second word, which keeps the uses of the cipher apart.
#[derive(Clone, Copy)]
pub enum Purpose {
    Start,
    Branch,
    Lane,
    FromStream,
    Spawn,
}

const PARITY: u64 = 0x1BD1_1BDA_A9FC_1A22;
const ROTATIONS: [[u32; 2]; 8] =
    [[14, 16], [52, 57], [23, 40], [5, 37], [25, 33], [46, 12], [58, 22], [32, 32]];

/// Encrypts a counter in each lane of some blocks, under the key (`seed`, `purpose`, 0, 0).
#[inline(always)]
pub fn encrypt_lanes<V: Vector, const N: usize>(
    mut blocks: [[V; 4]; N],
    seed: u64,
    purpose: Purpose,
) -> [[V; 4]; N] {
    let schedule = [seed, purpose as u64, 0, 0, PARITY ^ seed ^ purpose as u64];
    unrolled!(injection in [0, 1, 2, 3, 4, 5] {
        for x in &mut blocks {
            unrolled!(word in [0, 1, 2, 3] {
                let count = if word == 3 { injection as u64 } else { 0 };
                x[word] = x[word].add(V::splat(schedule[(injection + word) % 5].wrapping_add(count)));
            });
        }
        unrolled!(round in [0, 1, 2, 3] if injection < 5 {
            for x in &mut blocks {
                unrolled!(pair in [0, 1] {
                    let (even, odd) = (2 * pair, 1 + 2 * ((pair + round) % 2));
                    x[even] = x[even].add(x[odd]);
                    x[odd] = x[odd].rotate_up(ROTATIONS[injection % 2 * 4 + round][pair]).xor(x[even]);
                });
            }
        });
    });
    blocks
}

#[inline]
pub fn encrypt(counter: [u64; 4], seed: u64, purpose: Purpose) -> [u64; 4] {
    encrypt_lanes([counter.map(Plain::<1>::splat)], seed, purpose)[0].map(Plain::word)
}
