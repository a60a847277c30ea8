#!/usr/bin/env bash
# The house can be built whatever its options, with every part judged. That takes the shapes of real parts.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

if [[ -z ${LRUN_TEST_LIBRARY-} ]]; then
  echo "LRUN_TEST_LIBRARY names no parts library"
  exit 77
fi

while read -r width depth floors porch walls roof; do
  expect_status 0 "$LRUN" "$ROOT/examples/house.l" --set "width=$width" --set "depth=$depth" --set "floors=$floors" \
    --set "porch=$porch" --set "walls=$walls" --set "roof=$roof" -o house.ldr
  expect_same "$(<err)" ""
  expect_status 0 "$LRUN" inspect house.ldr --strict --library "$LRUN_TEST_LIBRARY"
  expect_same "$(<err)" ""
  expect_same "$(grep -v '^Size\|^Strength\|^ ' out | tr -d , | xargs)" \
    "Parts $(grep -c '^1 ' house.ldr) Pieces 1 Overlaps none Floating none Balance stands"
  expect_in out "Strength  holds: "
done <<'END'
16 10 1 true white red
10 6 1 false tan black
11 8 2 true yellow blue
13 12 3 false red green
14 14 1 true white red
48 16 5 true tan red
END
