#!/usr/bin/env bash
# system.sh LRUN.EXE: what only Windows asks of lrun. It needs start_wine first.
exe=$(realpath "$1")
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"
# shellcheck source=tests/packages/wine.sh
source "$ROOT/tests/packages/wine.sh"

x86_64-w64-mingw32-g++-posix -std=c++20 -Wall -Werror -municode -static -s "$ROOT/tests/packages/windows/helper.cpp" -o helper.exe
wine_command "$exe" lrun
LRUN_BINARY=$SCRATCH/lrun
# Wine's drive Z: is the root folder.
here=Z:${SCRATCH//\//\\}

# Arguments are Unicode, and reach the program as they were typed.
echo 'print args' >écho😀.l
expect_status 0 "$LRUN" écho😀.l --format text 'ü 積木' 'a\b' '*.l' 'say "x\"'
expect_same "$(<out)" 'ü 積木 a\b *.l say "x\"'

# Drive letters and backslashes, also for what is found beside a file; and paths past 260 characters.
long=$(printf 'a folder with a long name/%.0s' {1..12})
mkdir -p modèles parts "$long"
part() { echo "1 4 0 0 0 1 0 0 0 1 0 0 0 1 $1"; }
echo 'print len(input)' >count.l
{ part beside.ldr && part included.ldr && part "$here\\parts\\far.ldr"; } >modèles/main.ldr
part 3001.dat | tee modèles/beside.ldr parts/included.ldr >parts/far.ldr
for model in 'modèles\main.ldr' "$here\\modèles\\main.ldr" 'Z:modèles\main.ldr' "\\\\?\\$here\\modèles\\main.ldr"; do
  expect_status 0 "$LRUN" '.\count.l' -i "$model" -I ".\\parts\\" --format text
  expect_same "$(<out)" 3
done
cp écho😀.l "$long/echo.l"
for word in new again; do expect_status 0 "$LRUN" "$long/echo.l" "$word" --format text -o "${long//\//\\}said.txt"; done
expect_same "$(<"$long/said.txt") $(find "$long" -type f | wc -l)" "again 2"

# The streams carry bytes: a zip has line ends and Ctrl-Z among them.
cp "$ROOT/examples/hello.ldr" model.ldr
printf '\032\r\n\n' >awkward
zip -q0 save.io awkward model.ldr
expect_status 0 "$LRUN" - --format text < <(cat save.io)
cmp out <(echo hello)
expect_status 0 "$LRUN" save.io -o NUL
[[ ! -e NUL && ! -s out ]] || fail "NUL was taken for a file"

# No input is overwritten, under whatever name.
for name in SAVE.IO "$here\\save.io" 'modèles\..\save.io' save.io.; do
  expect_status 2 "$LRUN" model.ldr -i save.io --format ldr -o "$name"
  expect_in err "which this run reads"
done
cp "$exe" .
for call in '- -o model.ldr <model.ldr' 'model.ldr >>model.ldr'; do
  printf '@lrun.exe %s\r\n@exit %%errorlevel%%\r\n' "$call" >redirect.bat
  expect_status 2 wine cmd /c redirect.bat
  expect_in err "which this run reads"
done

# While a viewer has the file open: sharing it for reading and writing, for deleting too, or only for reading.
mkdir kept
mkfifo release
for sharing in 3 7 1; do
  echo "an old result, longer than the new one" >kept/result
  wine helper.exe hold "$sharing" kept/result <release >held &
  exec 3>release
  await grep -q holding held
  expect_status $((sharing == 1 ? 2 : 0)) "$LRUN" écho😀.l new --format text -o kept/result
  if ((sharing == 1)); then
    expect_same "$(<err)" "lrun: error: cannot write kept/result: Another program has it open"
    expect_in kept/result "an old result"
  else
    expect_same "$(<kept/result)" new
  fi
  expect_same "$(ls -A kept)" result
  exec 3>&-
  expect_end 0 $!
  rm held
done

# A closed pipe ends the run quietly, even one that has nothing more to print.
for rest in 'print "hi"' 'n = 1'; do
  echo "print \"hi\"; while true { $rest }" >endless.l
  expect_status 0 timeout 120 wine helper.exe pipe "$exe" endless.l
  expect_same "$(<err)" ""
done

# A watched run gets its arguments whole, and does not outlive a watcher that is killed.
echo 'debug(args[0]); while true { n = 1 }' >endless.l
awkward=$'é "b\\" c\\'
expect_status 1 "$LRUN" endless.l "$awkward" --max-steps 9
"$LRUN_BINARY" endless.l "$awkward" --watch -o kept/result 2>log &
await grep -qxF "$(head -n 1 err)" log
kill -KILL $!
has_tidied() { [[ $(ls -A kept) == result ]]; }
await has_tidied

# In a console: Unicode, colour, and progress until Ctrl-C.
on_console() { script --quiet --flush --return --command "$(printf '%q ' "$LRUN_BINARY" "$@")" /dev/null >screen; }
export TERM=xterm SHELL=$BASH
unset NO_COLOR
mkfifo keys
echo 'debug("é積"); while true { n = 1 }' >endless.l
on_console endless.l -o kept/result <keys &
exec 3>keys
await grep -q printed screen
printf '\003' >&3
expect_end 130 $!
exec 3>&-
for text in é積 1\;31m interrupted; do expect_in screen "$text"; done

# A dropped file is shown in the browser, or in a viewer if there is one; a message stays until Enter is pressed.
drop() { timeout 120 wine helper.exe drop "$exe" "$@"; }
cp helper.exe browser.exe
wine reg add 'HKCR\.html' /ve /d page /f >/dev/null
expect_status 2 "$LRUN" save.io --view
expect_in err "cannot start the Windows shell"
wine reg add 'HKCR\page\shell\open\command' /ve /d "\"$here\\browser.exe\" \"%1\"" /f >/dev/null
expect_status 0 drop "$here\\save.io"
await test -s viewer.log
[[ $(<viewer.log) == [CZ]:\\*\\save-output.html ]] || fail "the browser was given $(<viewer.log)"
rm viewer.log
expect_status 0 "$LRUN" save.io --view -o 'modèles\a, b #1 & 100%.html'
await test -s viewer.log
expect_same "$(<viewer.log)" "$here\\modèles\\a, b #1 & 100%.html"
rm viewer.log
expect_status 2 drop
expect_in out "drop a Studio save on lrun.exe"
programs="$WINEPREFIX/drive_c/Program Files/Studio 2.0"
mkdir "$programs" && cp helper.exe "$programs/Studio.exe"
expect_status 0 drop "$here\\save.io"
expect_same "$(<out)" ""
[[ $(<viewer.log) == [CZ]:\\*\\save-output.io ]] || fail "Studio was given $(<viewer.log)"
echo 'print 1 / 0' >bad.l
expect_status 1 drop "$here\\bad.l"
expect_in out "print 1 / 0"
rm -r "$programs" viewer.log

# A viewer's arguments arrive whole.
cp helper.exe 'my viewer.exe'
LRUN_VIEWER="'$here\\my viewer' 'a b\\' %PATH%" expect_status 0 "$LRUN" save.io --view -o 'modèles\r & s.ldr'
expect_same "$(<viewer.log)" $'a b\\\n%PATH%\n'"$here\\modèles\\r & s.ldr"
