//! The installed library, as C, C++ and Fortran programs meet it, beside Debian's SPRNG.

#[path = "../common/mod.rs"]
mod common;
mod replay;
mod sandbox;

mod compatibility;
mod differential;
mod examples;
mod faults;
mod installation;
mod java;
mod manual;
mod mpi;
mod peers;
mod programs;
mod real_programs;
mod relinking;
