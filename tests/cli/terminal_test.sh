#!/usr/bin/env bash
# Colour, the progress line, and that no name or argument can steer a terminal.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

unset NO_COLOR
export TERM=xterm LRUN SHELL=$BASH
escape=$'\e'
red_error="${escape}[1;31merror:"
echo 'print 1 / 0' >bad.l

# on_terminal COMMAND_LINE: what it shows is kept in the file "screen".
on_terminal() { script --quiet --flush --return --command "$1" /dev/null </dev/null >screen; }

lrun=$(printf %q "$LRUN")
expect_status 1 on_terminal "$lrun bad.l"
expect_in screen "$red_error"
for call in "NO_COLOR=1 $lrun" "TERM=dumb $lrun" "$lrun --color never" "$lrun --color=never --no-such-option"; do
  expect_status "$([[ $call == *no-such-option ]] && echo 2 || echo 1)" on_terminal "$call bad.l"
  expect_in screen "error:"
  expect_not_in screen "$red_error"
done
expect_status 1 "$LRUN" bad.l
expect_not_in err "$escape"
NO_COLOR=1 expect_status 1 "$LRUN" bad.l --color always
expect_in err "$red_error"

# Progress is one line that fits the terminal, and the next message erases it.
echo 'print "ab"; while true { n = 1 }' >a-name-that-is-too-long-for-the-terminal.l
on_terminal "stty cols 40; echo \$\$ >pid; exec ${LRUN_BINARY@Q} a-name-*.l --color never -o model.ldr" &
await grep -q "printed" screen
kill -INT "$(<pid)"
expect_end 130 $!
grep -qP '^(\r\e\[K\d+ s, 2 parts printed, at [^\r]{10,14})+\r\e\[Ka-name.*: error: interrupted' screen ||
  fail "wrong progress: $(cat -v screen)"

# Elsewhere there is none, but a slow program's output still arrives while it runs.
"$LRUN_BINARY" a-name-*.l >slow.ldr 2>err &
await grep -q '^1 ' slow.ldr
expect_same "$(<err)" ""
kill $!
expect_end 143 $!

steering=$'x\e]0;title\a\r\n1 4 \xc2\x9b\x9b'
echo 'print args; debug(args); print 1 / args' >"$steering.l"
expect_harmless() {
  ALLOWED_STATUS='1 2' "$LRUN" "$@" >both 2>&1 && fail "this call should fail: ${*@Q}"
  expect_in both "error:"
  if LC_ALL=C grep -qP '[\x00-\x08\x0b-\x1f\x7f\x9b]|^1 4 ' both; then fail "${*@Q} wrote: $(cat -v both)"; fi
}
for format in ldr text json; do expect_harmless "$steering.l" "$steering" --trace --vars --format "$format"; done
expect_harmless "$steering.ldr"
expect_harmless bad.l "--$steering"
for option in --format --seed --max-memory --input --partmap --include; do expect_harmless bad.l "$option" "$steering"; done
expect_harmless bad.l -o "$steering/model.ldr"
LRUN_VIEWER=$steering expect_harmless bad.l --view
