//! The C boundary: check the arguments, call the core, convert the result.
//!
//! Every export trusts its caller in the same ways, which `docs/c.md` states for users:
//! - a pointer is null, or valid for what the prototype says;
//! - a handle is null, or comes from this library and has not been freed;
//! - a stream is used by one thread at a time.
//!
//! A `SAFETY: the contract` comment refers to these.

mod census;
mod checked;
mod classic;
mod distribution_singles;
mod distribution_tables;
mod distributions;
mod failure;
mod fortran;
mod handle;
mod linkage;
mod mpi;
mod names;
mod operations;
mod particles;
mod registry;
mod shim;
mod simple;
mod simple_mpi;
mod simple_stream;
mod stream;
mod stream_catalogue;
mod stream_dividing;
mod stream_saving;
mod unbounded;
