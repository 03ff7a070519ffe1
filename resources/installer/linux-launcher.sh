#!/bin/sh
# Adds the switches that Electron reads before any of our code runs.

# An AppImage's own launcher drops the sandbox, unasked, where user namespaces are restricted.
if [ -n "$APPIMAGE" ] && [ "$1" = --no-sandbox ] && [ "$(id -u)" != 0 ]; then
  echo "This system does not let an AppImage use Chromium's sandbox. Install the .deb." >&2
  exit 1
fi

[ -n "$DISPLAY" ] && set -- --ozone-platform=x11 "$@"
[ "$(id -u)" = 0 ] && set -- --no-sandbox "$@"
exec "$(readlink -f "$0")-bin" "$@"
