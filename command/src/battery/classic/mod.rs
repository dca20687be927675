//! The classic tests, as in Knuth's Seminumerical Algorithms, section 3.3.

pub mod cells;
pub mod moments;
pub mod patterns;
pub mod sparse;
