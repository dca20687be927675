//! The generators of particle physics.

pub mod mixmax;
pub mod ranlux;
