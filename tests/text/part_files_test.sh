#!/usr/bin/env bash
# The text form finds a .dat beside it, as a program of bricks does.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

triangle() { printf '0 %s\n3 16 0 0 0 20 0 0 0 -20 0\n' "$1"; }
mkdir ship ship/lib parts elsewhere
triangle 'Main sail' >ship/Sail.DAT
triangle 'Own jib' >'ship/my jib.dat'
triangle 'Flag of the module' >ship/lib/flag.dat
triangle 'Included oar' >parts/oar.dat
echo 'def flag() { return <flag> }' >ship/lib/flags.l
printf '%s\n' 'import "lib/flags.l"' 'print <sail> in 4 <"my jib.dat"> flag() <oar> <3001>' >ship/ship.l

expect_status 0 "$LRUN" build ship/ship.l --include parts -o elsewhere/built.mpd
"$LRUN" explain ship/ship.l --include parts >elsewhere/explained.l
for program in 'ship/ship.l --include parts' elsewhere/built.mpd elsewhere/explained.l; do
  read -ra words <<<"$program"
  expect_status 0 "$LRUN" "${words[@]}"
  expect_same "$(<err)" ''
  for title in 'Main sail' 'Own jib' 'Flag of the module' 'Included oar'; do expect_in out "0 $title"; done
  expect_not_in out 'FILE 3001'
done

# A model of that name comes first.
printf '%s\n' 'model "sail" {' '| 1 4 0 0 0 1 0 0 0 1 0 0 0 1 3003.dat' '}' 'print <sail>' >ship/own.l
expect_status 0 "$LRUN" ship/own.l
expect_in out 3003.dat
expect_not_in out 'Main sail'

# A file that is no LDraw does not hide the library's part.
printf '\0\1\2\0' >ship/3001.dat
echo 'print <3001>' >ship/brick.l
expect_status 0 "$LRUN" ship/brick.l
expect_in out ' 3001.dat'
expect_in err "the library's part of that name is used instead"
