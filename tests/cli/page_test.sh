#!/usr/bin/env bash
# -o NAME.html and --view in a browser, with a template that holds only the data. web/tests looks at the real page.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

unset LRUN_VIEWER LDRAWDIR
export DISPLAY=mock TMPDIR=$SCRATCH LEOCAD_LIB=$SCRATCH/library
mkdir -p bin share/lrun mocks library/{parts/s,p}
cp "$LRUN_BINARY" bin/lrun
lrun() { PATH=$SCRATCH/mocks LRUN_BINARY=bin/lrun "$LRUN" "$@"; }

part() { echo "1 16 0 0 0 1 0 0 0 1 0 0 0 1 $1"; }
part 'S\3005s01.dat' >library/parts/3005.dat
part stud.dat >library/parts/s/3005s01.dat
part stud.dat >library/p/stud.dat
echo '0 Unused' >library/parts/3004.dat
echo 'print <3005>; frame(); print <3001>' >two.l

# data PAGE PYTHON_EXPRESSION
data() { python3 -c "import json, sys; data = json.load(open(sys.argv[1])); print($2)" "$1"; }

expect_status 2 lrun two.l -o two.html
expect_in err "tools/page-template $(pwd -P)/bin/page.html"
echo 'no gap' >share/lrun/page.html
expect_status 2 lrun two.l -o two.html
expect_in err "damaged"
[[ ! -e two.html ]] || fail "a page was left"
echo '{{data}}' >bin/page.html

# All frames, the files that they need and no others, and a box for what is missing.
expect_status 0 lrun two.l -o two.HTML
expect_in err "lacks 1 part, which will show as a box or not at all: 3001.dat"
expect_in err "get complete.zip" # that part is official, so the library is cut down
expect_same "$(data two.HTML 'data["model"]')" "$(lrun two.l)"
expect_same "$(data two.HTML '*data["files"], data["boxes"], data["title"], "follow" in data')" \
  "3005.dat ldconfig.ldr s/3005s01.dat stud.dat {'3001.dat': [-40, 0, -20, 40, 24, 20]} two False"
LEOCAD_LIB=$SCRATCH/none expect_status 0 lrun two.l -o boxes.html
expect_in err "shows each part as a box"
expect_in boxes.html "!COLOUR Red CODE 4 VALUE #B40000"

echo 'print 1' >one.l
lrun build one.l -o one.ldr
for call in "build one.l" "check one.ldr" "parts"; do
  # shellcheck disable=SC2086
  expect_status 0 lrun $call -o "${call% *}.html"
  expect_in <(data "${call% *}.html" 'data["model"]') ".dat"
done
expect_status 2 lrun explain one.l -o text.html
expect_in err "a web page needs a model"
expect_status 0 lrun one.l -o '<!--.html'
expect_not_in '<!--.html' '<'

# With no viewer, and then no browser either.
expect_status 2 lrun two.l --view
expect_in err "two-output.html in a browser"
mock firefox
expect_status 0 lrun two.l --view
expect_same "$(<out)$(data "$(<firefox.log)" 'data["title"]')" two-output
mock xdg-open
expect_status 0 lrun two.l --view -o kept.ldr
expect_same "$(data "$(<xdg-open.log)" 'data["model"]')" "$(<kept.ldr)"
expect_in <(lrun --version --verbose) "xdg-open, with the page"

# A viewer is preferred, unless the page is asked for.
rm ./*.log
mock leocad
expect_status 0 lrun two.l --view
LRUN_VIEWER=leocad expect_status 0 lrun two.l --view -o both.html
LRUN_VIEWER=browser expect_status 0 lrun two.l --view
expect_status 0 lrun two.l --view -o named.html
LRUN_VIEWER='firefox --new-window' expect_status 0 lrun two.l --view
expect_same "$(sed 's|.*/||' leocad.log xdg-open.log firefox.log | xargs)" \
  "two-output.ldr two-output.ldr two-output.html named.html --new-window two-output.html"

# The script beside a watched page has the page's stamp, and goes when the watch ends.
is_current() { [[ $(data live.html "'$1' in data['model'], 'lrunSaved(\"%s\");' % data['follow']['stamp']") == \
  "True $(cat live.html.watch.js)" ]]; }
bin/lrun two.l --watch -o live.html 2>err &
await is_current 3001
echo 'print <3004>' >two.l
await is_current 3004
kill -INT $!
expect_end 130 $!
[[ ! -e live.html.watch.js ]] || fail "the script was left"
