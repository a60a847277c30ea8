#!/usr/bin/env bash
# What the examples print can be built and will stand, unless the gallery says that it is only for the screen.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/support/library.sh
source "$ROOT/tests/support/library.sh"

is_for_the_screen() {
  sed -n "\|^### .*examples/$1)|,/^##/p" "$ROOT/docs/gallery.md" | tr '\n' ' ' | grep 'for the screen' >/dev/null
}

# expect_strictly STATUS MODEL: with the shapes of real parts, if they are to be had.
expect_strictly() {
  if [[ -n ${LRUN_TEST_LIBRARY-} ]]; then
    expect_status "$1" "$LRUN" inspect "$2" --strict --library "$LRUN_TEST_LIBRARY"
    # Only figures and tyres may be left out.
    expect_same "$(sed -n '/figure\|bends/d; /^Left out/p' out)" ""
  else
    echo "LRUN_TEST_LIBRARY names no parts library, so $2 is not inspected strictly"
  fi
}

# Without a library there may be warnings, of what could not be judged.
expect_standing() {
  expect_status 0 "$LRUN" inspect "$1"
  expect_strictly 0 "$1"
}

"$LRUN" "$ROOT/examples/shipyard.l" >ship.ldr
expect_standing "$ROOT/examples/pirate-ship.ldr"
for example in "$ROOT"/examples/*.l "$ROOT"/examples/*.ldr; do
  name=$(basename "$example")
  input=ship.ldr
  [[ $name != mosaic.l ]] || input=$ROOT/docs/images/sunset.png
  "$LRUN" "$example" --seed 1 --frame last --input "$input" >"$name.ldr"
  if is_for_the_screen "$name"; then
    expect_strictly 1 "$name.ldr"
  elif [[ $name == staircase.ldr ]]; then
    # The gallery says that it needs a baseplate.
    expect_status 0 "$LRUN" inspect "$name.ldr"
    expect_same "$(grep -c warning: err)" 1
    expect_in err "tips over"
  else
    expect_standing "$name.ldr"
  fi
done
expect_status 1 "$LRUN" inspect sponge.l.ldr

# A large globe is heavy on its neck.
"$LRUN" "$ROOT/examples/globe.l" --set width=52 >globe.ldr
expect_status 0 "$LRUN" inspect globe.ldr --strict --strength
