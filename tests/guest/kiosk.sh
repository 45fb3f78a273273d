#!/usr/bin/env bash
# Runs inside the guest: systemd starts the kiosk's unit, with its login session, and the program must get real-time
# priority there. The guest has no screen, so the program runs without cage and its window.
set -eu
program=$1
packaging=$(dirname "$0")/../../packaging/linux

fail() {
    echo "FAILED: $1"
    cat /run/kiosk.log
    exit 1
}

# The host's files are read-only, and the kiosk's user may not be allowed into the folder that the program was built in.
cp -a /etc /run/etc 2>/dev/null || true
mount --bind /run/etc /etc
mount -t tmpfs state /var/lib
mount -t cgroup2 groups /sys/fs/cgroup
install -D -m 755 "$program" /run/kiosk/halfmoon
rm -rf /etc/systemd/system /etc/security/limits.d
systemd-sysusers "$packaging/kiosk-user.conf" >/dev/null 2>&1
install -d -o halfmoon /var/lib/halfmoon
mkdir -p /etc/systemd/system/halfmoon-kiosk.service.d /etc/security/limits.d
cp "$packaging/halfmoon-kiosk.service" /etc/systemd/system
cat >/etc/systemd/system/halfmoon-kiosk.service.d/guest.conf <<END
[Unit]
DefaultDependencies=no
[Service]
ExecStart=
ExecStart=/run/kiosk/halfmoon --kiosk --headless --audio none --console lite
StandardOutput=append:/run/kiosk.log
StandardError=inherit
END

container=guest unshare --pid --fork --mount-proc /lib/systemd/systemd --system --unit=halfmoon-kiosk.service \
    --log-level=err --show-status=no \
    </dev/null >/dev/null 2>&1 &

# Sets `organ` to the id of the unit's process, once its MIDI thread has said what it found.
wait_for_start() {
    local deadline=$((SECONDS + 200))
    until grep -qs MIDI /run/kiosk.log; do
        ((SECONDS < deadline)) || fail "the unit does not start"
        sleep 0.5
    done
    organ=$(pidof halfmoon)
}

# The 41st field of a thread's stat is its scheduling policy, and 1 is first in, first out.
has_real_time_thread() {
    cat "/proc/$organ"/task/*/stat | sed 's/.*) //' | awk '$39 == 1 { found = 1 } END { exit !found }'
}

echo "Without its limits file, the login session takes the unit's real-time priority away"
wait_for_start
! has_real_time_thread || fail "the priority comes from elsewhere, so this test would prove nothing"

echo "With it, the unit has the priority, also after it is restarted by a crash"
install -m 644 "$packaging/kiosk-limits.conf" /etc/security/limits.d/halfmoon-kiosk.conf
: >/run/kiosk.log
kill -KILL "$organ"
wait_for_start
[[ $(stat -c %U "/proc/$organ") == halfmoon ]] || fail "it runs as $(stat -c %U "/proc/$organ")"
has_real_time_thread || fail "no thread has real-time priority: $(grep realtime "/proc/$organ/limits")"
