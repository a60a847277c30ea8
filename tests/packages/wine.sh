# shellcheck shell=bash
# Sourced by what runs lrun.exe under Wine.

# start_wine FOLDER: gives this script a Wine of its own there, which stays up until stop_wine, so that each start is quick.
start_wine() {
  # Wine would offer to download .NET and a browser engine, and takes the encoding of file names from the locale.
  export WINEPREFIX=$1 WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe=' LC_ALL=C.UTF-8 DISPLAY=
  mkdir -p "$WINEPREFIX"
  wineserver --persistent
  wine wineboot --init </dev/null >/dev/null 2>&1
}

stop_wine() { wineserver --kill || true; }

# despite_wine COMMAND...: runs a test, and again if it failed with an error of Wine's own. On a busy machine, one start
# in thousands ends with "wine client error: write: Bad file descriptor".
despite_wine() {
  local log=$WINEPREFIX/test.log
  for _ in 1 2 3; do
    if "$@" >"$log" 2>&1; then
      cat "$log"
      return
    fi
    cat "$log"
    grep -q 'wine client error' "$log" || break
  done
  return 1
}

# wine_command EXE COMMAND: writes a command that runs that program. Some tests set a locale, or empty PATH.
wine_command() {
  printf '#!/bin/sh\nLC_ALL=C.UTF-8 PATH=%q exec wine %q "$@"\n' "$PATH" "$1" >"$2"
  chmod +x "$2"
}
