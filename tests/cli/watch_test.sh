#!/usr/bin/env bash
# --watch, and the ways in which editors save.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

mkdir kept

start() {
  : >log
  "$LRUN_BINARY" --watch "$@" 2>>log &
  watcher=$!
}
# Each run is a process of its own, and only the watcher sees how it ends.
expect_no_crash() {
  if grep -E 'the run (was ended by|ended with status ([03-9]|[0-9]{2}))' log; then fail "a watched run crashed"; fi
}
finish() {
  kill -INT "$watcher"
  expect_end 130 "$watcher"
  expect_no_crash
}
holds() { [[ $(cat kept/result) == "$1" ]]; }
await_result() { await holds "$1"; }
await_message() {
  await grep -qF -- "$1" log
  expect_no_crash
  : >log
}
save_by_rename() {
  echo "$2" >saving
  mv saving "$1"
}
part() { echo "1 4 0 0 0 1 0 0 0 1 0 0 0 1 $1"; }

echo 'print "first"' >program.l
start program.l --format text -o kept/result
await_result first
echo 'print "again"' >program.l
await_result again
save_by_rename program.l 'print "renamed"'
await_result renamed
{
  printf 'print "in '
  sleep 0.2
  printf 'pieces"\n'
} >program.l
await_result "in pieces"

save_by_rename program.l 'print "half"; print 1 / 0'
await_message "print 1 / 0"
expect_same "$(<kept/result)" "in pieces"
rm program.l
await_message "cannot read this file"
expect_same "$(<kept/result)" "in pieces"
echo 'print "back"' >program.l
await_result back
echo 'import "later.l"' >program.l
await_message 'cannot find the file "later.l"'
echo 'print "imported"' >later.l
await_result imported
echo 'print "followed"' >later.l
await_result followed
echo 'print "back"' >program.l
await_result back

endless='debug("looping"); while true { n = 1 }'
save_by_rename program.l "$endless"
await_message looping
save_by_rename program.l 'print "freed"'
await_result freed
save_by_rename program.l "$endless"
await_message looping
finish
expect_in log "error: interrupted"
expect_same "$(ls -A kept) $(<kept/result)" "result freed"

# The input, a part map, and a submodel file that appears later and in another letter case.
echo 'print len(input)' >program.l
part wing.ldr >model.ldr
echo '{}' >map.json
start program.l --input model.ldr --partmap map.json --format text -o kept/result
await_message 'cannot find the submodel "wing.ldr"'
part 3001.dat >Wing.LDR
await_result 1
part 3002.dat >>Wing.LDR
await_result 2
part 3003.dat >>model.ldr
await_result 3
save_by_rename map.json '{'
await_message "map.json changed"
finish

# The viewer opens once, on the first good result, and is told to reload.
if on_posix; then
  mock LDView
  echo 'print 1 / 0' >program.l
  LRUN_VIEWER=$SCRATCH/mocks/LDView start program.l --view -o kept/view.ldr
  await_message "left kept/view.ldr as it was"
  [[ ! -e LDView.log ]] || fail "there was nothing to view yet"
  for word in one two; do
    save_by_rename program.l "print \"$word\""
    await_message "wrote kept/view.ldr"
  done
  await test -s LDView.log
  finish
  expect_same "$(<LDView.log)" "-Poll=3"$'\n'"$(pwd -P)/kept/view.ldr"

  "$LRUN" --watch program.l --format text 2>err | head -n 1 >out
  expect_same "$(<out)" two
fi

expect_status 2 "$LRUN" --watch - <program.l
expect_in err "--watch cannot read <stdin> again"
expect_status 2 "$LRUN" --watch gone.ldr
expect_in err "gone.ldr: error: cannot read this file"
expect_status 2 "$LRUN" --watch program.l -o program.l
expect_in err "which this run reads"
