#!/bin/sh
# Installs the Debian packages that `make test` needs, or says which are missing. The argument `all`
# adds those of `make test-all`, and `bochs` those of `make test-avx512`.
set -eu

missing=
# Each line names a package, then a command or a file that it provides.
look_for() {
    while read -r package provides; do
        case $provides in
        /*) [ -e "$provides" ] ;;
        *) command -v "$provides" >/dev/null ;;
        esac || missing="$missing $package"
    done
}

look_for <<LIST
gcc cc
g++ c++
gfortran gfortran
fypp fypp
binutils objcopy
pkg-config pkg-config
valgrind valgrind
bsdutils script
libsprng2 ${SPRNG_REFERENCE:-/usr/lib/libsprng.so.2}
libsprng2-dev /usr/include/sprng/sprng.h
libsprng2-doc /usr/share/doc/libsprng2-doc/EXAMPLES/spawn.c
LIST

[ "${1:-}" != all ] || look_for <<LIST
clang clang
clang-19 clang-19
libomp-19-dev /usr/lib/llvm-19/lib/libomp.so
clang-tools-19 /usr/lib/llvm-19/bin/clang-linker-wrapper
gcc-12-offload-nvptx /usr/bin/x86_64-linux-gnu-accel-nvptx-none-gcc-12
pocl-opencl-icd /etc/OpenCL/vendors/pocl.icd
ocl-icd-opencl-dev /usr/include/CL/cl.h
gfortran-aarch64-linux-gnu aarch64-linux-gnu-gfortran
libc6-dev-arm64-cross /usr/aarch64-linux-gnu/include/stdio.h
flang-19 flang-new-19
cmake cmake
ninja-build ninja
git git
qemu-user qemu-x86_64
libgsl-dev /usr/include/gsl/gsl_rng.h
libclhep-dev /usr/include/CLHEP/Random/RandomEngine.h
librandom123-dev /usr/include/Random123/philox.h
libboost1.81-dev /usr/include/boost/random/mixmax.hpp
libopenmpi-dev mpicc.openmpi
openmpi-bin mpiexec.openmpi
libmpich-dev /usr/lib/$(cc -dumpmachine 2>/dev/null || true)/libmpich.so
mpich mpiexec.mpich
libcoarrays-mpich-dev /usr/lib/$(cc -dumpmachine 2>/dev/null || true)/libcaf_mpich.so
default-jdk-headless javac
tree-puzzle tree-puzzle
tree-puzzle-doc /usr/share/doc/tree-puzzle/examples/marswolf.n
LIST

[ "${1:-}" != bochs ] || look_for <<LIST
bochs /usr/bin/bochs
bochs-term /usr/lib/$(cc -dumpmachine 2>/dev/null || true)/bochs/plugins/libbx_term_gui.so
bochsbios /usr/share/bochs/BIOS-bochs-legacy
vgabios /usr/share/bochs/VGABIOS-lgpl-latest
LIST
[ -n "$missing" ] || exit 0

if [ "$(id -u)" != 0 ] || ! command -v apt-get >/dev/null; then
    echo "The tests need more packages. On Debian or Ubuntu, run:" >&2
    echo "    sudo apt-get install$missing" >&2
    echo "Without them, 'cargo test -p sprng-rs --lib --test laws --test check_values --test known_answers' tests the generators." >&2
    exit 1
fi

apt-get update -qq
# The examples and alignments are documentation, which slim images tell dpkg to leave out.
# shellcheck disable=SC2086
DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --reinstall --no-install-recommends \
    -o 'Dpkg::Options::=--path-include=/usr/share/doc/*' $missing
