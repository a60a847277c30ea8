#!/bin/bash
# Warnings given while running: once for each place, in general, specialised and inlined code alike.
# shellcheck source=tests/support/shell.sh
source "$(dirname "${BASH_SOURCE[0]}")/../support/shell.sh"

# warns COUNT MESSAGE PROGRAM OUTPUT: the program gives that many warnings, all with that message. It does the same in a
# loop, which is specialised, and there under a limit on steps, which keeps functions from being inlined.
warns() {
  local count=$1 message=$2 program=$3 output=$4 form
  echo "$program" >once.l
  echo "for pass in 3 { $program }" >looped.l
  for form in once.l looped.l "looped.l --max-steps 100000"; do
    # shellcheck disable=SC2086 # a form may have options
    expect_status 0 "$LRUN" --format text $form 7
    [[ $(grep -c 'warning: ' err) == "$count" && $(grep -cF -- "warning: $message" err) == "$count" ]] ||
      fail "not $count of \"$message\" from $form: $program"$'\n'"$(<err)"
    expect_same "$(head -n 1 out)" "$output"
  done
}
quiet() { warns 0 "" "$@"; }

black='this colour is null, which counts as black'
warns 1 "$black" 'm = ["r": 4]; print colour(<3001> in m["g"])' 0
expect_in err 'for black, write 0 or "black"'
warns 2 "$black" 'print [colour(<3001> in null), colour(<3001> in "")]' '0 0'
warns 1 "$black" 'def painted(p, c) { return p in c }; for c in fill(50, 4) + [null, null] { p = painted(<3001>, c) }; print colour(p)' 0
warns 1 "$black" 'print blend(null, 15, 0) == blend(0, 15, 0)' true
warns 1 'this colour is unset' 'def shade(c) { return colour(<3001> in c) }; print shade()' 0
warns 1 'this colour is unset' 'def cells(c) { return [[0, 0, 0]: c] }; print colour(bricks(cells())[0])' 0
quiet 'print [colour(<3001> in 0), colour(<3001> in "0"), colour(<3001> in "black"), len(bricks([[0, 0, 0]: null]))]' '0 0 0 0'

warns 1 '"" + "1" adds them as numbers' 'out = ""; for c in "12a" { out += c }; print out' 3a
expect_in err 'side by side'
warns 1 '"" + "1" adds' 'out = ""; out = out + "1" + "2"; print out' 3
warns 1 '"" + 0 adds' 'out = ""; for i in 4 { out += i }; print out' 6
warns 1 '"" + 1.5 adds' 'out = ""; out += 1.5; print out' 1.5
warns 1 '"" + "" adds' 'out = ""; out += ""; print out' 0
warns 1 '"-1" + "2" adds' 'out = "-"; for c in "12" { out += c }; print out' 1
warns 1 '"" + "1" adds' 'for word in fill(50, "ab") + ["12"] { out = ""; for c in word { out += c } }; print out' 3
warns 1 '"" + "5" adds' 'def f(c) { s = ""; s += c; return s }; for c in "55" { t = f(c) }; print t' 5
warns 1 '"" + "5" adds' 'def f(c, s = "") { s += c; return s }; print f("5")' 5
warns 1 '"" + "5" adds' 's = ""; def f(c) { global s; s += c }; f("5"); print s' 5
warns 1 '"" + "1" adds' 'out = ""; longer = out + "a"; out += "1"; print out longer' 1a
for start in 'fill(2, "")' '["", ""]' '["" for i in 2]' '[0: "", 1: ""]'; do
  warns 1 '"" + "1" adds' "rows = $start; for c in \"12\" { rows[1] += c }; print rows[1]" 3
done
quiet 'out = ""; for c in "a12" { out += c }; print out' a12
quiet 'out = ""; for c in "12" { out = out c }; out += 1; print out' 13
quiet 'n = 0; for c in "12" { n += c }; print n' 3
quiet 'n = null; for c in "12" { n += c }; print n' 3
quiet 'def f(n) { for c in "12" { n += c }; return n }; print f()' 3
quiet 'n = "1"; n = args; n += "2"; print n' 9
quiet 'm = [:]; for c in "12" { m["sum"] += c }; print m' sum:3
quiet 'm = ["title": ""]; m["count"] += 1; print m["count"]' 1
quiet 'def f() { s = ""; return s }; def g(m) { s = m[0]; s += "2"; return s }; print f() g([:])' 2
quiet 'a = ["" for i in 1]; b = [null for i in 1]; b[0] += "2"; print a b' 2

joins='a position is a list, so "+" joins'
at='p = move(<3001>, 1, 2, 3)'
warns 1 "$joins" "$at; print position(p) + position(p)" '1 2 3 1 2 3'
expect_in err 'vec(a) + vec(b)'
warns 1 "$joins" "$at; a = position(p); a[1] -= 2; a += [0, -24, 0.5]; print a" '1 0 3 0 -24 0.5'
warns 1 "$joins" "$at; total = [0, 0, 0]; for i in 2 { total += position(p) }; print len(total)" 9
warns 1 "$joins" "$at; def add(a, b) { return a + b }; for q in [0, position(p)] { s = add(q, q) }; print s" '1 2 3 1 2 3'
quiet "$at; print vec(position(p)) + vec(position(p))" '2 4 6'
quiet "$at; print position(p) + [4] + [5, 6]" '1 2 3 4 5 6'
quiet "$at; print [\"a\", 1, 2] + position(p)" 'a 1 2 1 2 3'
quiet 'print [1, 2, 3] + [4, 5, 6]' '1 2 3 4 5 6'
for start in '[]' null; do
  quiet "$at; flat = $start; for i in 3 { flat += position(p) }; print len(flat)" 9
done

spreads='these parts have places of their own'
warns 1 "$spreads" 'print 1; print at 0, 0, 0, bricks([[0, 0, 0]: 4, [0, 1, 0]: 1])' 1
expect_in err 'put(list)'
warns 1 "$spreads" 'print 1; print at 0, 0, 0, move(<3001>, 0, -24, 0) <3001>' 1
quiet 'print 1; put(bricks([[0, 0, 0]: 4, [0, 1, 0]: 1]))' 1
quiet 'print 1; print at 0, 0, 0, [move(<3001>, 5, 0, 0)]' 1
quiet 'print 1; print at 0, 0, 0, turn(<3001>, 90) brick(2, 4) <3003>' 1
quiet 'print 1; print at 0, 0, 0, move(<3001> <3003>, 0, -24, 0)' 1
quiet 'print 1; print at 0, 0, 0, "x" move("2", 0, -24, 0)' 1

# Bricks are warned too, and no more than 20 places are.
for ((n = 0; n < 25; ++n)); do echo 'p = <3001> in null'; done >many.l
"$LRUN" build many.l -o many.ldr
expect_status 0 "$LRUN" many.ldr
expect_same "$(grep -c "warning: $black" err)" 20
