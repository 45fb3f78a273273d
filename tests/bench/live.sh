#!/usr/bin/env bash
# Times the start of the live program on a private JACK server, and what its window costs at rest. Needs Xvfb.
set -euo pipefail
# shellcheck source=tests/support/private_stage.sh
source "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../support/private_stage.sh"

mkdir "$scratch/halfmoon"
printf 'format = 1\nview = "panel"\n' >"$scratch/halfmoon/window.toml"
stdbuf -oL jack_evmon >"$scratch/events" 2>/dev/null &
started+=($!)
sleep 1

# Prints the milliseconds until the program's outputs are connected, and leaves it running as $program.
start() {
    local before began
    before=$(grep -c ' connected' "$scratch/events" || true)
    began=${EPOCHREALTIME//[.,]/}
    "$root/build/bin/halfmoon" --audio "JACK: system" "$@" </dev/null 2>/dev/null &
    program=$!
    until (($(grep -c ' connected' "$scratch/events" || true) > before)); do sleep 0.005; done
    echo "halfmoon $*: sound after $(((${EPOCHREALTIME//[.,]/} - began) / 1000)) ms"
}

# Of each thread, in nanoseconds.
processor_times() {
    for task in /proc/"$program"/task/*; do echo "${task##*/} $(cut -d' ' -f1 "$task/schedstat")"; done | sort
}

for options in --headless --headless --headless --console=b3 --console=b3; do
    start "$options"
    sleep 0.3
    kill "$program" && wait "$program"
done
start --console=b3
started+=("$program")
sleep 3
before=$(processor_times)
sleep 10
join <(echo "$before") <(processor_times) | awk '
    { share = ($3 - $2) / 1e8; total += share; most = share > most ? share : most }
    END { printf "at rest: %.2f %% of a core on the busiest thread, the engine, and %.2f %% on all others\n", most, total - most }'
