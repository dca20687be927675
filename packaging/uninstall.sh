#!/bin/sh
# Removes what install.sh put under a directory, and nothing else.
set -eu
manifest=lib/sprng/installed-files
[ -f "$1/$manifest" ] || { echo "sprng-rs is not installed in $1" >&2; exit 1; }
cd "$1"
while read -r file; do [ "$file" = $manifest ] || rm -f "$file"; done <$manifest
rm $manifest
for directory in include/sprng lib/sprng lib/cmake/sprng share/doc/sprng; do
    [ ! -d $directory ] || find $directory -depth -type d -empty -delete
done
echo "Removed sprng-rs from $1"
