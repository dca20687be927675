//! Generators whose step is linear over GF(2).

pub mod lfsr113;
pub mod r250;
pub mod twister;
pub mod xoshiro;
