#!/bin/bash
# The warning of a key that is written twice agrees with what the map does.
# shellcheck source=tests/support/shell.sh
source "$(dirname "${BASH_SOURCE[0]}")/../support/shell.sh"

# keys COUNT FIRST SECOND: a map of the two has that many keys, and there is a warning if that is one.
keys() {
  echo "k = 1; j = 2; def next() { global k; k += 1; return k }; print len([$2: 0, $3: 0])" >map.l
  expect_status 0 "$LRUN" map.l --format text
  expect_same "$(<out)" "$1"
  expect_same "$2, $3: $(grep -c 'warning: this map already has this key' err)" "$2, $3: $((2 - $1))"
}

keys 1 '"R"' '"r"'
expect_in err 'a text has no capitals'
keys 1 '"r"' '"r"'
expect_not_in err capitals
keys 1 1 1.0
keys 1 16 0x10
keys 1 1 '"01"'
keys 1 -1.5 '"-01.50"'
keys 1 0 -0.0
keys 1 null '""'
keys 1 '<3001>' '<3001>'
keys 1 '[1, "a"]' '("1", "A")'
keys 1 k k
keys 2 k j
keys 2 1 -1
keys 2 10 1.0
keys 2 0 null
keys 2 '"1."' 1
keys 2 '<3001>' 3001
keys 2 '[1, [2]]' '[[1], 2]'
keys 2 'next()' 'next()'
keys 2 9007199254740993 9007199254740993.0

echo 'k = 1; def next() { global k; k += 1 }; print len([k: next(), k: 0]) len([1: 2, 3: 2, 1: 2]) len(dict(1, 2, 1, 2))' >calls.l
expect_status 0 "$LRUN" calls.l --format text
expect_same "$(<out) $(grep -o '^calls.l:[0-9:]* warning' err)" '221 calls.l:1:87: warning'
