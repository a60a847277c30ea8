#!/usr/bin/env bash
# The search for the parts library, the starter library, and the warning for parts that it lacks.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

unset LRUN_VIEWER LEOCAD_LIB LDRAWDIR CONDA_PREFIX
export HOME=$SCRATCH/home DISPLAY=mock TMPDIR=$SCRATCH
place='0 0 0 1 0 0 0 1 0 0 0 1'

# library FOLDER
library() {
  mkdir -p "$1"/{parts/s,p}
  printf '%s\n' '0 Brick  2 x  4' "1 16 $place s\\3001s01.dat" >"$1/parts/3001.dat"
  printf '%s\n' '0 ~Side' "1 16 $place box5.dat" >"$1/parts/s/3001s01.dat"
  printf '%s\n' '0 ~Moved to 3001' "1 16 $place 3001.dat" >"$1/parts/x777.dat"
  echo '0 Brick  2 x  4 with Dragon Pattern' >"$1/parts/3001pzzz.dat"
  echo '0 Box' | tee "$1/p/box5.dat" >"$1/p/unused.dat"
  echo '0 !COLOUR Own_Red CODE 4 VALUE #FF0000 EDGE #333333' >"$1/LDConfig.ldr"
  touch "$1/CAreadme.txt"
}

library whole
mkdir -p prefix/bin home/ldraw
cp "$LRUN_BINARY" prefix/bin/lrun
"$ROOT/tools/starter-library" prefix/share/lrun/starter-library.zip whole
expect_same "$(python3 -m zipfile -l prefix/share/lrun/starter-library.zip | grep -o '^ldraw/[^ ]*' | LC_ALL=C sort | xargs)" \
  "$(echo ldraw/{CAreadme.txt,LDConfig.ldr,p/box5.dat,parts/3001.dat,parts/s/3001s01.dat,parts/x777.dat,subset.txt})"
# It keeps the library's colours, and gains those that are newer.
python3 -m zipfile -e prefix/share/lrun/starter-library.zip starter
expect_same "$(grep -E 'CODE (4|402) ' starter/ldraw/LDConfig.ldr | cut -d ' ' -f 3 | xargs)" 'Own_Red Reddish_Orange'

lrun() { PATH=$SCRATCH/mocks LRUN_BINARY=prefix/bin/lrun "$LRUN" "$@"; }
found() { lrun --version --verbose "$@" | sed -n 's/^Parts library: //p'; }

# Each is preferred to those before it. A machine's own library would come before the first three.
if [[ $(found) == *"the starter library"* ]]; then
  expect_in <(found) prefix/bin/../share/lrun/starter-library.zip
  cp prefix/share/lrun/starter-library.zip prefix/bin
  expect_in <(found) prefix/bin/starter-library.zip
  library conda/share/ldraw
  export CONDA_PREFIX=$SCRATCH/conda
  expect_in <(found) conda/share/ldraw
fi
mkdir -p "home/.config/LeoCAD Software"
printf '[Settings]\nPartsLibrary=%s\n' "$SCRATCH/whole" >"home/.config/LeoCAD Software/LeoCAD.conf"
expect_same "$(found)" "$SCRATCH/whole (LeoCAD's)"
library home/ldraw
expect_same "$(found)" "$HOME/ldraw (LDraw's)"
export LDRAWDIR=whole
expect_same "$(found)" "whole (named in LDRAWDIR)"
expect_same "$(LEOCAD_LIB=gone found)" "gone (named in LEOCAD_LIB, but it does not exist)"
expect_same "$(LEOCAD_LIB=gone found --library home/ldraw)" "home/ldraw (named by --library)"

mock leocad
expect_status 0 lrun --verbose --version
expect_in out "Viewer:        $SCRATCH/mocks/leocad"
expect_same "$(lrun --version | wc -l)" 1

# One warning, and only when the result is to be seen.
echo 'for i in 3 { print <3001> <3001pzzz> <99999x> }' >parts.l
expect_status 0 lrun parts.l
expect_not_in err "library lacks"
expect_status 0 lrun parts.l --view
expect_same "$(grep -c 'library lacks' err)" 1
expect_in err "the parts library lacks 1 part, which will show as a box or not at all: 99999x.dat"
expect_status 0 lrun parts.l -o parts.png --library prefix/share/lrun/starter-library.zip
expect_in err "the starter library lacks 2 parts, which will show as a box or not at all: 3001pzzz.dat, 99999x.dat"
expect_same "$(grep -c 'library lacks' err)" 1

expect_status 2 lrun parts.l --library gone
expect_in err "there is no such parts library"
expect_status 0 lrun parts.l --view --library parts.l
expect_in err "this is no LDraw parts library"
