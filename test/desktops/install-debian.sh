#!/bin/sh
# Usage: install-debian.sh RELEASE FOLDER PACKAGE...
# Makes the folder a Debian system with those packages, and does only what is still to be done.
# It mounts things, so run it in a mount namespace of its own.
set -eu
release=$1 root=$2
shift 2

if [ ! -d "$root" ]; then
  echo "Building Debian $release in $root. This takes some minutes, once." >&2
  # Where apt knows no Debian mirror, debootstrap uses its own default.
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -n 1)
  new=$root.partial
  rm -rf "$new"
  debootstrap --variant=minbase "$release" "$new" $mirror
  apt-config dump Acquire::Check-Valid-Until Acquire::Check-Date >"$new/etc/apt/apt.conf.d/99host"
  cp /etc/hosts "$new/etc/hosts"
  # No package may start a service.
  printf '#!/bin/sh\nexit 101\n' >"$new/usr/sbin/policy-rc.d"
  chmod +x "$new/usr/sbin/policy-rc.d"
  echo force-unsafe-io >"$new/etc/dpkg/dpkg.cfg.d/fast"
  mv "$new" "$root"
fi

# A library may have been renamed, and then provides its old name.
installed=$(chroot "$root" dpkg-query --show --showformat '${db:Status-Status} ${Package} ${Provides}\n' |
  grep '^installed ' | tr ', ' '\n\n')
missing=$(printf '%s\n' "$@" | grep -vxF "$installed") || exit 0

echo Installing $missing in "$root" >&2
mount -t proc proc "$root/proc"
mount --rbind /dev "$root/dev"
DEBIAN_FRONTEND=noninteractive chroot "$root" sh -ec '
  dpkg --configure --pending
  apt-get update
  apt-get install --yes --fix-broken --no-install-recommends "$@"
  apt-get clean' sh $missing
