#!/usr/bin/env bash
# Ctrl-C and other signals, wherever they find lrun.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

printf 'print "a"\ndebug("ready")\nwhile true { n = 1 }\n' >loop.l
mkdir kept
mkfifo pipe

# start COMMAND...: returns once the program is in its loop.
start() {
  rm -f err
  "$@" >out 2>err &
  await grep -q ready err
}

start "$LRUN_BINARY" loop.l
kill -INT $!
expect_end 130 $!
grep -q '^loop.l:3:[0-9]*: error: interrupted$' err || fail "it did not say where it was: $(<err)"
expect_same "$(grep -c '^1 ' out) $(tail -n 1 out)" "1 0 STEP"

start "$LRUN_BINARY" loop.l --format json
kill -INT $!
expect_end 130 $!
expect_same "$(python3 -c 'import json; print(len(json.load(open("out"))["parts"]))')" 1

echo old >kept/model.ldr
for signal in INT TERM USR1; do
  [[ $signal == INT ]] || on_posix || continue
  start "$LRUN_BINARY" loop.l -o kept/model.ldr
  kill "-$signal" $!
  expect_end $((128 + $(kill -l "$signal"))) $!
  expect_same "$(ls -A kept) $(<kept/model.ldr)" "model.ldr old"
done

on_posix || exit 0

# While it waits for its program. Opening the pipe returns once lrun has opened it too.
"$LRUN_BINARY" pipe -o kept/model.ldr >out 2>err &
exec 3>pipe
kill -INT $!
expect_end 130 $!
exec 3>&-
expect_same "$(<err)" "lrun: error: interrupted while reading pipe"
expect_same "$(ls -A kept) $(<kept/model.ldr)" "model.ldr old"

# While nobody reads what it writes: it ends, and what the pipe holds is a whole model.
echo 'while true { print "a" }' >flood.l
"$LRUN_BINARY" flood.l >pipe 2>err &
exec 3<pipe
read -r _ <&3
kill -INT $!
expect_end 130 $!
expect_in err "error: interrupted"
expect_same "$(tail -n 1 <&3)" "0 STEP"
exec 3<&-

# The same with a named pipe for -o, where there is no finishing the model.
"$LRUN_BINARY" flood.l -o pipe 2>err &
exec 3<pipe
read -r _ <&3
kill -INT $!
expect_end 130 $!
expect_in err "error: interrupted"
