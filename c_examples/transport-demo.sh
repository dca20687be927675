#!/bin/sh
# Runs a transport program by histories and by events, on 1, 2 and 7 threads, then kills a run and
# restarts it. Fails unless all of them print the same.
set -eu
program=$1
directory=$(mktemp -d)
trap 'rm -rf "$directory"' EXIT

show() {
    printf '%-24s %s\n' "$1" "$2"
    [ "$2" = "${first:=$2}" ] || { echo "The results differ" >&2; exit 1; }
}

for threads in 1 2 7; do
    result=$(OMP_NUM_THREADS=$threads "$program")
    show "Histories, threads: $threads" "$result"
    result=$(OMP_NUM_THREADS=$threads "$program" --events)
    show "Events, threads: $threads" "$result"
done

OMP_NUM_THREADS=1 "$program" "$directory/checkpoint" &
while [ ! -e "$directory/checkpoint" ] && kill -0 $!; do sleep 0.01; done
kill -KILL $!
wait $! 2>/dev/null || true
result=$("$program" "$directory/checkpoint")
show "Killed and restarted" "$result"
