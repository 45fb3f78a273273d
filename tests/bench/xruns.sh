#!/usr/bin/env bash
# Counts a private JACK server's xruns while random music plays, by where the time was lost. The cases take turns, since a
# machine's own hiccups come in spells. Needs Xvfb where there is no display.
#
# Usage: xruns.sh [ROUNDS of 8 s for each case] [CASE...]
set -euo pipefail
# shellcheck source=tests/support/private_stage.sh
source "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../support/private_stage.sh"
rounds=${1:-8}
PYTHONPATH=$root/consoles/demos python3 -B "$root/tests/soak/random_piece.py" 1 "$scratch/piece.mid"
halfmoon=("$root/build/bin/halfmoon" --play "$scratch/piece.mid" --audio)

# Halfmoon is two clients, one for sound and one for MIDI, and the server wakes and blames each by itself.
example_clients() {
    for name in first second; do
        jack_simple_client $name &
        running+=($!)
    done
}

without_window() {
    "${halfmoon[@]}" "JACK: system" --headless &
    running+=($!)
}

with_window() {
    "${halfmoon[@]}" "JACK: system" &
    running+=($!)
}

# The same load on the machine, with none of our code in the server's cycle.
example_clients_beside_window() {
    example_clients
    JACK_DEFAULT_SERVER=none "${halfmoon[@]}" none &
    running+=($!)
}

# A virtual machine's host may be slow to wake a core that has gone idle. These loops give way to any other work.
keep_cores_awake() {
    for _ in $(seq "$(nproc)"); do
        chrt --idle 0 sh -c 'while :; do :; done' &
        running+=($!)
    done
}

without_window_cores_awake() {
    keep_cores_awake
    without_window
}

with_window_cores_awake() {
    keep_cores_awake
    with_window
}

cases=("${@:2}")
((${#cases[@]})) || cases=(example_clients example_clients_beside_window with{out,}_window{,_cores_awake})
for ((round = 0; round < rounds; ++round)); do
    for start in $(shuf -e "${cases[@]}"); do
        running=()
        "$start" </dev/null >/dev/null 2>&1
        sleep 2
        first_line=$(($(wc -l <"$scratch/jack.log") + 1))
        sleep 8
        tail -n "+$first_line" "$scratch/jack.log" >>"$scratch/$start"
        kill "${running[@]}"
        wait "${running[@]}" || true
    done
done

printf '%-32s%18s%20s%22s\n' case 'server woke late' 'client never woke' 'client did not finish'
for start in "${cases[@]}"; do
    awk -v name="${start//_/ }" '
        /JackTimedDriver::Process XRun/ { ++server }
        /XRun: client = .*Triggered/ { ++asleep }
        /XRun: client = .*Running/ { ++running }
        END { printf "%-32s%18d%20d%22d\n", name, server, asleep, running }' "$scratch/$start"
done
