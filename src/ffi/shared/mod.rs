//! What the interfaces share.

pub mod census;
pub mod failure;
pub mod handle;
pub mod lock;
pub mod mpi;
pub mod operations;
pub mod registry;
pub mod status;
pub mod strided;
pub mod threads;
pub mod unbounded;
pub mod unloading;
