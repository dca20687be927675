//! Parallel random numbers for Monte Carlo codes, bit for bit those of SPRNG 2.0.
//!
//! ```
//! // Stream 3 of 8, as a process of rank 3 would open it.
//! let mut stream = sprng::Stream::open("lcg64", 42, 3, 8)?;
//! let mut numbers = [0.0; 1000];
//! stream.fill_f64(&mut numbers);
//! assert!(numbers.iter().all(|u| (0.0..1.0).contains(u)));
//!
//! let mut children = stream.spawn(2)?;
//! assert_ne!(children[0].next_f64(), children[1].next_f64());
//! # Ok::<(), sprng::Error>(())
//! ```
//!
//! A [`Stream`] belongs to a rank or a thread. A [`Particle`] is a stream of 32 plain bytes, for
//! each particle, event or cell.

#[cfg(not(target_pointer_width = "64"))]
compile_error!("sprng-rs needs a 64-bit target");

mod catalogue;
mod checkpoint;
pub mod distributions;
mod error;
#[allow(unsafe_code)]
mod ffi;
mod generators;
mod math;
mod memory;
mod notice;
mod particle;
mod settings;
#[allow(unsafe_code)]
mod simd;
mod stream;

pub use catalogue::{Entry, Fitness, Flaw, Harm, catalogue};
pub use checkpoint::{Inspection, PackedFormat, Saved, SprngVersion, inspect, load, save};
pub use error::{Error, Result};
pub use generators::shared::recurrence::{Recurrence, Rule};
pub use particle::{Bank, Particle};
pub use rand_core;
pub use settings::{Compat, Settings};
pub use simd::SimdLevel;
pub use stream::Stream;
