#!/usr/bin/env bash
# Runs inside the guest: an organ with no screen is set up as docs/remote.md says. A remote reaches it, and a piston
# powers it off.
set -eu
# shellcheck source=tests/guest/systemd.sh
source "$(dirname "$0")/systemd.sh"

as_organ() {
    HOME=/var/lib/halfmoon setpriv --reuid halfmoon --regid halfmoon --clear-groups /usr/local/bin/halfmoon "$@"
}

# Prints the response to one line of the command language.
post() {
    exec 3<>/dev/tcp/127.0.0.1/8091
    printf 'POST /api/command HTTP/1.0\r\nHost: localhost\r\nAuthorization: Bearer %s\r\nContent-Length: %s\r\n\r\n%s' \
        "$token" "${#1}" "$1" >&3
    cat <&3
}

token=$(as_organ remote --page local --power-off yes 2>/dev/null | sed -n 's/^Page: .*#//p')
echo 'HALFMOON_OPTIONS=--audio none --console lite' >/etc/default/halfmoon-headless
printf 'format = 1\n[[bindings]]\nfrom = "cc 80"\nto = "power.off"\n' >/var/lib/halfmoon/.config/halfmoon/midi.toml
chgrp audio /dev/snd/seq
chmod g+rw /dev/snd/seq
# The real login manager and polkit, without the rest of a boot or the sandboxes that a read-only root cannot give them.
mkdir -p /etc/systemd/system
cat >/etc/systemd/system/dbus.socket <<END
[Unit]
DefaultDependencies=no
[Socket]
ListenStream=/run/dbus/system_bus_socket
END
small_unit() {
    printf '[Unit]\nDefaultDependencies=no\n[Service]\nExecStart=%s\n' "$2" >"/etc/systemd/system/$1.service"
}
small_unit dbus "dbus-daemon --system --address=systemd: --nofork --nopidfile --systemd-activation"
small_unit systemd-logind /lib/systemd/systemd-logind
small_unit polkit "/usr/lib/polkit-1/polkitd --no-debug"
printf '[Unit]\nDefaultDependencies=no\nWants=mark-off.service\nAllowIsolate=yes\n' >/etc/systemd/system/poweroff.target
small_unit mark-off "touch /run/powered-off"
start_unit halfmoon-headless.service <<END
[Unit]
Wants=dbus.socket dbus.service systemd-logind.service polkit.service
END
wait_for_start

echo "It runs as its own user, with real-time priority, and its page takes the token"
[[ $(stat -c %U "/proc/$organ") == halfmoon ]] || fail "it runs as $(stat -c %U "/proc/$organ")"
has_real_time_thread || fail "no thread has real-time priority"
post status | grep -q '^status console=lite' || fail "the page says: $(post status)"

echo "After a crash it is back, and the tablet is still paired"
: >/run/organ.log
kill -KILL "$organ"
wait_for_start
post status | grep -q '^status console=lite' || fail "the page says: $(post status)"

# Controller 80 goes down, and stays there.
hold_piston() {
    printf 'MThd\0\0\0\6\0\0\0\1\0\x60MTrk\0\0\0\x09\0\xb0\x50\x7f\x87\x40\xff\x2f\0' >/run/piston.mid
    aplaymidi --port Halfmoon --delay 2 /run/piston.mid
}

comes_true() {
    local deadline=$((SECONDS + 120))
    until "$@"; do
        ((SECONDS < deadline)) || return 1
        sleep 0.5
    done
}

echo "The system refuses the piston until it has the rule, and then powers off"
hold_piston
comes_true grep -q 'refuses to power off.*[Aa]uthentication' /run/organ.log || fail "the refusal is not reported"
[[ ! -e /run/powered-off ]] || fail "it powers off without the rule"
install -m 644 "$packaging/power-off.rules" /etc/polkit-1/rules.d/50-halfmoon.rules
powers_off() {
    hold_piston
    [[ -e /run/powered-off ]]
}
comes_true powers_off || fail "it does not power off"
