#!/bin/sh
# Lays out an installation. `make install` passes: build directory, version, DESTDIR, PREFIX.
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

install -d "$lib/pkgconfig" "$lib/cmake/sprng" "$include/sprng"
install -m 755 "$build/libsprng.so.2" "$lib"
ln -sf libsprng.so.2 "$lib/libsprng.so"
install -m 644 "$build/libsprng.a" "$lib"
install -m 644 include/* "$include/sprng"

# Old makefiles say -I$(SPRNG)/include. A header of that name may be someone else's, and is kept.
for header in sprng.h sprng_f.h interface.h; do
    [ -e "$include/$header" ] || echo "#include \"sprng/$header\"" >"$include/$header"
done

{
    printf 'prefix=%s\n' "$prefix" | sed 's/ /\\ /g'
    sed "s/@VERSION@/$version/" packaging/sprng.pc.in
} >"$lib/pkgconfig/sprng.pc"
install -m 644 packaging/sprng-config.cmake "$lib/cmake/sprng"
sed "s/@VERSION@/$version/" packaging/sprng-config-version.cmake.in \
    >"$lib/cmake/sprng/sprng-config-version.cmake"
echo "Installed sprng-rs $version in $destdir$prefix"
