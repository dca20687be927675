#!/bin/sh
# Builds the `lib` directory of an installation, with the thin libraries, in BUILD/lib.
#
# A shared library is a linker script, which names the thin library and then the core. A static one
# is whole if SPRNG has one of that name, since projects copy those. The rest are thin archives,
# which refer to objects that all of them share.
set -eu
shims=$(cd "$(dirname "$0")" && pwd)
cd "$1"
compile="$CC -std=c11 -O2 -fPIC -Wall -Wextra -Werror -I$shims/../include -c"

rm -rf lib
mkdir -p lib/sprng/objects
cp libsprng.so.2 libsprng.a lib
cd lib
ln -s libsprng.so.2 libsprng.so

objects=sprng/objects
$compile -DVERSION=2 "$shims/shim.c" -o $objects/shim2.o
for version in 1 4 5; do
    mkdir -p sprng/$version/lib
    ln -s ../../../libsprng.so.2 sprng/$version/lib
    $compile -DVERSION=$version "$shims/shim.c" -o $objects/shim$version.o
    $compile -DVERSION=$version "$shims/underscores.c" -o $objects/underscores$version.o
done

# Writes the global symbols of an object to a file.
list_symbols() {
    $NM -g --defined-only "$1" >../symbols
    awk '{ print $3 }' ../symbols >"$2"
}

# This copy of the core hides what the shims define, so that no order of linking can reach it.
list_symbols $objects/shim2.o ../overridden
$OBJCOPY --localize-symbols=../overridden ../sprng.o $objects/core.o

# SPRNG 4 and 5 leave 2.0's C names to the program. In their copy each is a weak alias of a hidden
# name, so a program's own definition neither clashes with it nor gets the core's calls.
list_symbols $objects/core.o ../visible
grep -v -e '^sprng_' -e '_$' ../visible >../c_names
sed 's/.*/& sprng_own_&/' ../c_names >../renamings
sed 's/.*/-Wl,--defsym,&=sprng_own_&/' ../c_names >../aliases
$OBJCOPY --redefine-syms=../renamings $objects/core.o ../renamed.o
$CC -r -nostdlib ../renamed.o @../aliases -o ../yielding.o
$OBJCOPY -w -L 'sprng_own_*' -W 'sprng_shim_*' --weaken-symbols=../c_names ../yielding.o
grep -v '_$' ../overridden >../shims_c_names

type_object() {
    echo "const int sprng_linked_type = $2;" | $compile -xc - -o "$objects/$1.o"
}

# Takes the path without a suffix, the soname, the flags for ar, the core, and the other objects.
library() {
    path=$1 soname=$2 kind=$3 core=$4
    shift 4
    # shellcheck disable=SC2016
    $CC -shared "$@" libsprng.so.2 -Wl,-soname,"$soname",-rpath,'$ORIGIN',-Bsymbolic-functions \
        -o "$(dirname "$path")/$soname"
    echo "INPUT($soname libsprng.so.2)" >"$path.so"
    $AR "$kind" "$path.a" "$@" "$core"
}
whole=rcs thin=rcsT

type_object any -1
for version in 4 5; do
    $OBJCOPY --weaken-symbols=../shims_c_names $objects/shim$version.o
    # The linker would take libsprng.so.5 for a rival of the core, and warn.
    library sprng/$version/lib/libsprng libsprng$version.so.1 $whole ../yielding.o \
        $objects/underscores$version.o $objects/shim$version.o $objects/any.o
done
# Binaries that were linked to 0.1.0 ask for this name.
ln -s libsprng5.so.1 sprng/5/lib/libsprng.so.5

while read -r name type; do
    case $name in "#"*) continue ;; esac
    type_object "$name" "$type"
    library "libsprng_$name" "libsprng_$name.so.2" $thin $objects/core.o \
        $objects/shim2.o "$objects/$name.o"
    if [ "$type" -le 5 ]; then kind=$whole; else kind=$thin; fi
    library "sprng/1/lib/lib$name" "lib$name.so.1" $kind $objects/core.o \
        $objects/underscores1.o $objects/shim1.o "$objects/$name.o"
done <"$shims/generators.txt"
