#!/usr/bin/env bash
# Usage: in-debian-13.sh [--fresh] NAME COMMAND...
# Runs a command in a minimal Debian 13 system, which debootstrap makes once and the cache keeps under NAME. The
# project is at /project there, read-only, with build/NAME as its build folder. --fresh discards what was installed.
set -euo pipefail
cd "$(dirname "$0")/.."
source packaging/common.sh

fresh=false
if [[ ${1:-} == --fresh ]]; then
    fresh=true
    shift
fi
(($# >= 2)) || fail "Usage: packaging/in-debian-13.sh [--fresh] NAME COMMAND..."
name=$1
shift
base=$cache/debian-13-base
root=$cache/roots/$name

if [[ ! -d $base ]]; then
    install_packages debootstrap debian-archive-keyring
    mkdir -p "$cache"
    echo "Making a Debian 13 system in $base"
    as_root rm -rf "$base.partial"
    as_root debootstrap --variant=minbase trixie "$base.partial" ${FCAS_DEBIAN_MIRROR:-} >"$base.log" 2>&1 ||
        fail "Debian 13 could not be fetched. $base.log has the cause, and FCAS_DEBIAN_MIRROR can name another mirror."
    # No package may start a service.
    printf '#!/bin/sh\nexit 101\n' | as_root install -m 755 /dev/stdin "$base.partial/usr/sbin/policy-rc.d"
    as_root mv "$base.partial" "$base"
fi
if $fresh || [[ ! -d $root ]]; then
    mkdir -p "$cache/roots"
    as_root rm -rf --one-file-system "$root" "$root.partial"
    as_root cp -a "$base" "$root.partial"
    as_root mkdir "$root.partial/project"
    as_root mv "$root.partial" "$root"
fi
as_root cp -L /etc/resolv.conf /etc/hosts "$root/etc/"
mkdir -p "build/$name"

# The mounts and processes belong to namespaces of their own, so they end with the command. The system sees none of
# this machine's devices.
as_root unshare --mount --pid --fork --kill-child --mount-proc="$root/proc" bash -euc '
    root=$1 name=$2
    shift 2
    mount -t devpts -o newinstance,ptmxmode=0666 devpts "$root/dev/pts"
    mount -t tmpfs tmpfs "$root/dev/shm"
    mount --bind -o ro . "$root/project"
    mount --bind "build/$name" "$root/project/build"
    # This shell stays as the first process, because Xvfb will not signal a parent that is the first.
    chroot "$root" env -i -C /project HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin "$@"
    exit
' - "$root" "$name" ${FCAS_WERROR:+FCAS_WERROR="$FCAS_WERROR"} "$@"
