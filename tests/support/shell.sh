# shellcheck shell=bash
# Sourced by each *_test.sh, which then stands in an empty folder of its own. $LRUN is the command under test.
#
# The test fails if any call of $LRUN ends with a status but 0, wherever the call stands, unless expect_status or
# ALLOWED_STATUS='1 2' in front of it allows that. It also fails if a sanitizer reports on any process.
#
# $LRUN is a script that passes no signals on. $LRUN_BINARY is the file itself: use it for a copy, and for a background
# job, whose status expect_end then checks.
set -euo pipefail

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
SCRATCH=$(mktemp -d)
TEST_FAULTS=$(mktemp -d)
[[ ${LRUN-} == */checked_lrun.sh ]] || LRUN_BINARY=${LRUN:-$ROOT/build/release/lrun}
LRUN=$ROOT/tests/support/checked_lrun.sh
export LRUN_BINARY TEST_FAULTS
unset ALLOWED_STATUS

# A sanitizer's own status is 1, which would pass for a fault in the program that lrun was given.
export ASAN_OPTIONS="${ASAN_OPTIONS-}:exitcode=99:log_path=\"$TEST_FAULTS/sanitizer\""
export UBSAN_OPTIONS="${UBSAN_OPTIONS-}:exitcode=99:log_path=\"$TEST_FAULTS/sanitizer\""

end_test() {
  local status=$? job file
  # A test that fails must not leave its background jobs running.
  for job in $(jobs -p); do kill "$job" 2>/dev/null || true; done
  for file in "$TEST_FAULTS"/*; do
    # A sanitizer's log may hold mere warnings.
    [[ $file == */noted ]] || grep -qsE 'ERROR|runtime error|CHECK failed' "$file" || continue
    head -n 60 "$file" >&2
    status=1
  done
  rm -rf "$SCRATCH" "$TEST_FAULTS"
  exit "$status"
}
trap end_test EXIT
trap 'echo "$0:$LINENO: this failed: $BASH_COMMAND" >&2' ERR
cd "$SCRATCH"

fail() {
  printf '%s:%s: %s\n' "${BASH_SOURCE[-1]}" "${BASH_LINENO[-2]}" "$*" >&2
  ((BASH_SUBSHELL == 0)) || printf 'failed in a subshell: %s\n' "$*" >>"$TEST_FAULTS/noted"
  exit 1
}

# False when $LRUN is lrun.exe under Wine, which lacks modes, links, named pipes, and all signals but Ctrl-C.
on_posix() { [[ -z ${LRUN_UNDER_WINE-} ]]; }

# expect_status STATUS COMMAND...: runs it, and keeps what it wrote in the files "out" and "err".
expect_status() {
  local expected=$1 status=0
  shift
  ALLOWED_STATUS=$expected "$@" >out 2>err || status=$?
  [[ $status == "$expected" ]] || fail "status $status, not $expected: $*"$'\n'"$(head -n 20 err)"
}

# expect_same ACTUAL EXPECTED
expect_same() {
  [[ $1 == "$2" ]] || fail $'expected:\n'"$2"$'\nbut got:\n'"$1"
}

# expect_in FILE TEXT
expect_in() {
  grep -qF -- "$2" "$1" || fail "$1 lacks \"$2\":"$'\n'"$(head -n 20 "$1")"
}

# expect_not_in FILE TEXT
expect_not_in() {
  local status=0
  grep -qF -- "$2" "$1" || status=$?
  ((status != 0)) || fail "$1 has \"$2\":"$'\n'"$(head -n 20 "$1")"
  ((status == 1)) || fail "cannot look for \"$2\" in $1"
}

# await COMMAND...: repeats it until it succeeds. The deadline is far off, because it is only there to end a failure.
await() {
  local deadline=$((SECONDS + 120))
  until "$@" 2>/dev/null; do
    ((SECONDS < deadline)) || fail "waited in vain for: $*"
    sleep 0.02
  done
}

# expect_end STATUS PROCESS: waits for a background job.
expect_end() {
  local status=0
  wait "$2" || status=$?
  [[ $status == "$1" ]] || fail "a background job ended with status $status, not $1"
}

# mock NAME SCRIPT: makes the command mocks/NAME. It logs its arguments to NAME.log, one a line, and then runs SCRIPT.
mock() {
  mkdir -p mocks
  printf '#!%s\nPATH=%q\nprintf "%%s\\n" "$@" >>%q\n%s\n' "$BASH" "$PATH" "$SCRATCH/$1.log" "${2-}" >"mocks/$1"
  chmod +x "mocks/$1"
}
