# shellcheck shell=bash
# For the guest's scripts that have systemd start one of the units. The program is the script's first argument.
packaging=$(dirname "$0")/../../packaging/linux

fail() {
    echo "FAILED: $1"
    cat /run/organ.log
    exit 1
}

# The host's files are read-only, and the units' user may not be allowed into the folder that the program was built in.
cp -a /etc /run/etc 2>/dev/null || true
mount --bind /run/etc /etc
mount -t tmpfs state /var/lib
mount -t cgroup2 groups /sys/fs/cgroup
mount -t tmpfs programs /usr/local/bin
install -m 755 "$1" /usr/local/bin/halfmoon
rm -rf /etc/systemd/system /etc/security/limits.d
systemd-sysusers "$packaging/kiosk-user.conf" >/dev/null 2>&1
install -d -o halfmoon /var/lib/halfmoon
mkdir -p /etc/security/limits.d

# Takes the unit's name, and on standard input what is to be changed in its [Service].
start_unit() {
    install -D -m 644 -t /etc/systemd/system "$packaging/$1"
    mkdir "/etc/systemd/system/$1.d"
    printf '[Unit]\nDefaultDependencies=no\n[Service]\nStandardError=append:/run/organ.log\n%s\n' "$(cat)" \
        >"/etc/systemd/system/$1.d/guest.conf"
    container=guest unshare --pid --fork --mount-proc /lib/systemd/systemd --system --unit="$1" \
        --log-level=err --show-status=no </dev/null >/dev/null 2>&1 &
}

# Sets `organ` to the id of the unit's process, once its MIDI thread has said what it found.
wait_for_start() {
    local deadline=$((SECONDS + 200))
    until grep -qs MIDI /run/organ.log; do
        ((SECONDS < deadline)) || fail "the unit does not start"
        sleep 0.5
    done
    organ=$(pidof halfmoon)
}

# The 41st field of a thread's stat is its scheduling policy, and 1 is first in, first out.
has_real_time_thread() {
    cat "/proc/$organ"/task/*/stat | sed 's/.*) //' | awk '$39 == 1 { found = 1 } END { exit !found }'
}
