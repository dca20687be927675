#!/bin/sh
# Runs a line of a release's list, in the current directory. It needs PREFIX, JAR and RLIB.
unset SPRNG_COMPAT SPRNG_SIMD SPRNG_GENERATOR
export PATH="$PREFIX/bin:$PATH" LD_LIBRARY_PATH="$PREFIX/lib" LC_ALL=C
export INCLUDE="$PREFIX/include/sprng" LIB="$PREFIX/lib"
exec sh -c "$1"
