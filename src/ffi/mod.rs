//! The C boundary: check the arguments, call the core, convert the result.
//!
//! Every export trusts its caller in the same ways, which `docs/c.md` states for users:
//! - a pointer is null, or valid for what the prototype says;
//! - a handle is null, or comes from this library and has not been freed;
//! - a stream is used by one thread at a time.

mod classic;
mod distributions;
mod names;
mod shared;
mod stream;
