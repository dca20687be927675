//! The laws that every generator obeys, at every vector level.

#[path = "../common/mod.rs"]
mod common;

mod catalogue;
mod checkpoints;
mod dividing;
mod drawing;
mod files;
mod inputs;
mod particles;
mod study;
