#!/usr/bin/env bash
# Runs inside the guest: systemd starts the kiosk's unit, with its login session, and the program must get real-time
# priority there. The guest has no screen, so the program runs without cage and its window.
set -eu
# shellcheck source=tests/guest/systemd.sh
source "$(dirname "$0")/systemd.sh"

start_unit halfmoon-kiosk.service <<END
ExecStart=
ExecStart=halfmoon --kiosk --headless --audio none --console lite
StandardOutput=null
END

echo "Without its limits file, the login session takes the unit's real-time priority away"
wait_for_start
! has_real_time_thread || fail "the priority comes from elsewhere, so this test would prove nothing"

echo "With it, the unit has the priority, also after it is restarted by a crash"
install -m 644 "$packaging/kiosk-limits.conf" /etc/security/limits.d/halfmoon-kiosk.conf
: >/run/organ.log
kill -KILL "$organ"
wait_for_start
[[ $(stat -c %U "/proc/$organ") == halfmoon ]] || fail "it runs as $(stat -c %U "/proc/$organ")"
has_real_time_thread || fail "no thread has real-time priority: $(grep realtime "/proc/$organ/limits")"
