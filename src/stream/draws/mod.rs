//! From a generator's words to draws of each type, singly or by the array.

mod block;
pub mod buffer;
pub mod format;
mod kernels;
pub mod words;
