#!/usr/bin/env bash
# Counts a private JACK server's xruns while random music plays, and tells those of the server's own timer from those of a
# client. Usage: xruns.sh [SECONDS for each case]. Needs Xvfb where there is no display.
set -euo pipefail
# shellcheck source=tests/support/private_stage.sh
source "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../support/private_stage.sh"
seconds=${1:-60}
PYTHONPATH=$root/consoles/demos python3 -B "$root/tests/soak/random_piece.py" $((seconds / 60 + 2)) "$scratch/piece.mid"
halfmoon=("$root/build/bin/halfmoon" --play "$scratch/piece.mid" --audio)

# Runs the command, and counts from when it has settled until before it ends.
count() {
    local label=$1 program first_line
    "${@:2}" </dev/null >/dev/null 2>&1 &
    program=$!
    sleep 3
    first_line=$(($(wc -l <"$scratch/jack.log") + 1))
    sleep "$seconds"
    tail -n "+$first_line" "$scratch/jack.log" | awk -v label="$label" '
        /JackTimedDriver::Process XRun/ { ++timer }
        /XRun: client = / { ++clients }
        END { printf "%s: the server woke late %d times, and a client was not finished %d times\n", label, timer, clients }'
    kill "$program"
    wait "$program" || true
}

count "JACK's example client" jack_simple_client
count "Without the window" "${halfmoon[@]}" "JACK: system" --headless
count "With the window" "${halfmoon[@]}" "JACK: system"
# The same load on the machine, with none of our code in the server's cycle.
jack_simple_client >/dev/null 2>&1 &
started+=($!)
count "The example client beside a silent window" env JACK_DEFAULT_SERVER=none "${halfmoon[@]}" none
