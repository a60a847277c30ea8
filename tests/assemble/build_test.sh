#!/usr/bin/env bash
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

TOOLBOX=' 98368.dat'

# built TEXT: builds it into built.ldr.
built() {
  printf '%s\n' "$1" >program.l
  expect_status 0 "$LRUN" build program.l -o built.ldr
}
shown() { "$LRUN" built.ldr --format text; }
parts_of() { awk '$1 == 1 { printf "%s ", $15 } $2 == "STEP" { print "" }' "$1"; }

# A step is a row of the usual parts, and names live on in comments.
built 'height = 12; print height + 1'
expect_same "$(parts_of built.ldr)" $'3626bp02.dat 4085c.dat 3005pt1.dat 3005pt2.dat \n3069bp01.dat 3626bp02.dat 3005pwl.dat 3005pt1.dat '
expect_same "$("$LRUN" explain built.ldr | sed 's/ *#.*//')" $'height = 12\nprint height + 1'
built 'height = "tall"; print height - 1'
expect_status 1 "$LRUN" built.ldr
expect_in err 'height'

# The toolbox comes only where core L has no way.
built 'n = 9; while n > 5 - (3 - 1) { n = n - 2; if n == 5 then print n (-n) <33085> "007" }; print <3901>; stop'
! grep -q "$TOOLBOX" built.ldr || fail "a core program got a toolbox"
expect_same "$(shown)" $'5-5<33085>007\n<3901>'
built 'print 2 * 3 <33085>'
expect_in built.ldr "$TOOLBOX"
expect_same "$(shown)" '6<33085>'

# Rows run left to right and top to bottom, and their parts keep apart.
built 'a = 1234; print "abc" a'
awk '$1 == 1 { if (n++ && $3 - x < 20) exit 1; if (row && $4 < floor + 20) exit 1; x = $3; if ($4 > y) y = $4 }
     $2 == "STEP" { n = 0; row = 1; floor = y }' built.ldr || fail "parts overlap"
built 'print <3811> <3811>'
expect_same "$(awk '$15 == "3811.dat" { if (n++) print ($3 - x >= 640); x = $3 }' built.ldr)" 1

# Tokens, heads and regular parts need no library, and any other part is measured in one.
gap_between() { awk -v file="$1.dat" '$15 == file { if (n++) print $3 - x; x = $3 }' out; }
# To open this one, which is none, would give a warning.
echo 'x = 1; print x * 2 <3001> <3001>' >program.l
expect_status 0 "$LRUN" build program.l --library program.l
expect_same "$(<err)$(gap_between 3001)" 94
mkdir -p library/parts library/p
printf '%s\n' '0 Sheet' '4 16 -150 0 0 150 0 0 150 8 0 -150 8 0' >library/parts/9001.dat
echo 'print <9001> <9001>' >program.l
expect_status 0 "$LRUN" build program.l --library library
expect_same "$(gap_between 9001)" 314

# A function's names never clash with its caller's.
built 'def twice(n) { sum = n + n; return sum }; n = 1; sum = 2; print twice(20) " " n " " sum'
expect_same "$(shown)" '40 1 2'

# Editors cannot open a submodel that contains itself, so it becomes a function.
built $'submodel down { print n; n = n - 1; if n then run down }\nn = 3; run down'
expect_same "$(shown)" $'3\n2\n1'
expect_status 0 "$LRUN" built.ldr --format json
printf 'print len(input) > 10\n' >count.l
expect_same "$("$LRUN" count.l -i built.ldr --format text)" true

# The heads that Studio has come first.
names() { for n in $(seq "$1"); do echo "v$n = $n" && echo "print v$n"; done; }
names 235 >many.l
expect_status 0 "$LRUN" build many.l
expect_same "$(<err)$(grep -cE '3626bp(0h|0i|20|36)' out || true)" 0
names 237 >many.l
expect_status 0 "$LRUN" build many.l -o many.io
expect_in err 'needs 2 heads that Studio is not known to have, such as 3626bp0h'
expect_same "$("$LRUN" many.io --format text)" "$(seq 237)"

# More names than there are heads still run, with a warning.
built "$(for n in $(seq 400); do echo "v$n = $n"; done)"$'\nprint v1 + v400'
expect_in err 'more names than the 333 official heads'
expect_same "$(shown)" 401

# The user's part map chooses the parts.
echo '{"tokens": {"print": {"parts": ["3068b"]}}}' >map.json
echo 'print 1' >program.l
expect_status 0 "$LRUN" build program.l --partmap map.json
expect_same "$(parts_of out)" '3068b.dat 3005pt1.dat '

# A wrong program leaves the last good model alone.
cp built.ldr before.ldr
echo 'print (' >program.l
expect_status 1 "$LRUN" build program.l -o built.ldr
cmp before.ldr built.ldr
