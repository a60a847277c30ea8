#!/usr/bin/env bash
# Where the result goes, and that nothing is lost when writing fails.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

echo 'print "hi"' >good.l
echo 'for i in 2000 { print "hi" }; print 1 / 0' >bad.l
echo 'while true { print "hi" }' >endless.l
"$LRUN" good.l >expected
mkdir kept

expect_only() { expect_same "$(ls -A kept)" "$1"; }

# A new file obeys the umask, and an old one keeps its mode and is replaced, not rewritten.
(umask 027 && expect_status 0 "$LRUN" good.l -o kept/model.ldr)
cmp kept/model.ldr expected
if on_posix; then expect_same "$(<out)$(stat -c %a kept/model.ldr)" 640; fi
echo old >kept/model.ldr
chmod 604 kept/model.ldr
exec 3<kept/model.ldr
expect_status 0 "$LRUN" good.l -o kept/model.ldr
cmp kept/model.ldr expected
if on_posix; then expect_same "$(stat -c %a kept/model.ldr) $(cat <&3)" "604 old"; fi

# A run that fails changes nothing, though on standard output its model is whole.
expect_status 1 "$LRUN" bad.l -o kept/model.ldr
expect_status 1 "$LRUN" bad.l -o kept/new.ldr
cmp kept/model.ldr expected
expect_only model.ldr
expect_status 1 "$LRUN" bad.l
expect_same "$(grep -c '^1 ' out) $(tail -n 1 out)" "4000 0 STEP"

# Links stay links, also those that lead nowhere yet.
if on_posix; then
  mkdir links
  ln -s ../later.ldr links/second
  ln -s links/second first
  expect_status 0 "$LRUN" good.l -o first
  [[ -L first && -L links/second ]] || fail "a link was replaced"
  cmp later.ldr expected
  ln -s circle circle
  expect_status 2 "$LRUN" good.l -o circle
  [[ -L circle ]] || fail "a link was replaced"
fi

# No file that the run reads is overwritten, under whatever name.
echo '1 16 0 0 0 1 0 0 0 1 0 0 0 1 Library.ldr' >main.ldr
echo '0 an empty submodel' >library.ldr
echo '{}' >map.json
ln good.l hard
ln -s good.l soft
sources=$(cksum good.l main.ldr library.ldr map.json expected)
for call in "good.l -o good.l" "good.l -o kept/../good.l" "good.l -o hard" "good.l -o soft" "main.ldr -o library.ldr" \
  "good.l -i expected -o expected" "good.l -i main.ldr -o library.ldr" "good.l --partmap map.json -o map.json" \
  "explain good.l -o good.l" "- -o good.l"; do
  # Wine cannot tell which file a stream from outside it is.
  on_posix || [[ $call != -* ]] || continue
  read -ra words <<<"$call"
  expect_status 2 "$LRUN" "${words[@]}" <good.l
  expect_in err "which this run reads"
done
appending() { "$LRUN" "${@:2}" >>"$1"; }
if on_posix; then expect_status 2 appending good.l good.l; fi
expect_same "$(cksum good.l main.ldr library.ldr map.json expected)" "$sources"

# Named pipes, devices and open files are written to directly.
if on_posix; then
  mkfifo pipe
  cat pipe >received &
  expect_status 0 "$LRUN" good.l -o pipe
  wait
  [[ -p pipe ]] || fail "the pipe was replaced"
  cmp received expected
  echo first >log
  expect_status 0 appending log good.l -o /dev/stdout
  expect_same "$(<log)" "first"$'\n'"$(<expected)"
fi

# Failed writes.
expect_status 2 "$LRUN" endless.l -o /dev/full
expect_same "$(<err)" "lrun: error: cannot write /dev/full: No space left on device"
for call in good.l --help; do
  expect_status 2 appending /dev/full "$call"
  expect_same "$(<err)" "lrun: error: cannot write to standard output: No space left on device"
done
if on_posix; then
  (ulimit -f 16 && expect_status 2 "$LRUN" endless.l -o kept/model.ldr)
  expect_same "$(<err)" "lrun: error: cannot write kept/model.ldr: File too large"
fi
cmp kept/model.ldr expected
expect_only model.ldr
expect_status 2 "$LRUN" good.l -o nowhere/model.ldr
expect_same "$(<err)" "lrun: error: cannot write nowhere/model.ldr: No such file or directory"
expect_status 2 "$LRUN" good.l -o kept
expect_same "$(<err)" "lrun: error: cannot write kept: Is a directory"
if ((EUID != 0)); then
  chmod a-w kept/model.ldr
  expect_status 2 "$LRUN" good.l -o kept/model.ldr
  expect_same "$(<err)" "lrun: error: cannot write kept/model.ldr: Permission denied"
  chmod u+w kept/model.ldr
  chmod a-w kept
  expect_status 2 "$LRUN" good.l -o kept/model.ldr
  chmod u+w kept
  expect_in err "its folder must be writable"
fi

# With standard error closed, messages must not land in the file that took its number.
"$LRUN" good.l --trace -o quiet.ldr 2>&-
cmp quiet.ldr expected

# A closed pipe ends the run quietly, even one that has nothing more to print.
if on_posix; then
  echo 'print "hi"; while true { n = 1 }' >silent.l
  for program in endless.l silent.l; do
    "$LRUN" "$program" 2>err | head -n 1 >out
    expect_same "$(<out)$(<err)" "0 L Lang output"
  done
  "$LRUN" silent.l --trace 2>&1 >/dev/null | head -n 1 >out
fi

# But the reader of a trace cannot cut a model short by leaving.
echo 'for i in 20000 { n = i }; print "hi"' >long.l
"$LRUN" long.l --trace 2>&1 >traced.ldr | head -n 1 >out
cmp traced.ldr expected
