//! SPRNG's own interfaces, in C and in Fortran.

mod as_built;
mod checked;
mod default;
mod fortran;
mod linkage;
mod shim;
mod simple;
mod simple_mpi;
mod simple_stream;
