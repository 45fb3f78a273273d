#!/usr/bin/env bash
# Runs inside the guest: an organ with no screen is set up as docs/remote.md says, and a remote reaches it.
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

token=$(as_organ remote --page local | sed -n 's/^Page: .*#//p')
echo 'HALFMOON_OPTIONS=--audio none --console lite' >/etc/default/halfmoon-headless
start_unit halfmoon-headless.service </dev/null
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
