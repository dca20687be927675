//! SPRNG's own interfaces, in C and in Fortran.

mod checked;
mod default;
mod fortran;
mod linkage;
mod shim;
mod simple;
mod simple_mpi;
mod simple_stream;
