//! Programs that worked with SPRNG work with us, however they were built and linked.

mod classes;
pub mod differential;
pub mod faults;
mod finding_mpi;
mod handles;
mod linking;
pub mod mpi;
pub mod real_programs;
pub mod relinking;
pub mod replay;
