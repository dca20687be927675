#!/bin/sh
# Removes what install.sh put under DESTDIR and PREFIX, which are its arguments, and nothing else.
set -eu
destdir=$1 prefix=$2
# shellcheck source=packaging/directories.sh
. packaging/directories.sh
locate "$manifest"
list=$path
[ -f "$list" ] || { echo "sprng-rs is not installed in $destdir$prefix with LIBDIR=$libdir" >&2; exit 1; }
while read -r file; do
    locate "$file"
    [ "$path" = "$list" ] || rm -f "$path"
done <"$list"
rm "$list"
for directory in "$includedir/sprng" "$libdir/sprng" "$libdir/cmake/sprng" share/doc/sprng; do
    locate "$directory"
    [ ! -d "$path" ] || find "$path" -depth -type d -empty -delete
done
echo "Removed sprng-rs from $destdir$prefix"
