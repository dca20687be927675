//! The installed library, as C, C++ and Fortran programs meet it, beside Debian's SPRNG.

#[path = "../common/mod.rs"]
mod common;
mod sandbox;
mod toolchain;

mod adapters;
mod avx512;
mod bochs;
mod builds;
mod compatibility;
mod devices;
mod draws;
mod drop_in;
mod examples;
mod fortran;
mod geant4;
mod guest;
mod installation;
mod java;
mod manual;
mod particles;
mod peers;
mod platforms;
mod programs;
mod random_number;
mod released;
mod stored;
