#!/usr/bin/env bash
# support/shell.sh fails a test whose lrun crashes, however the test loses the status.
# The tests and stand-ins below are expanded when they run.
# shellcheck disable=SC2016
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/support/shell.sh"

ulimit -c 0
mock sound
mock segfaults 'kill -SEGV $$'
mock aborts 'kill -ABRT $$'
mock refuses 'exit 2'
# As a sanitizer does in a process that lrun started, whose status no test sees.
mock reports 'log=${ASAN_OPTIONS##*log_path=\"}; echo "==1==ERROR: AddressSanitizer: overflow" >"${log%%\"*}.1"'

# run_test STAND_IN COMMANDS
run_test() {
  printf 'source %q\n%s\ntrue\n' "$ROOT/tests/support/shell.sh" "$2" >inner_test.sh
  LRUN=$SCRATCH/mocks/$1 bash inner_test.sh
}

while IFS= read -r commands; do
  expect_status 0 run_test sound "$commands"
  for outcome in 'segfaults:status 139' 'aborts:status 134' 'refuses:status 2' 'reports:AddressSanitizer: overflow'; do
    expect_status 1 run_test "${outcome%%:*}" "$commands"
    expect_in err "${outcome#*:}"
  done
done <<'END'
"$LRUN" || true
! "$LRUN"
if "$LRUN"; then true; fi
expect_same "$("$LRUN" | cat)" ""
cmp /dev/null <("$LRUN")
sh -c '"$0"; true' "$LRUN"
ALLOWED_STATUS=1 "$LRUN" || true
"$LRUN" || exit 77; "$LRUN"
expect_same "$("$LRUN_BINARY" & expect_end 0 $!)" ""
END

expect_status 0 run_test refuses 'expect_status 2 "$LRUN"; ALLOWED_STATUS="1 2" "$LRUN" || true'
expect_status 1 run_test refuses 'expect_status 2 "$LRUN"; "$LRUN" || true'
expect_status 77 run_test sound 'exit 77'
expect_status 1 run_test sound 'echo "$(fail in a subshell)"'
