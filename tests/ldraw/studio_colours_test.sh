#!/usr/bin/env bash
# Studio's own colour codes are read as LDraw's, and written into its saves.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/support/library.sh
source "$ROOT/tests/support/library.sh"
# shellcheck source=tests/support/lots.sh
source "$ROOT/tests/support/lots.sh"

colours() { awk '$1 == 1 { print $2 }' | xargs; }
saved() { python3 -c 'import sys, zipfile; print(zipfile.ZipFile(sys.argv[1]).read("model.ldr").decode("utf-8-sig"))' "$1"; }

parts 100167 3024 402 3024 100003 3001 4 100167 >model.ldr
expect_same "$(lots model.ldr)" '3024/402/2 100167/4/1 3001/180/1'
expect_status 0 "$LRUN" inventory model.ldr --format bricklink
expect_in <(wanted out) 3024/167/2
expect_status 1 "$LRUN" inspect model.ldr --format json # the parts overlap
expect_in out '"unknown_colours": 0,'

echo 'for p in input { put(p) }' >copy.l
expect_same "$("$LRUN" copy.l -i model.ldr | colours)" '402 402 180 4'
expect_status 0 "$LRUN" copy.l -i model.ldr -o copy.io
expect_same "$(saved copy.io | colours)" '100167 100167 100003 4'
expect_same "$("$LRUN" copy.l -i copy.io | colours)" '402 402 180 4'

printf '%s\n' 'model "dot" {' "  | $(parts 100167 3024)" '}' 'print <"dot">' >dot.l
expect_same "$("$LRUN" dot.l | colours)" 402

echo 'print <3024> in 100167' >code.l
expect_status 0 "$LRUN" code.l
expect_in err "Studio's code for Reddish Orange; use 402"

# A code that the file defines means what the file says, both ways.
for code in 100167 402; do
  { echo "0 !COLOUR Mine CODE $code VALUE #102030 EDGE #000000" && parts $code 3024; } >own.ldr
  expect_same "$(lots own.ldr colour colour_name)" $code/Mine
  expect_status 0 "$LRUN" copy.l -i own.ldr -o own.io
  expect_same "$(saved own.io | colours)" $code
done
