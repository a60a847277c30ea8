#!/usr/bin/env bash
# --view, through mock viewers.
# The mocks' scripts are expanded when they run.
# shellcheck disable=SC2016
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

unset LRUN_VIEWER LEOCAD_LIB LDRAWDIR WAYLAND_DISPLAY
export HOME=$SCRATCH DISPLAY=mock TMPDIR=$SCRATCH/temporary
mkdir mocks temporary
echo 'print "hi"' >hi.l
echo 'print 1 / 0' >bad.l
"$LRUN" hi.l >expected
"$LRUN" hi.l -o expected.io 2>err

# Only the mocks are installed.
lrun() { PATH=$SCRATCH/mocks "$LRUN" "$@"; }

expect_status 2 lrun hi.l -o hi.png --view
expect_in err "--view found no viewer"
LRUN_VIEWER=gone expect_status 2 lrun hi.l --view
expect_in err "LRUN_VIEWER names no command: gone"

# The ldview in lower case has no window.
mock ldview
# Without a viewer it turns to the page, which fails for want of a template or a browser.
expect_status 2 lrun hi.l --view
[[ ! -e ldview.log ]] || fail "a viewer without a window was chosen"
rm mocks/ldview

# Each is preferred to those before it.
mock xdg-open
for viewer in Studio.exe leocad LDView; do
  mock "$viewer" 'echo chatter'
  expect_status 0 lrun hi.l --view
  expect_same "$(<out)" ""
  shown=$(tail -n 1 "$viewer.log")
  if [[ $viewer == Studio.exe ]]; then cmp "$shown" expected.io; else cmp "$shown" expected; fi
done

# An editor gets the kind of file that it can open, whatever -o names.
rm ./*.log
expect_status 0 lrun hi.l --view -o saved.io
expect_same "$(<Studio.exe.log)" "$(pwd -P)/saved.io"
rm ./*.log
LRUN_VIEWER=Studio.exe expect_status 0 lrun hi.l --view -o saved.ldr
cmp saved.ldr expected
cmp "$(<Studio.exe.log)" expected.io
LRUN_VIEWER=leocad expect_status 0 lrun hi.l --view -o saved.io
cmp saved.io expected.io
cmp "$(<leocad.log)" expected

# A Mac's Studio is handed the save by open.
mock Studio
mock open
mkdir -p "Studio 2.0/Studio.app/Contents/MacOS"
mv mocks/Studio "Studio 2.0/Studio.app/Contents/MacOS"
application="$(pwd -P)/Studio 2.0/Studio.app"
LRUN_VIEWER=$application/Contents/MacOS/Studio expect_status 0 lrun hi.l --view -o saved.io
expect_same "$(<open.log)" "$(printf '%s\n' -a "$application" "$(pwd -P)/saved.io")"
rm open.log
LRUN_VIEWER="'$application/Contents/MacOS/Studio' -big" expect_status 0 lrun hi.l --view -o saved.io
expect_same "$(<open.log)" "$(printf '%s\n' -a "$application" "$(pwd -P)/saved.io" --args -big)"
[[ ! -e Studio.log ]] || fail "Studio was started without open"
rm mocks/open

# Names and settings reach the viewer as they are.
mock "my viewer"
odd_name='-$(touch injected); "a b".ldr'
LRUN_VIEWER="$SCRATCH/mocks/my viewer" expect_status 0 lrun hi.l --view --output="$odd_name"
expect_same "$(<"my viewer.log")" "$(pwd -P)/$odd_name"
mock other
LRUN_VIEWER='other --title "a b" ;x' expect_status 0 lrun hi.l --view -o hi.ldr
expect_same "$(<other.log)" "$(printf '%s\n' --title "a b" ";x" "$(pwd -P)/hi.ldr")"
[[ ! -e injected ]] || fail "a shell saw the name"

rm ./*.log
expect_status 1 lrun bad.l --view
[[ ! -e LDView.log ]] || fail "a failed run was shown"
expect_status 2 lrun hi.l --view -o -
expect_in err "--view cannot show -"
mock LDView 'exit 3'
DISPLAY='' expect_status 2 lrun hi.l --view
expect_in err "ended with status 3"
expect_in err "there is no display"
mock LDView 'echo "qt.qpa.xcb: could not connect" >&2; kill -ABRT $$'
(ulimit -c 0 && DISPLAY='' expect_status 2 lrun hi.l --view)
expect_in err "could not open a window"
expect_not_in err qt.qpa

# A library in the home folder, and one in a zip.
mkdir -p ldraw/parts ldraw/p
touch ldraw/LDConfig.ldr ldraw/parts/3001.dat
mock leocad 'echo "$LEOCAD_LIB" >library'
LRUN_VIEWER=leocad expect_status 0 lrun hi.l --view
expect_same "$(<library)" "$HOME/ldraw"
zip -qr complete.zip ldraw
mock LDView
LEOCAD_LIB=$SCRATCH/complete.zip expect_status 0 lrun hi.l --view
expect_in LDView.log "-LDrawZip=$SCRATCH/complete.zip"

# Each viewer keeps its own library, unless it is told of another.
mock leocad 'echo "${LEOCAD_LIB-its own}" >library'
mock LDView 'echo "$LDRAWDIR" >library'
library_of() { LRUN_VIEWER=$1 expect_status 0 lrun hi.l --view "${@:2}" && cat library; }
mkdir -p chosen '.config/LeoCAD Software'
cp -r ldraw/* chosen
rm LDView.log
expect_same "$(LEOCAD_LIB=complete.zip LDRAWDIR=chosen library_of leocad)" complete.zip
expect_same "$(LEOCAD_LIB=complete.zip LDRAWDIR=chosen library_of LDView)" chosen
expect_not_in LDView.log -LDrawZip
expect_same "$(LEOCAD_LIB=ldraw LDRAWDIR=chosen library_of LDView)" chosen
expect_same "$(LDRAWDIR=chosen library_of LDView --library ldraw)" ldraw
echo "PartsLibrary=$HOME/chosen" >'.config/LeoCAD Software/LeoCAD.conf'
expect_same "$(library_of leocad), $(library_of LDView)" "its own, $HOME/ldraw"
expect_same "$(library_of leocad --library ldraw)" ldraw
echo "LDrawDir=$HOME/chosen" >.ldviewrc
expect_same "$(library_of LDView)" "$HOME/chosen"
rm -r ldraw .config .ldviewrc temporary/*

# A picture or a booklet goes to the desktop, or to a browser, and never to an editor.
mock firefox
rm ./*.log
for drawing in hi.png hi.pdf; do
  expect_status 0 lrun hi.l --view -o $drawing
  LRUN_VIEWER=leocad expect_status 0 lrun hi.l --view -o $drawing
  LRUN_VIEWER=other expect_status 0 lrun hi.l --view -o $drawing
done
rm mocks/xdg-open
expect_status 0 lrun hi.l --view -o hi.pdf
expect_same "$(echo ./*.log)" "./firefox.log ./other.log ./xdg-open.log"
expect_same "$(sed 's|.*/||' xdg-open.log other.log firefox.log | xargs)" "hi.png hi.png hi.pdf hi.pdf hi.png hi.pdf hi.pdf"

# Ctrl-C ends the wait, and leaves the window.
mock leocad 'echo $$ >window; exec sleep 200'
LRUN_VIEWER=leocad PATH=$SCRATCH/mocks "$LRUN_BINARY" hi.l --view -o hi.ldr 2>err &
await test -s window
kill -INT $!
expect_end 130 $!
expect_in err "interrupted while waiting for"
kill "$(<window)" || fail "the viewer was ended"
expect_same "$(ls -A temporary)$(find . -name '.lrun-*')" ""
