#!/bin/sh
# Takes the directory of cargo's libraries and a directory BUILD, and builds in BUILD/lib the `lib`
# directory of an installation.
#
# A static library is whole if SPRNG has one of that name, since projects copy those. Those of the
# other generators are thin archives, which refer to objects that all of them share.
set -eu
shims=$(cd "$(dirname "$0")" && pwd)
from_cargo=$(cd "$1" && pwd)
# shellcheck source=packaging/platform.sh
. "$shims/../packaging/platform.sh"
compile() { $CC -std=c11 -O2 -fPIC -Wall -Wextra -Werror -I"$shims/../include" -c "$@"; }

rm -rf "$2/lib"
mkdir -p "$2/lib/sprng/objects"
cd "$2/lib"
objects=sprng/objects core_name=$(shared_name libsprng 2)
install -m 755 "$from_cargo/libsprng.$(link_suffix)" "$core_name"
ln -s "$core_name" "libsprng.$(link_suffix)"

# Cargo's archive shows the whole of Rust's runtime to the linker.
list_symbols "$core_name" ../exports
seal_core "$from_cargo/libsprng.a" ../exports ../sprng.o
$AR rcs libsprng.a ../sprng.o
# Every other archive has a copy too, which does without the names of the inner functions.
compact ../sprng.o ../compact.o

compile -DVERSION=2 "$shims/shim.c" -o $objects/shim2.o
for version in 1 4 5; do
    mkdir -p sprng/$version/lib
    ln -s "../../../$core_name" sprng/$version/lib
    compile -DVERSION=$version "$shims/shim.c" -o $objects/shim$version.o
    compile -DVERSION=$version "$shims/underscores.c" -o $objects/underscores$version.o
done

# This copy of the core hides what the shims define, so that no order of linking can reach it.
list_symbols $objects/shim2.o ../overridden
hide ../overridden $objects/core.o ../compact.o

type_object() {
    echo "const int sprng_linked_type = $2;" | compile -xc - -o "$objects/$1.o"
}

# SPRNG 4 and 5 leave 2.0's C names to the program.
list_symbols $objects/core.o ../visible
grep -v -e '^sprng_' -e '_$' ../visible >../c_names
grep -v '_$' ../overridden >../shims_c_names
type_object any -1
for version in 4 5; do
    set -- $objects/shim$version.o $objects/underscores$version.o $objects/any.o
    yielding_archive sprng/$version/lib/libsprng.a $objects/core.o "$@"
    # The linker would take libsprng.so.5 for a rival of the core, and warn.
    shared_library sprng/$version/lib/libsprng 1 libsprng$version "$@"
done
link_released_names

while read -r generator type; do
    case $generator in "#"*) continue ;; esac
    type_object "$generator" "$type"
    set -- $objects/shim2.o "$objects/$generator.o"
    shared_library "libsprng_$generator" 2 "libsprng_$generator" "$@"
    thin_archive "libsprng_$generator.a" "$@" $objects/core.o

    set -- $objects/underscores1.o $objects/shim1.o "$objects/$generator.o"
    shared_library "sprng/1/lib/lib$generator" 1 "lib$generator" "$@"
    if [ "$type" -le 5 ]; then
        $AR rcs "sprng/1/lib/lib$generator.a" "$@" $objects/core.o
    else
        thin_archive "sprng/1/lib/lib$generator.a" "$@" $objects/core.o
    fi
done <"$shims/generators.txt"

for part in "$shims"/random_number/*.c; do compile "$part" -o "../$(basename "$part" .c).o"; done
cp ../anchor.o $objects/anchor.o
# Takes a library's name, and the objects with its rules.
random_number_library() {
    library=libsprng_$1
    shift
    set -- ../draws.o ../seeds.o ../states.o ../streams.o ../threads.o ../places.o ../report.o "$@"
    shared_library "$library" 2 "$library" "$@" ../binding.o -pthread -ldl
    anchor "$library" $objects/anchor.o
    # One object, so that a static link can take none of libgfortran's by mistake.
    $CC -r -nostdlib "$@" -o ../random_number.o
    $AR rcs "$library.a" ../random_number.o ../compact.o
}
random_number_library gfortran ../gfortran_rules.o
random_number_library random_number ../distinct_rules.o ../seats.o ../ranks.o
touch ../lib.done
