#!/usr/bin/env bash
# Plays a MIDI file, by default 20 minutes of random playing, on a private JACK server with the window open, and prints
# the program's memory and what is heard each minute. Fails if it falls silent or its memory grows.
# Usage: live.sh [MINUTES]. Needs Xvfb where there is no display.
set -euo pipefail
root=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../..
minutes=${1:-20}
scratch=$(mktemp -d)
started=()
trap 'for ((i = ${#started[@]} - 1; i >= 0; --i)); do kill "${started[i]}"; wait "${started[i]}" || true; done; rm -rf "$scratch"' EXIT
export HOME=$scratch XDG_RUNTIME_DIR=$scratch XDG_CONFIG_HOME=$scratch XDG_DATA_HOME=$scratch
export JACK_DEFAULT_SERVER=soak$$ JACK_NO_AUDIO_RESERVATION=1 PULSE_SERVER=unix:$scratch/none

PYTHONPATH=$root/consoles/demos python3 -B "$root/tests/soak/random_piece.py" "$minutes" "$scratch/piece.mid"
if [[ -z ${DISPLAY:-} ]]; then
    Xvfb -displayfd 3 -screen 0 1280x800x24 -nolisten tcp 3>"$scratch/display" 2>/dev/null &
    started+=($!)
    until [[ -s $scratch/display ]]; do sleep 0.2; done
    DISPLAY=:$(<"$scratch/display")
    export DISPLAY QT_QUICK_BACKEND=software
fi
jackd -n "$JACK_DEFAULT_SERVER" -d dummy -r 48000 -p 256 -C 0 -P 2 >"$scratch/jack.log" 2>&1 &
started+=($!)
jack_wait -w -t 20 >/dev/null 2>&1
"$root/build/bin/halfmoon" --audio "JACK: system" --play "$scratch/piece.mid" &
program=$!
started+=("$program")

for ((minute = 1; minute <= minutes; ++minute)); do
    sleep 58
    jack_rec -f "$scratch/heard.wav" -d 2 -b 16 "$(jack_lsp | grep -m1 Halfmoon)" >/dev/null 2>&1
    level=$(od -An -v -td2 -w2 -j 100 "$scratch/heard.wav" | awk '{ sum += $1 * $1 } END { printf "%d", 10 * log(sum / NR + 1e-3) / log(10) - 90.3 }')
    megabytes=$(awk '/VmRSS/ { print int($2 / 1024) }' "/proc/$program/status")
    echo "minute $minute: $level dBFS, $megabytes MB, $(grep -c XRun "$scratch/jack.log") lines of xruns so far"
    ((level > -70 && megabytes < ${first_megabytes:=$megabytes} + 20))
done
