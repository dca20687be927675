#!/bin/sh
# Checks the catalogue against the whole deep suite. A generator with no flaw of its own must pass, on
# five seeds if it is recommended, and each flaw must show as `sprng list --flaws` says. It also runs
# each generator's row of the table of results in docs/testing.md.
# Usage: deep.sh [GENERATOR...], with the sprng command on the PATH.
set -eu
root=$(dirname "$0")/..

# One generator's row of the table.
if [ "${1-}" = --check ] && [ "${2%%|*}" = row ]; then
    generator=${2#row|}
    stated=$(sed -n '/^| Generators | `quick`/,/^$/p' "$root/docs/testing.md" |
        grep "^|[^|]*\`$generator\`" | cut -d '|' -f 3-)
    found=$("$root/benches/verdicts.sh" "$generator" | tail -n 1 | cut -d '|' -f 3-)
    [ "$stated" = "$found" ] && echo "ok: the row of $generator" && exit 0
    printf 'WRONG: the row of %s\nstated:%s\nfound: %s\n' "$generator" "$stated" "$found"
    exit 1
fi

# One check: the test that must reject, or "none"; the numbers that it reads; and the command.
if [ "${1-}" = --check ]; then
    IFS='|' read -r test after command <<END
$2
END
    status=0
    report=$($command --threads 1) || status=$?
    if [ "$test" = none ]; then
        [ $status = 0 ]
    else
        echo "$report" | grep -Eq "^$test  .*  reject +$after "
    fi && echo "ok: $command" && exit 0
    printf 'WRONG: %s should reject %s\n%s\n' "$command" "$test" "$report"
    exit 1
fi

checks() {
    sprng list --flaws | awk -F '  +' -v name="$1" -v seeds="$2" '
        $1 == name && $2 != "none" { print $2 "|" $3 "|" $5; if ($5 !~ /--by/) is_flawed = 1 }
        END {
            for (i = 1; !is_flawed && i <= split(seeds, seed, " "); i++)
                print "none||sprng test deep " name " --seed " seed[i]
        }'
}

for generator in ${*:-$(sprng list | awk 'NR > 1 { print $1 }')}; do
    seeds=12345
    if sprng list | grep -q "^$generator  *recommended"; then seeds="12345 1 2 3 4"; fi
    checks "$generator" "$seeds"
    echo "row|$generator"
done | tr '\n' '\0' | xargs -0 -n 1 -P "$(getconf _NPROCESSORS_ONLN)" "$0" --check
