//! Ciphers of a counter.

pub mod philox;
pub mod threefry;
