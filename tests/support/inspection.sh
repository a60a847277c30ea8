# shellcheck shell=bash
# Sourced by the tests of lrun inspect, after support/shell.sh.

# model LINE...: writes what these lines of L print to model.ldr.
model() { printf '%s\n' "$@" | "$LRUN" - >model.ldr; }

# figures KEY...: those of the JSON in the file "out".
figures() {
  local key
  for key; do sed -nE "s/^  \"$key\": ([^,]+),/\1/p" out; done | xargs
}

# inspects STATUS "JUDGED OVERLAPS FLOATING PIECES" LINE...
inspects() {
  model "${@:3}"
  expect_status "$1" "$LRUN" inspect model.ldr --format json
  expect_same "$(figures judged overlaps floating pieces)" "$2"
}

# says STATUS TEXT...: the report and the messages on model.ldr hold each text.
says() {
  local text
  expect_status "$1" "$LRUN" inspect model.ldr
  cat err out >both
  for text in "${@:2}"; do expect_in both "$text"; done
}
