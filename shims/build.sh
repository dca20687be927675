#!/bin/sh
# Builds the `lib` directory of an installation, with the thin libraries, in BUILD/lib.
#
# A shared library is a linker script, which names the thin library and then the core. A static one
# is a thin archive, which refers to objects that all of them share.
set -eu
shims=$(cd "$(dirname "$0")" && pwd)
cd "$1"
compile="$CC -std=c11 -O2 -fPIC -Wall -Wextra -Werror -I$shims/../include -c"

rm -rf lib
mkdir -p lib/sprng/objects lib/sprng/1/lib lib/sprng/5/lib
cp libsprng.so.2 libsprng.a lib
cd lib
ln -s libsprng.so.2 libsprng.so
ln -s ../../../libsprng.so.2 sprng/1/lib
ln -s ../../../libsprng.so.2 sprng/5/lib

objects=sprng/objects
for version in 1 2 5; do
    $compile -DVERSION=$version "$shims/shim.c" -o $objects/shim$version.o
done
$compile "$shims/underscores.c" -o $objects/underscores.o
# This copy of the core hides what the shims define, so that no order of linking can reach it.
$NM -g --defined-only $objects/shim2.o >../symbols
awk '{ print $3 }' ../symbols >../overridden
$OBJCOPY --localize-symbols=../overridden ../sprng.o $objects/core.o

type_object() {
    echo "const int sprng_linked_type = $2;" | $compile -xc - -o "$objects/$1.o"
}

# Takes the path without a suffix, the version for the soname, and the objects.
library() {
    path=$1 soname=${1##*/}.so.$2
    shift 2
    # shellcheck disable=SC2016
    $CC -shared "$@" libsprng.so.2 -Wl,-soname,"$soname",-rpath,'$ORIGIN',-Bsymbolic-functions \
        -o "$(dirname "$path")/$soname"
    echo "INPUT($soname libsprng.so.2)" >"$path.so"
    $AR rcsT "$path.a" "$@" $objects/core.o
}

type_object any -1
library sprng/5/lib/libsprng 5 $objects/shim5.o $objects/any.o
while read -r name type; do
    case $name in "#"*) continue ;; esac
    type_object "$name" "$type"
    library "libsprng_$name" 2 $objects/shim2.o "$objects/$name.o"
    library "sprng/1/lib/lib$name" 1 $objects/underscores.o $objects/shim1.o "$objects/$name.o"
done <"$shims/generators.txt"
