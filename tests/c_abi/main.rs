//! The installed library, as C, C++ and Fortran programs meet it, beside Debian's SPRNG.

#[path = "../common/mod.rs"]
mod common;
mod replay;
mod sandbox;

mod compatibility;
mod differential;
mod drop_in;
mod examples;
mod faults;
mod fortran;
mod guest;
mod installation;
mod java;
mod manual;
mod mpi;
mod particles;
mod peers;
mod programs;
mod real_programs;
mod released;
mod relinking;
mod stored;
