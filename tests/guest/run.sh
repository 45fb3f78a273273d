#!/usr/bin/env bash
# Usage: run.sh SCRIPT PROGRAM. Runs one of the scripts here in a qemu guest that sees this machine's files, read-only.
# The guest has what a container lacks: the ALSA sequencer, a USB bus for keyboards, and the right to raise limits.
# Exits with 77, which ctest counts as skipped, if there is no kernel for it.
set -euo pipefail
here=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")
script=$here/$1
program=$(readlink -f "$2")
PATH=$PATH:/usr/sbin:/sbin
# Not under HOME, which the tests replace. Whatever is in it gets run, so it must be this user's own.
cache=${HALFMOON_GUEST_CACHE:-/var/tmp/halfmoon-guest-$UID}

boot_modules=(virtio_pci 9pnet_virtio 9p snd-seq snd-hrtimer snd-seq-midi snd-usb-audio usb_f_midi dummy_hcd)

skip() {
    printf '\n*** SKIPPED: %s was NOT run, because %s. ***\n\n' "${script##*/}" "$1" | tee /dev/stderr
    exit 77
}

fetch_kernel() {
    local package
    package=$(apt-cache depends linux-image-amd64 2>/dev/null | awk '/Depends/ { print $2; exit }') || return 1
    [[ $package ]] || return 1
    timeout 120 apt-get download -q "$package" busybox-static >/dev/null 2>&1 || return 1
    dpkg -x linux-image-*.deb kernel && dpkg -x busybox-static_*.deb busybox
}

# Keeps the kernel, a shell, and the few modules that are needed, in the order of loading.
fill_cache() {
    local version module name
    # Debian 13 keeps these under /usr.
    [[ -e kernel/lib ]] || ln -s usr/lib kernel/lib
    [[ -e busybox/bin ]] || ln -s usr/bin busybox/bin
    version=$(basename kernel/lib/modules/*)
    depmod -b kernel "$version"
    mkdir -p guest/root/{bin,modules,proc,dev,host}
    cp kernel/boot/vmlinuz-* guest/vmlinuz
    cp busybox/bin/busybox guest/root/bin/
    modprobe -C /dev/null -d "$PWD/kernel" -S "$version" -a --show-depends "${boot_modules[@]}" |
        awk '$1 == "insmod" && !seen[$2]++ { print $2 }' | while read -r module; do
        name=$(basename "$module" .xz)
        xzcat --force "$module" >"guest/root/modules/$name"
        echo "$name"
    done >guest/root/modules/order
    mv -T guest "$ready" || [[ -d $ready ]]
}

[[ $(uname -m) == x86_64 ]] || skip "the guest needs an x86-64 machine"
for tool in qemu-system-x86_64 cpio depmod aconnect xzcat; do
    command -v "$tool" >/dev/null || skip "$tool is not installed"
done
mkdir -p "$cache"
[[ -O $cache ]] || skip "$cache belongs to another user"
ready=$cache/$(cksum <<<"${boot_modules[*]}" | cut -d' ' -f1)
scratch=$(mktemp -d "$cache/run.XXXXXX")
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
if [[ ! -d $ready ]]; then
    fetch_kernel || skip "Debian's kernel package could not be fetched within two minutes"
    fill_cache
fi

cp -r "$ready/root" root
install -m 755 "$here/init.sh" root/init
printf '%s\n' "$script" "$program" >root/arguments
(cd root && find . | cpio -o -H newc --quiet) >initrd

# An old processor, since emulated vector instructions are slower than none.
timeout 600 qemu-system-x86_64 -accel tcg -cpu qemu64 -m 768 -smp 1 -nic none -nodefaults -display none -serial stdio \
    -no-reboot -kernel "$ready/vmlinuz" -initrd initrd \
    -append "console=ttyS0 quiet loglevel=1 panic=-1 mitigations=off" \
    -virtfs local,path=/,mount_tag=host,security_model=none,readonly=on,multidevs=remap </dev/null |
    stdbuf -oL tr -d '\r' | tee log
grep -qx 'guest exit status 0' log
