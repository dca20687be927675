#!/bin/sh
# Fuzzes each parser for ten minutes, or for SECONDS_EACH. Needs `cargo install cargo-fuzz`.
# Usage: run.sh [TARGET...]
set -eu
cd "$(dirname "$0")"
[ -d corpus ] || cargo run --example corpus
for target in ${*:-native classic file name input}; do
    # The parsers are safe Rust, so overflow checks serve in place of a sanitizer.
    cargo fuzz run --fuzz-dir . --sanitizer none --codegen-units 16 "$target" -- \
        -max_total_time="${SECONDS_EACH:-600}" -timeout=60 -close_fd_mask=1 -print_final_stats=1
done
