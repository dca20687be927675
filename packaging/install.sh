#!/bin/sh
# Lays out an installation. `make install` passes: build directory, version, DESTDIR, PREFIX,
# and the command if it was built. BINDIR, INCLUDEDIR and LIBDIR come from the environment.
set -eu
umask 022
build=$1 version=$2 destdir=$3 prefix=$4
# shellcheck source=packaging/platform.sh
. packaging/platform.sh
# shellcheck source=packaging/directories.sh
. packaging/directories.sh
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
lib=$stage/lib include=$stage/include

cp -RP "$build/lib" "$lib"
mkdir -p "$include/sprng"
cp include/*.* "$include/sprng"
# The other versions replace some headers, and build on 2.0's under other names. 4 builds on 5's.
for other in 1 4 5; do
    directory=$lib/sprng/$other/include
    mkdir -p "$directory"
    cp include/*.* "$directory"
    cp include/interface.h "$directory/sprng2_interface.h"
    cp include/sprng_f.h "$directory/sprng2_f.h"
    rm -f "$directory/sprng_classic.f90"
    if [ $other != 1 ]; then
        cp -f include/5/* "$directory"
        for class in lfg lcg lcg64 cmrg mlfg pmlcg; do
            echo '#include "sprng_cpp.h"' >"$directory/$class.h"
        done
    fi
    cp -f include/$other/* "$directory"
done

# Old makefiles say -I$(SPRNG)/include. A header of that name may be someone else's, and is kept.
for header in sprng.h sprng_f.h interface.h; do
    echo "#include \"sprng/$header\"" >"$include/$header"
    locate "$includedir/$header"
    [ ! -e "$path" ] || cmp -s "$path" "$include/$header" || rm "$include/$header"
done

mkdir -p "$stage/bin" "$stage/share/doc/sprng" "$lib/pkgconfig" "$lib/cmake/sprng"
[ $# -lt 5 ] || cp "$5" "$stage/bin/sprng"
cp LICENSE-* "$stage/share/doc/sprng"
fill_in() {
    sed -e "s/@VERSION@/$version/" -e "s/@RUN_PATH@/$(run_path_flag)/" -e "s/@LIBRARY@/${2-}/" \
        -e "s/@RANDOM_NUMBER@/$(symbol _gfortran_random_r8)/" \
        -e "s/@SHARED@/$(shared_name libNAME 2)/" "packaging/$1.in"
}
# Takes a template and a package's name.
write_pkg_config() {
    {
        printf '%s\n' "prefix=$prefix" "libdir=$libdir" "includedir=$includedir" |
            sed -e 's/ /\\ /g' -e 's|^\([a-z]*dir=\)\([^/]\)|\1${prefix}/\2|'
        fill_in "$1" "$2"
    } >"$lib/pkgconfig/$2.pc"
}
write_pkg_config sprng.pc sprng
for library in sprng_gfortran sprng_random_number; do write_pkg_config random_number.pc $library; done

# The headers' directory as seen from the libraries', by a relative path where there is a plain one.
case /$libdir/:$includedir in
*:/*) headers=$includedir ;;
//* | */./*:* | */../*:*) headers=$prefix/$includedir ;;
*) headers=$(printf '%s\n' "$libdir" | sed 's|[^/][^/]*|..|g')/$includedir ;;
esac
{
    printf '# find_package(sprng) reads this file.\nset(_sprng_include [=[%s]=])\n' "$headers"
    fill_in cmake/sprng-config.cmake
} >"$lib/cmake/sprng/sprng-config.cmake"
fill_in cmake/sprng-config-version.cmake >"$lib/cmake/sprng/sprng-config-version.cmake"
cp packaging/cmake/sprng-targets.cmake "$lib/cmake/sprng"

# Sets $name to what the manifest calls a file of the stage.
rename() {
    case $1 in
    bin/*) name=$bindir/${1#*/} ;;
    include/*) name=$includedir/${1#*/} ;;
    lib/*) name=$libdir/${1#*/} ;;
    *) name=$1 ;;
    esac
}

# The list that `make uninstall` follows keeps what earlier installations put there.
list=lib/sprng/installed-files
touch "$stage/$list"
files=$(cd "$stage" && find bin include lib share ! -type d)
{
    for file in $files; do rename "$file" && printf '%s\n' "$name"; done
    locate "$manifest"
    [ ! -e "$path" ] || cat "$path"
} | sort -u >"$stage/$list"

# `install` replaces a file and does not overwrite it, which would crash the programs that use it.
for file in $list $files; do
    rename "$file"
    locate "$name"
    case $file in
    bin/* | *.so.[0-9] | *.dylib) mode=755 ;;
    *) mode=644 ;;
    esac
    [ -d "${path%/*}" ] || mkdir -p "${path%/*}"
    if [ -L "$stage/$file" ]; then
        ln -sfn "$(readlink "$stage/$file")" "$path"
    else
        install -m $mode "$stage/$file" "$path"
    fi
done
echo "Installed sprng-rs $version in $destdir$prefix"
