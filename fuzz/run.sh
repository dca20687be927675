#!/bin/sh
# Fuzzes each parser for ten minutes, or for SECONDS_EACH. Needs `cargo install cargo-fuzz`.
# Usage: [CORPUS=directory] run.sh [TARGET...]
set -eu
corpus=$(realpath -m "${CORPUS:-$(dirname "$0")/corpus}")
cd "$(dirname "$0")"
[ -d "$corpus" ] || cargo run --example corpus "$corpus"
for target in ${*:-native classic file name input}; do
    # Overflow checks and a guard page serve in place of a sanitizer.
    cargo fuzz run --fuzz-dir . --sanitizer none --codegen-units 16 "$target" "$corpus/$target" -- \
        -max_total_time="${SECONDS_EACH:-600}" -timeout=20 -rss_limit_mb=1024 -max_len=26000 \
        -close_fd_mask=3 -print_final_stats=1
done
