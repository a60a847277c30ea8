#!/usr/bin/env bash
# The tutorial's program, and its four usual mistakes. Each whole message must be the one that the tutorial prints.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

# quoted HEADING: the first block of code below it.
quoted() { awk -v heading="### $1" '$0 == heading { below = 1 } below && /^```/ { if (inside++) exit; next } inside' "$ROOT/docs/tutorial.md"; }

# mistake HEADING STATUS EDIT [WARNING]: a run and a check say the same, but for a warning that only the check gives.
mistake() {
  sed "$3" "$ROOT/examples/squares.ldr" >squares.ldr
  expect_status "$2" "$LRUN" squares.ldr
  expect_in err help:
  expect_same "$(<err)" "$(quoted "$1")"
  expect_status "$2" "$LRUN" check squares.ldr
  expect_same "$(<err)" "${4-}$(quoted "$1")"
}

expect_same "$("$LRUN" "$ROOT/examples/squares.ldr" --format text | paste -sd ' ')" '1 4 9 16 25 done'

mistake 'A forgotten step' 1 '/FILE next/,$ { /STEP/d }'
mistake 'The wrong clip' 0 '0,/4085c/ s//61252/'
mistake 'A missing toolbox' 1 '/98368/,+1 d' 'squares.ldr:11: warning: the part 3647 means "*" only in a file with a toolbox; here it is an ordinary part
  in step 2:  while  head 3626bp04  <3647>  head 3626bp04  <  30  submodel "next.ldr"
                                    ^^^^^^
  help: put the toolbox (98368) alone in a step of this file'"'s main model"$'\n'
mistake 'A missing "then"' 1 '/30258p02/ d'
