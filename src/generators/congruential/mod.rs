//! Linear congruential generators, alone and combined.

pub mod lehmer;
pub mod mrg32k3a;
pub mod power_of_two;
