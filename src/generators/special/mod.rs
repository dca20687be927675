//! Sequences that are not pseudo-random, or are only for study.

pub mod entropy;
pub mod quasi_random;
pub mod study;
