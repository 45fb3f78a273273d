#!/usr/bin/env bash
# Plays at random, by default for 20 minutes, on a private JACK server with the window open, and prints
# the program's memory and what is heard each minute. Fails if it falls silent or its memory grows.
# Usage: live.sh [MINUTES]. Needs Xvfb where there is no display.
set -euo pipefail
# shellcheck source=tests/support/private_stage.sh
source "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../support/private_stage.sh"
minutes=${1:-20}

PYTHONPATH=$root/consoles/demos python3 -B "$root/tests/soak/random_piece.py" "$minutes" "$scratch/piece.mid"
"$root/build/bin/halfmoon" --audio "JACK: system" --play "$scratch/piece.mid" &
program=$!
started+=("$program")

for ((minute = 1; minute <= minutes; ++minute)); do
    sleep 58
    jack_rec -f "$scratch/heard.wav" -d 2 -b 16 "$(jack_lsp | grep -m1 '^Halfmoon:')" >/dev/null 2>&1
    level=$(od -An -v -td2 -w2 -j 100 "$scratch/heard.wav" | awk '{ sum += $1 * $1 } END { printf "%d", 10 * log(sum / NR + 1e-3) / log(10) - 90.3 }')
    megabytes=$(awk '/VmRSS/ { print int($2 / 1024) }' "/proc/$program/status")
    echo "minute $minute: $level dBFS, $megabytes MB, $(grep -c XRun "$scratch/jack.log") lines of xruns so far"
    ((level > -70 && megabytes < ${first_megabytes:=$megabytes} + 20))
done
