#!/bin/bash
# The manual's tables and examples say what lrun does.
# shellcheck source=tests/support/shell.sh
source "$(dirname "${BASH_SOURCE[0]}")/../support/shell.sh"

# expect_tokens PART_MAP PAGE
expect_tokens() {
  local numbers number
  numbers=$(grep -o '"parts": \[[^]]*' "$ROOT/partmaps/$1" | cut -d[ -f2 | tr -d '",')
  for number in $numbers; do expect_in "$ROOT/docs/$2" "\`$number\`"; done
}
expect_tokens core.json language.md
expect_tokens toolbox.json toolbox.md

# A block marked "l" must run without a message, and print what its "# out: " comments say.
awk '/^```/ { file = /^```l$/ ? "example-" NR ".l" : ""; next } file { print > file }' \
  "$ROOT"/docs/*.md
for example in example-*.l; do
  expect_status 0 "$LRUN" --format text "$example"
  expect_same "$(<err)" ""
  if grep -q '# out: ' "$example"; then expect_same "$(<out)" "$(sed -n 's/.*# out: //p' "$example")"; fi
done

# A block marked "console" is one command behind "$ ", and all that it writes.
awk '/^```/ { file = /^```console$/ ? "console-" NR : ""; next } file { print > file }' "$ROOT"/docs/*.md
lrun() { "$LRUN" "$@"; }
all_output_of() (eval "$1" 2>&1)
for session in console-*; do
  shown=$(sed 1d "$session")
  if [[ $shown == *': error: '* ]]; then status=1; else status=0; fi
  expect_status "$status" all_output_of "$(sed -n '1s/^\$ //p' "$session")"
  expect_same "$(<out)" "$shown"
done

# The pictures show the programs that stand beside them.
[[ $(<"$ROOT/docs/text-tutorial.md") == *"$(<"$ROOT/docs/images/stairs.l")"* ]] || fail "stairs.l is not the tutorial's"
[[ $(<"$ROOT/docs/build-and-disguise.md") == *"$(<"$ROOT/docs/images/built.l")"* ]] || fail "built.l is not the manual's"
[[ $(<"$ROOT/docs/real-bricks.md") == *"$(<"$ROOT/docs/images/pot.l")"*"$(lrun "$ROOT/docs/images/pot.l" | lrun inspect -)"* ]] ||
  fail "pot.l, or what inspect says of it, is not the manual's"
