//! Programs that worked with SPRNG work with us, however they were built and linked.
