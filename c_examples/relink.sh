#!/bin/sh
# Compiles histories.c once, and reruns it on six generators by relinking alone.
#
#     relink.sh PREFIX [GENERATOR...]
set -eu
prefix=$(cd "${1:?give the directory in which sprng-rs is installed}" && pwd)
shift
[ $# -gt 0 ] || set -- lcg64 cmrg philox4x32 mrg32k3a mixmax17 ranluxpp
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cc=${CC:-cc}

$cc -std=c11 -O2 -Wall -Wextra -Werror -fopenmp -DNEUTRONS=2000 -I"$prefix/include/sprng" \
    -c "$(dirname "$0")/histories.c" -o "$work/histories.o"
for generator; do
    $cc -fopenmp "$work/histories.o" -L"$prefix/lib" -Wl,-rpath,"$prefix/lib" -lsprng_"$generator" \
        -lm -o "$work/histories"
    result=$("$work/histories")
    echo "$generator $result" >>"$work/results"
done

# The runs are independent, so each counts in inverse proportion to its variance.
LC_ALL=C awk '
    { printf "%-12s k = %.5f +- %.5f\n", $1, $4, $6; weights += 1 / $6^2; sum += $4 / $6^2 }
    END { printf "%-12s k = %.5f +- %.5f (three standard errors; exactly 1)\n",
                 "combined", sum / weights, sqrt(1 / weights) }
' "$work/results"
