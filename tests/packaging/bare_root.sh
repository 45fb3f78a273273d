#!/usr/bin/env bash
# Installs the .deb in a bare Debian 12 with only what it declares, renders the demo there and opens the window.
# With --from-source, runs ./run and tests/run from a fresh clone in such a system instead, then installs the
# program, deletes the clone and runs what was installed. Needs root and debootstrap.
set -euo pipefail
root=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../..
if [[ -z ${HALFMOON_OWN_MOUNTS:-} ]]; then
    HALFMOON_OWN_MOUNTS=1 exec unshare --mount "$0" "$@"
fi

bare=$(mktemp -d)
trap 'umount --quiet --lazy "$bare/proc" "$bare/dev"; rm -rf --one-file-system "$bare"' EXIT
chmod 755 "$bare"
# shellcheck disable=SC2016 # apt expands this
mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Codename: bookworm' | head -1)
debootstrap --variant=minbase bookworm "$bare" "$mirror" >/dev/null
cp -r /etc/apt/. "$bare/etc/apt"
mount -t proc proc "$bare/proc"
mount --rbind /dev "$bare/dev"

if [[ ${1:-} == --from-source ]]; then
    git clone --quiet "file://$root" "$bare/halfmoon"
    chroot "$bare" env -u DISPLAY sh -ec 'cd /halfmoon; ./run; test -s halfmoon-demo.wav; tests/run
        cmake --install build --prefix /opt/organ >/dev/null; rm -r /halfmoon'
else
    cp "$("$root/packaging/deb.sh")" "$bare/halfmoon.deb"
    chroot "$bare" env DEBIAN_FRONTEND=noninteractive sh -ec 'apt-get update -qq
        apt-get install -y -qq --no-install-recommends /halfmoon.deb >/dev/null' </dev/null
fi

chroot "$bare" env PATH=/opt/organ/bin:/usr/bin bash -eu <<'END'
halfmoon render demo -o /tmp/demo.wav --stats
for console in b3 church; do
    status=0
    LANG=C.UTF-8 HOME=/tmp XDG_RUNTIME_DIR=$(mktemp -d) QT_QPA_PLATFORM=offscreen \
        timeout 15 halfmoon --console $console --play demo 2>/tmp/said </dev/null || status=$?
    cat /tmp/said
    # It was still running when the time was up, and only Halfmoon itself had anything to say.
    if [[ $status != 124 ]] || grep -qv '^halfmoon: ' /tmp/said; then exit 1; fi
done
echo "What was installed works in a bare system."
END
