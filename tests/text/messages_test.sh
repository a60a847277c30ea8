#!/bin/bash
# Each line of messages.txt is a program, and what a run must say of it.
# shellcheck source=tests/support/shell.sh
source "$(dirname "${BASH_SOURCE[0]}")/../support/shell.sh"

failures=0
while IFS= read -r line; do
  [[ $line == *' ==> '* ]] || continue
  printf '%b\n' "${line%% ==> *}" >test.l
  wanted=${line#* ==> }
  status=0
  ALLOWED_STATUS=1 "$LRUN" test.l --max-steps 1000 >out 2>err || status=$?
  said=$(<err)
  if [[ $said == *': error: '* ]]; then wanted_status=1; else wanted_status=0; fi
  if ((status == wanted_status)); then
    if [[ $wanted == nothing ]]; then [[ ! -s err ]]; else [[ $said == *"$wanted"* ]]; fi && continue
  fi
  printf '%s\nstatus %s: %s\n' "$line" "$status" "$said" >&2
  failures=$((failures + 1))
done <"$ROOT/tests/text/messages.txt"
expect_same "$failures" 0

for ((n = 0; n < 103; ++n)); do echo "print unknown$n"; done >many.l
expect_status 0 "$LRUN" many.l
expect_same "$(grep -c warning: err)" 100
expect_in err '3 more warnings of this kind not shown'

# Only check tells of a variable that a built-in hides.
echo 'def twice(n) { return 2 * n }; def apply(abs, x) { return abs(x) }; print apply(twice, -1)' >hidden.l
expect_status 0 "$LRUN" hidden.l --format text
expect_same "$(<out)$(<err)" 1
expect_status 0 "$LRUN" check hidden.l
expect_in err 'warning: this calls the built-in abs, not the variable "abs"'
echo 'def is(p, colour) { return colour(p) == colour }; print is(<3001>, 4)' >shared.l
expect_status 0 "$LRUN" check shared.l
expect_same "$(<err)" ""

echo 'found = false; def visit() { found = true }; visit(); print found' >unread.l
expect_status 0 "$LRUN" unread.l
expect_same "$(<err)" ""
expect_status 0 "$LRUN" check unread.l
expect_in err 'add: global found'

# A trace and the variables show what was typed, and nothing that it was rewritten into.
cat >traced.l <<'PROGRAM'
a, b = 1, 2
a, b = b, a
f = x => x + a
c = [f][0](1) if a else 0
PROGRAM
expect_status 0 "$LRUN" traced.l --trace --vars
expect_same "$(<err)" 'traced.l:1:1:  a, b = 1, 2
    a = 1
    b = 2
traced.l:2:1:  a, b = b, a
    a = 2
    b = 1
traced.l:3:1:  f = x => x + a
    f = the function x => x + a
traced.l:4:1:  c = [f][0](1) if a else 0
traced.l:3:10:  f = x => x + a
    c = 3
a = 2
b = 1
x = unset
f = the function x => x + a
c = 3'
