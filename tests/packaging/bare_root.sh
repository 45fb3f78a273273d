#!/usr/bin/env bash
# Tries Halfmoon as a new user would, on a bare Debian system. Needs root.
#
# Usage: bare_root.sh bookworm|trixie [FOLDER]
#
# In a fresh clone, an ordinary user types the lines of docs/getting-started.md that install the .deb, then ./run and
# tests/run. The program from `cmake --install` is then tried with the clone deleted, and the .deb in a second bare system
# that has only what it declares. Pictures of the window are left in FOLDER.
set -euo pipefail
if [[ -z ${HALFMOON_OWN_MOUNTS:-} ]]; then
    HALFMOON_OWN_MOUNTS=1 exec unshare --mount "$0" "$@"
fi
release=${1:?name the release: bookworm or trixie}
# shellcheck source=packaging/setup.sh
source "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../../packaging/setup.sh"
pictures=${2:-$root/build}
install_packages window roots
mkdir -p "$pictures"

# The ivory of two manuals is a tenth of the picture or more. Without its artwork, under a hundredth is light.
readonly least_light_percent=7

scratch=$(mktemp -d)
Xvfb -displayfd 3 -screen 0 1280x800x24 -nolisten tcp 3>"$scratch/display" 2>/dev/null &
display_server=$!
trap 'kill $display_server; umount --quiet --lazy "$scratch"/*/{proc,dev} || true; rm -rf --one-file-system "$scratch"' EXIT

fail() {
    echo "$release: $*" >&2
    exit 1
}

# Runs the rest of its arguments in the system that the first names.
inside() {
    chroot "$scratch/$1" env -u DISPLAY LANG=C.UTF-8 DEBIAN_FRONTEND=noninteractive \
        PATH=/opt/organ/bin:/usr/sbin:/usr/bin:/sbin:/bin "${@:2}" </dev/null
}

# Runs a line of the shell in the clone, as a user who may use sudo and says yes to apt.
as_player() {
    inside source runuser -l player -c "cd /halfmoon && yes | { $1; }"
}

add_player() {
    inside source sh -ec 'apt-get update -qq; apt-get install -y -qq sudo >/dev/null; useradd --create-home player'
    echo 'player ALL=(ALL) NOPASSWD: ALL' >"$scratch/source/etc/sudoers.d/player"
    git clone --quiet "file://$root" "$scratch/source/halfmoon"
    inside source chown -R player: /halfmoon
}

make_systems() {
    local mirror system
    # shellcheck disable=SC2016 # apt expands this
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -1)
    debootstrap --variant=minbase "$release" "$scratch/source" "$mirror" >/dev/null
    cp -r /etc/apt/apt.conf.d "$scratch/source/etc/apt"
    cp -a "$scratch/source" "$scratch/package"
    for system in source package; do
        mount -t proc proc "$scratch/$system/proc"
        mount --rbind /dev "$scratch/$system/dev"
        # JACK keeps a database there, which each release writes in its own way.
        mount -t tmpfs shm "$scratch/$system/dev/shm"
    done
}

try_program() {
    local system=$1 console picture light_percent program status
    inside "$system" halfmoon render demo -o /tmp/demo.wav --stats
    for console in b3 church; do
        inside "$system" env HOME=/tmp XDG_RUNTIME_DIR="$(inside "$system" mktemp -d)" DISPLAY=":$(<"$scratch/display")" \
            timeout 12 halfmoon --console $console --play demo 2>"$scratch/said" &
        program=$!
        sleep 9
        picture=$pictures/$release-$system-$console.png
        import -display ":$(<"$scratch/display")" -window root "$picture"
        status=0
        wait $program || status=$?
        cat "$scratch/said"
        ((status == 124)) || fail "$console ended by itself, with status $status"
        ! grep -qv '^halfmoon: ' "$scratch/said" || fail "Qt or QML had something to say about $console"
        light_percent=$(convert "$picture" -colorspace Gray -threshold 70% -format '%[fx:round(100*mean)]' info:)
        ((light_percent >= least_light_percent)) || fail "$picture shows no keys: $light_percent % of it is light"
    done
}

make_systems
add_player
while read -r line; do
    time as_player "$line" >/dev/null
done < <(sed -n '/^## Install it/,/^Halfmoon is now/s/^    //p' "$root/docs/getting-started.md")
as_player 'halfmoon devices && ./run && test -s halfmoon-demo.wav'
inside source dpkg --purge halfmoon >/dev/null
inside source cmake --install /halfmoon/build --prefix /opt/organ >/dev/null
cp "$scratch"/source/halfmoon/build/halfmoon_*.deb "$scratch/package/halfmoon.deb"
inside package sh -ec 'apt-get update -qq; apt-get install -y -qq --no-install-recommends /halfmoon.deb >/dev/null'
try_program package

time as_player tests/run
rm -r "$scratch/source/halfmoon"
try_program source
echo "Halfmoon works on a bare $release."
