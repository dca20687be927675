#!/bin/sh
# Records what a release prints for the lists in its folder. Run it once, on the release itself.
set -eu
folder=$(realpath "$1") run=$(dirname "$(realpath "$0")")/run.sh
mkdir "$folder/expected"
copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT
cp -R "$folder/." "$copy"
cd "$copy"
while read -r name line; do
    "$run" "$line" </dev/null >"$folder/expected/$name.txt"
done <programs.txt
while read -r line; do
    echo "\$ $line"
    "$run" "$line" </dev/null 2>/dev/null && echo "exit 0" || echo "exit $?"
done <commands.txt >"$folder/expected/commands.txt"
