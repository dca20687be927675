#!/bin/sh
# Installs from conda-forge the tools that Debian lacks, in a directory under cargo's.
#   test-tools.sh tools   Rust with the AArch64 and Apple targets, fpm, ruff and mypy
#   test-tools.sh apple   Apple's linker and binary tools, and from zig the headers of macOS
#   test-tools.sh nvidia  NVIDIA's nvcc and NVRTC, which need no GPU
set -eu
directory=${CARGO_TARGET_DIR:-target}/$1
case $1 in
tools) packages="rust=1.94.0 rust-std-aarch64-unknown-linux-gnu rust-std-aarch64-apple-darwin fpm ruff mypy" ;;
apple) packages="ld64_osx-arm64 cctools_osx-arm64 zig=0.15" ;;
nvidia) packages="cuda-nvcc-impl cuda-nvrtc-dev" ;;
esac
[ "$(cat "$directory/packages" 2>/dev/null)" != "$packages" ] || exit 0

for manager in micromamba mamba conda; do
    command -v $manager >/dev/null || continue
    rm -rf "$directory"
    mkdir -p "${directory%/*}"
    # shellcheck disable=SC2086
    $manager create -q -y -p "$(cd "${directory%/*}" && pwd)/$1" --override-channels -c conda-forge $packages
    echo "$packages" >"$directory/packages"
    exit 0
done
echo "The tests need micromamba, mamba or conda, to install from conda-forge: $packages" >&2
echo "Without them, 'make test-quick' tests the generators." >&2
exit 1
