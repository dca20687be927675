//! Programs that worked with SPRNG work with us, however they were built and linked.

mod classes;
mod finding_mpi;
mod handles;
mod linking;
