#!/usr/bin/env bash
# What the examples print can be built, unless the gallery says that it is only for the screen.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/support/library.sh
source "$ROOT/tests/support/library.sh"

"$LRUN" "$ROOT/examples/shipyard.l" >ship.ldr
expect_status 0 "$LRUN" inspect "$ROOT/examples/pirate-ship.ldr"
for example in "$ROOT"/examples/*.l "$ROOT"/examples/*.ldr; do
  name=$(basename "$example")
  input=ship.ldr
  [[ $name != mosaic.l ]] || input=$ROOT/docs/images/sunset.png
  "$LRUN" "$example" --seed 1 --frame last --input "$input" >"$name.ldr"
  status=0
  if sed -n "\|^### .*examples/$name)|,/^##/p" "$ROOT/docs/gallery.md" | tr '\n' ' ' | grep 'for the screen' >/dev/null; then
    status=1
  fi
  expect_status $status "$LRUN" inspect "$name.ldr"
done
