#!/bin/busybox sh
# shellcheck shell=dash
# The guest's first process: mounts the host's files, and runs the script and the argument named in /arguments there.
/bin/busybox --install -s /bin
mount -t proc proc /proc
mount -t devtmpfs dev /dev
while read -r module; do
    if [ "$module" = dummy_hcd.ko ]; then
        insmod "/modules/$module" num=2
    else
        insmod "/modules/$module"
    fi
done </modules/order
mount -t 9p -o trans=virtio,version=9p2000.L,ro,cache=loose,msize=512000 host /host
mount -t proc proc /host/proc
mount -t sysfs sys /host/sys
mount -t configfs config /host/sys/kernel/config
mount -t devtmpfs dev /host/dev
mount -t tmpfs run /host/run
{
    read -r script
    read -r program
} </arguments
HOME=/run XDG_RUNTIME_DIR=/run LC_ALL=C.UTF-8 PATH=/usr/bin:/bin /bin/chroot /host /bin/bash "$script" "$program"
echo "guest exit status $?"
poweroff -f
