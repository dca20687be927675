//! Families of particles, which only the generator `particle` has.

use anyhow::{Result, ensure};
use sprng::Particle;

use super::family::Family;
use crate::arguments::Seeding;

const CHAIN_DEPTH: usize = 1_000_000;

pub type Births = Box<dyn Iterator<Item = Particle> + Send>;

/// Each link has branched the next.
fn chain(mut link: Particle) -> impl Iterator<Item = Particle> {
    std::iter::repeat_with(move || {
        let child = link.branch();
        std::mem::replace(&mut link, child)
    })
}

/// The members of a family of `count`, or more.
pub fn members(family: Family, seeding: &Seeding, count: usize) -> Result<Births> {
    let (seed, id) = (seeding.seed, seeding.stream);
    let mut root = Particle::start(seed, id);
    let ids = (0..).map(move |step| Particle::start(seed, id.wrapping_add(step)));
    let changed = move |field: usize, change: &dyn Fn(u64) -> u64| {
        let mut key = [seed, id, 0, 0];
        key[field] = change(key[field]);
        Particle::keyed(key[0], key[1], key[2], key[3])
    };
    Ok(match family {
        Family::Key => {
            let stepped = move |n: usize| changed(n % 4, &|old| old.wrapping_add(n as u64 / 4 + 1));
            Box::new([root].into_iter().chain((0..).map(stepped)))
        }
        Family::KeyBit => {
            ensure!(count <= 257, "a key has only 256 bits to change, so the limit is 257 streams");
            // An odd multiplier spreads a small family over all the places.
            let flipped = move |n: usize| changed(n % 4, &|old| old ^ 1 << (n / 4 * 37 % 64));
            Box::new([root].into_iter().chain((0..256).map(flipped)))
        }
        Family::Siblings => Box::new(std::iter::repeat_with(move || root.branch())),
        Family::ParentChild => Box::new(ids.flat_map(|mut parent| {
            let child = parent.branch();
            [parent, child]
        })),
        Family::Chain => {
            let (spaced, deepest) = (count / 2, CHAIN_DEPTH + 1 - count.div_ceil(2));
            let early = chain(root).step_by(deepest / spaced.max(1)).take(spaced);
            Box::new(early.chain(chain(root).skip(deepest)))
        }
        Family::Descent => Box::new(chain(root)),
        _ => Box::new(ids),
    })
}
