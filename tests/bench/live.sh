#!/usr/bin/env bash
# Times the start of the live program on a private JACK server, and what it costs at rest. Needs Xvfb.
set -euo pipefail
# shellcheck source=tests/support/private_stage.sh
source "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../support/private_stage.sh"

mkdir "$scratch/halfmoon"
printf 'format = 1\nview = "panel"\n' >"$scratch/halfmoon/window.toml"
exec 4< <(exec stdbuf -oL jack_evmon 2>/dev/null)
started+=($!)

# Leaves a command running as $program, with the time until its outputs were connected in $milliseconds.
start() {
    local began event
    while read -r -t 0.5 -u 4; do :; done
    began=${EPOCHREALTIME//[.,]/}
    "$@" </dev/null >/dev/null 2>&1 &
    program=$!
    while read -r -u 4 event && [[ $event != *" connected" ]]; do :; done
    milliseconds=$(((${EPOCHREALTIME//[.,]/} - began) / 1000))
}

stop() {
    sleep 0.3
    kill "$program"
    wait "$program" || true
}

# For each thread: its id, its nanoseconds of work, and how often it has woken.
threads() {
    for task in /proc/"$program"/task/*; do echo "${task##*/} $(cut -d' ' -f1,3 "$task/schedstat")"; done | sort
}

# The audio thread is the one that wakes most.
cost_at_rest() {
    local before
    sleep 3
    before=$(threads)
    sleep 10
    join <(echo "$before") <(threads) | awk '
        { share = ($4 - $2) / 1e8; total += share; if ($5 - $3 > wakes) { wakes = $5 - $3; audio = share } }
        END { printf "  at rest: %.2f %% of a core on the audio thread, and %.2f %% on all others\n", audio, total - audio }'
}

measure() {
    local times=()
    for _ in {1..9}; do
        [[ ${#times[@]} == 0 ]] || stop
        start "$@"
        times+=("$milliseconds")
    done
    echo "${1##*/} ${*:2}: sound after $(printf '%s\n' "${times[@]}" | sort -n | sed -n 5p) ms, the median of ${times[*]}"
    cost_at_rest
    stop
}

# JACK's own smallest client shows what joining the server and waking up cost by themselves.
measure jack_simple_client
measure "$root/build/bin/halfmoon" --audio "JACK: system" --headless
measure "$root/build/bin/halfmoon" --audio "JACK: system"
