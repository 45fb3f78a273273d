#!/usr/bin/env bash
# Runs the program built from threads.cpp on a private PulseAudio server. ThreadSanitizer cannot follow QProcess, so the
# program cannot start one itself.   Usage: threads.sh PROGRAM
set -euo pipefail
scratch=$(mktemp -d)
export HOME=$scratch XDG_RUNTIME_DIR=$scratch XDG_CONFIG_HOME=$scratch XDG_DATA_HOME=$scratch
export PULSE_SERVER=unix:$scratch/socket JACK_DEFAULT_SERVER=none$$ DBUS_SESSION_BUS_ADDRESS=disabled:

pulseaudio -n --daemonize=no --exit-idle-time=-1 --use-pid-file=no --disable-shm=yes -L "module-null-sink norewinds=1" \
    -L "module-native-protocol-unix auth-anonymous=1 socket=$scratch/socket" 2>/dev/null &
server=$!
trap 'kill -KILL "$server"; wait "$server" 2>/dev/null || true; rm -rf "$scratch"' EXIT
timeout 30 bash -c 'until pactl info &>/dev/null; do sleep 0.1; done'
"$1"
