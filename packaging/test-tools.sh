#!/bin/sh
# `test-tools.sh NAME` installs from conda-forge what packaging/tools/NAME.txt lists, in a directory
# of that name under cargo's. These are the tools that Debian lacks.
set -eu
directory=${CARGO_TARGET_DIR:-target}/$1
packages=$(grep -v '^#' "$(dirname "$0")/tools/$1.txt" | xargs)
[ "$(cat "$directory/packages" 2>/dev/null)" != "$packages" ] || exit 0

for manager in micromamba mamba conda; do
    command -v $manager >/dev/null || continue
    rm -rf "$directory"
    mkdir -p "${directory%/*}"
    set -f
    # shellcheck disable=SC2086
    $manager create -q -y -p "$(cd "${directory%/*}" && pwd)/$1" --override-channels -c conda-forge $packages
    echo "$packages" >"$directory/packages"
    exit 0
done
echo "The tests need micromamba, mamba or conda, to install from conda-forge: $packages" >&2
echo "Without them, 'make test' still runs." >&2
exit 1
