//! The particle header and module, beside the library.
