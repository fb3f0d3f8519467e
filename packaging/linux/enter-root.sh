#!/bin/sh
# enter-root.sh ROOT SHARED COMMAND...
# Runs COMMAND in ROOT, with SHARED as /mnt. For use inside new namespaces: see debian_root.py.
set -eu
root=$1 shared=$2
shift 2

mount --rbind /dev "$root/dev"
mount -t proc proc "$root/proc"
mount -t tmpfs tmpfs "$root/tmp"
mount --bind "$shared" "$root/mnt"
mkdir -p "$shared/run"
mount --bind "$shared/run" "$root/run" # so that one command finds the socket of another
[ -n "$(ip link show lo up)" ] || ip link set lo up # on Windows, asyncio talks to itself over TCP

# No exec: Xvfb does not tell process 1 that it is ready.
chroot "$root" env --ignore-environment --chdir=/mnt \
    PATH=/usr/sbin:/usr/bin:/sbin:/bin HOME=/tmp LANG=C.UTF-8 "$@"
exit
