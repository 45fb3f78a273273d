# shellcheck shell=bash
# For scripts that run the live program: a home in $scratch, a JACK server, and a display if there is none.
# They end with the script, as does every process whose id is added to `started`.

# shellcheck disable=SC2034 # the scripts use it
root=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../..
scratch=$(mktemp -d)
started=()
trap 'for ((i = ${#started[@]} - 1; i >= 0; --i)); do kill "${started[i]}"; wait "${started[i]}" || true; done; rm -rf "$scratch"' EXIT
export HOME=$scratch XDG_RUNTIME_DIR=$scratch XDG_CONFIG_HOME=$scratch XDG_DATA_HOME=$scratch
export JACK_DEFAULT_SERVER=soak$$ JACK_NO_AUDIO_RESERVATION=1 PULSE_SERVER=unix:$scratch/none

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
