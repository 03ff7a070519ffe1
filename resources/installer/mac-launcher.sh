#!/bin/sh
# Link to this one: through a link to the program itself, Electron cannot find its helpers.
exec "$(dirname "$(readlink -f "$0")")/../../MacOS/Oddshell" "$@"
