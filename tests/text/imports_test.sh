#!/bin/bash
# Where an imported file is found, and what is said when imports go wrong.
# shellcheck source=tests/support/shell.sh
source "$(dirname "${BASH_SOURCE[0]}")/../support/shell.sh"

# refused PROGRAM MESSAGE...
refused() {
  printf '%b\n' "$1" >main.l
  expect_status 1 "$LRUN" main.l
  for message in "${@:2}"; do expect_in err "$message"; done
}

mkdir lib
echo 'def studs(n) { return 20 * n }' >lib/units.l
echo '1 4 0 0 0 1 0 0 0 1 0 0 0 1 3001.dat' >lib/shade.ldr
refused 'import "units.l"\nprint studs(2) len([<lamp>])\nmodel "lamp" {\n| 1 16 0 0 0 1 0 0 0 1 0 0 0 1 shade.ldr\n}' \
  'cannot find the file "units.l"' 'name its folder with -I'
expect_status 0 "$LRUN" main.l -I lib --format text
expect_same "$(<out)" 401

echo 'import "b.l"' >a.l
echo 'import "a.l"' >b.l
refused 'import "a.l"' 'b.l:1:8: error: a.l imports b.l, which imports a.l'
refused 'import "./main.l"' 'main.l imports itself'
refused 'import "lib/units.l"\nstuds = 2' '"studs" is defined both in main.l and in lib/units.l:1'
refused 'if true { import "a.l" }' 'an import goes outside all braces'
refused 'import "math"' 'there is no standard module "math"'
refused 'import math' 'write import "file.l"'

# A program takes from a standard module only what it uses.
printf 'import "shapes"\nfor line in 1 then print len(box(2, 1, 3, 4)) line\n' >main.l
expect_status 0 "$LRUN" main.l --format text
expect_same "$(<out)" 60
expect_status 0 "$LRUN" explain main.l
expect_in out 'def box('
expect_not_in out 'def ball('
refused 'import "shapes"\ndef box() {}' '"box" is defined both in main.l and in <shapes>:'
refused 'import "shaeps"' 'did you mean "shapes"?'

echo 'for i in 2 {}; size = 1' >one.l
echo 'for i in 2 {}; size = 2' >two.l
refused 'import "one.l"\nimport "two.l"' '"size" is defined both in one.l and in two.l:1'
expect_not_in err '"i"'

printf '\nprint 1 +\n' >wrong.l
refused 'import "wrong.l"' 'wrong.l:2:10: error: expected a value'
printf 'def half(n) { return n / zero }\n' >half.l
refused 'import "half.l"\nprint half(1)' 'half.l:1:26: warning: "zero"' 'half.l:1:24: error:' 'from main.l:2'

for ((n = 0; n < 1002; ++n)); do echo "import \"$((n + 1)).l\"" >"$n.l"; done
refused 'import "0.l"' 'imports are nested deeper than the limit of 1,000'
