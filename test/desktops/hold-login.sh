#!/bin/sh
# Usage: hold-login.sh ROOT FOLDER CHECKOUT ELECTRON NODE
# The first process of a login's namespaces. It lays out the files, says "ready", and stays.
set -eu
root=$1 folder=$2

# The checkout, Electron and Node may all be where only root can read.
cd "$folder"
mkdir app electron
touch node
mkdir -m 1777 tmp tmp/.X11-unix tmp/.ICE-unix
mount --bind "$3" app
mount --bind "$4" electron
mount --bind "$5" node

if [ "$root" != / ]; then
  mount --bind -o ro "$root" "$root"
  cd "$root"
  for shared in dev sys proc; do mount --rbind "/$shared" "$shared"; done
  for own in run var/tmp dev/shm; do mount -t tmpfs tmpfs "$own"; done
  mkdir ".$folder"
  mount --rbind "$folder" ".$folder"
  # Chromium's sandbox needs user namespaces, which Linux refuses inside a chroot.
  pivot_root . mnt
  umount --lazy /mnt
fi

mount --bind "$folder/tmp" /tmp
echo ready
while :; do
  sleep 1000 &
  wait
done
