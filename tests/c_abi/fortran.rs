//! The Fortran modules, under each compiler and its flags.
