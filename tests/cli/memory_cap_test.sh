#!/usr/bin/env bash
# Under a cap on its memory, lrun ends with a message and never by a signal.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

# AddressSanitizer cannot start under such a cap.
if grep -q __asan_init "$LRUN_BINARY"; then exit 77; fi

echo 'text = "ab"; while true { text = text text }' >texts.l
echo 'big = 7; for i in 19 { big = big * big }; all = []; while true { all = all + [big + len(all)] }' >numbers.l
echo 'print "hi"' >small.l
mkdir kept

capped() (ulimit -v $(($1 * 1024)) && exec "$LRUN" "${@:2}" -o kept/model.ldr)

for mebibytes in 20 100 300; do
  for program in texts.l numbers.l; do
    expect_status 1 capped "$mebibytes" "$program"
    expect_in err "no more memory"
  done
done
expect_status 1 capped 100 /dev/zero
expect_in err "no more memory"
expect_same "$(ls -A kept)" ""

expect_status 0 capped 100 small.l
