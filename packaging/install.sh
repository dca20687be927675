#!/bin/sh
# Lays out an installation. `make install` passes: build directory, version, DESTDIR, PREFIX,
# and the command if it was built.
set -eu
umask 022
build=$1 version=$2 destdir=$3
case $4 in
/*) prefix=$4 ;;
"~/"*) prefix=$HOME/${4#"~/"} ;;
*) prefix=$PWD/$4 ;;
esac
lib=$destdir$prefix/lib
include=$destdir$prefix/include

# `install` replaces a file and does not overwrite it, which would crash the programs that use it.
(cd "$build/lib" && find . ! -type d) | while read -r file; do
    mkdir -p "$lib/${file%/*}"
    case $file in
    *.so.[0-9]) mode=755 ;;
    *) mode=644 ;;
    esac
    if [ -L "$build/lib/$file" ]; then
        ln -sfn "$(readlink "$build/lib/$file")" "$lib/$file"
    else
        install -m $mode "$build/lib/$file" "$lib/$file"
    fi
done

for directory in "$include/sprng" "$lib/sprng/1/include" "$lib/sprng/5/include"; do
    install -d "$directory"
    install -m 644 include/*.* "$directory"
done
# The other versions replace some headers, and build on 2.0's under other names.
for other in 1 5; do
    directory=$lib/sprng/$other/include
    install -m 644 include/interface.h "$directory/sprng2_interface.h"
    install -m 644 include/sprng_f.h "$directory/sprng2_f.h"
    install -m 644 include/$other/* "$directory"
    rm "$directory/sprng_classic.f90"
done
for class in lfg lcg lcg64 cmrg mlfg pmlcg; do
    echo '#include "sprng_cpp.h"' >"$lib/sprng/5/include/$class.h"
done

# Old makefiles say -I$(SPRNG)/include. A header of that name may be someone else's, and is kept.
for header in sprng.h sprng_f.h interface.h; do
    [ -e "$include/$header" ] || echo "#include \"sprng/$header\"" >"$include/$header"
done

[ $# -lt 5 ] || install -D -m 755 "$5" "$destdir$prefix/bin/sprng"
install -d "$destdir$prefix/share/doc/sprng"
install -m 644 LICENSE-* "$destdir$prefix/share/doc/sprng"
install -d "$lib/pkgconfig" "$lib/cmake/sprng"
{
    printf 'prefix=%s\n' "$prefix" | sed 's/ /\\ /g'
    sed "s/@VERSION@/$version/" packaging/sprng.pc.in
} >"$lib/pkgconfig/sprng.pc"
install -m 644 packaging/sprng-config.cmake "$lib/cmake/sprng"
sed "s/@VERSION@/$version/" packaging/sprng-config-version.cmake.in \
    >"$lib/cmake/sprng/sprng-config-version.cmake"
echo "Installed sprng-rs $version in $destdir$prefix"
