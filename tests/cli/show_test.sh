#!/usr/bin/env bash
# lrun show: any model as it is, for every output.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/support/library.sh
source "$ROOT/tests/support/library.sh"
# shellcheck source=tests/support/pictures.sh
source "$ROOT/tests/support/pictures.sh"

place='0 0 0 1 0 0 0 1 0 0 0 1'
echo 'for p in input { print at 0, 0, 0, p }' >copy.l
parts_in() { "$LRUN" copy.l -i "$1" --format json 2>/dev/null; }
# front_of MODEL [OPTION...]: the colour in the middle of its picture.
front_of() { expect_status 0 "$LRUN" show "$@" -o front.png --size 60x60 --camera 0,0 && hue_at front.png 50 60; }
lines() { printf '%s\n' "$@"; }

# A plain model comes out as it went in, and is not run.
cp "$ROOT/examples/fibonacci.ldr" .
expect_status 0 "$LRUN" show fibonacci.ldr
cmp out fibonacci.ldr

# Every output, from a file or a pipe.
lines '0 Red' "1 4 $place 3003.dat" >red.ldr
expect_same "$(front_of red.ldr) $(front_of - < <(cat red.ldr))" "r r"
expect_status 0 "$LRUN" show red.ldr -o red.io
expect_same "$(parts_in red.io) $(front_of - <red.io)" "$(parts_in red.ldr) r"
mkdir bin
cp "$LRUN_BINARY" bin/lrun
echo '{{data}}' >bin/page.html
LRUN_BINARY=bin/lrun expect_status 0 "$LRUN" show red.ldr -o red.html
expect_in red.html "1 4 $place 3003.dat"
expect_status 0 "$LRUN" show red.ldr -o red.pdf
expect_in <(pdftotext red.pdf -) 3003
expect_status 2 "$LRUN" show red.ldr -o red.json
expect_in err "lrun show does not write JSON"
mock viewer
LRUN_VIEWER=mocks/viewer TMPDIR=$SCRATCH expect_status 0 "$LRUN" show red.io --view
expect_in "$(<viewer.log)" "1 4 $place 3003.dat"

# A model in several files becomes one, with its custom parts and its textures.
mkdir alone
features=$ROOT/tests/ldraw/every-feature
expect_status 0 "$LRUN" show "$features/main.mpd" -o alone/features.mpd
expect_same "$(parts_in alone/features.mpd)" "$(parts_in "$features/main.mpd")"
for line in '0 FILE flag.dat' '0 !DATA dot.png' '0 !LEOCAD SYNTH BEGIN' '0 STEP'; do expect_in alone/features.mpd "$line"; done
expect_status 0 "$LRUN" show alone/features.mpd -o features.png
expect_in err "a part that LeoCAD has bent is drawn straight: 76263.dat"

mkdir walls
lines "1 2 $place wall.ldr" >house.ldr
lines "1 16 $place 3003.dat" >walls/wall.ldr
expect_same "$(front_of house.ldr -I walls)" g

square='-9 -9 0 -9 9 0 9 9 0 9 -9 0'
printf '\x89PNG\r\n' >dot.png
lines '0 !TEXMAP START PLANAR 0 0 0 1 0 0 0 1 0 dot.png' "0 !: 4 4 $square" '0 !TEXMAP FALLBACK' "4 1 $square" \
  '0 !TEXMAP END' >textured.ldr
expect_status 0 "$LRUN" show textured.ldr
expect_in out "0 !: $(base64 <dot.png)"
expect_same "$(front_of textured.ldr)" b

mkdir CustomParts
lines "1 4 $place sign.dat" >model.ldr
lines '0 A sign' "4 2 $square" >CustomParts/sign.dat
zip -qr custom.io model.ldr CustomParts
rm -r CustomParts
expect_status 0 "$LRUN" show custom.io -o alone/custom.mpd
expect_same "$(front_of custom.io) $(front_of alone/custom.mpd)$(<err)" "g g"

# A program still runs, wherever its TOKEN lines stood.
token='0 !LLANG TOKEN 3069bp01=3068b'
says=("1 4 $place 3068b.dat" "1 4 $place 3005pta.dat")
lines "$token" "${says[@]}" >plain.ldr
lines "$token" '0 FILE main.ldr' '0 Title' "${says[@]}" >above.mpd
lines '0 FILE main.ldr' "${says[@]}" '0 NOFILE' "$token" >below.mpd
lines "$token" "1 16 $place says.ldr" >calling.ldr
lines "${says[@]}" >says.ldr
for program in plain.ldr above.mpd below.mpd calling.ldr; do
  "$LRUN" show $program -o alone/program.mpd
  expect_same "$program: $("$LRUN" $program --format text) $("$LRUN" alone/program.mpd --format text)" "$program: a a"
done
expect_same "$("$LRUN" show above.mpd | sed -n 2p)" "0 Title"
"$LRUN" show "$ROOT/examples/pirate-ship.ldr" | "$LRUN" - | cmp - <("$LRUN" "$ROOT/examples/pirate-ship.ldr")

# An animation keeps its frames, but a picture has one.
"$LRUN" - >film.ldr <<<'for colour in [4, 2, 1] { put(<3003> in colour, 0, 0, 0); frame(2) }'
expect_status 0 "$LRUN" show - <film.ldr
cmp out film.ldr
lines '' '  0 The end' >>film.ldr
expect_same "$(front_of film.ldr --frame 1) $(front_of film.ldr --frame 2) $(front_of film.ldr)" "r g b"
expect_same "$("$LRUN" show film.ldr --frame 2 | grep -cE '^1 |STEP|FRAME')" 2
expect_status 2 "$LRUN" show film.ldr --frame 4
expect_in err "there is no frame 4: this model has 3 frames"
# A colour outlasts its frame, and what is said of one part does not.
lines '0 !COLOUR Lime CODE 600 VALUE #00FF00 EDGE 0' '0 !LEOCAD PIECE HIDDEN' "1 4 $place 3003.dat" '0 !LLANG FRAME' \
  "1 600 $place 3003.dat" >film.ldr
expect_same "$(front_of film.ldr)" g

# What is wrong with a model is told once, at its own line.
lines "1 4 $place 3003.dat" '1 4 0 0 broken' >bad.ldr
expect_same "$(front_of bad.ldr) $(grep -c 'so it is left out' err)" "r 1"
expect_in err bad.ldr:2
for output in bad.mpd bad.pdf bad.io; do
  expect_status 0 "$LRUN" show bad.ldr -o $output
  expect_same "$output: $(grep -c 'so it is left out' err)" "$output: 1"
done
# refuses MESSAGE WORD...
refuses() {
  expect_status 2 "$LRUN" show "${@:2}"
  expect_in err "$1"
  expect_same "$(<out)" ""
}
refuses "house.ldr:1: error" house.ldr -o never.png
expect_in err wall.ldr
lines '0 FILE a.ldr' "1 16 $place b.ldr" '0 FILE b.ldr' "1 16 $place a.ldr" >circle.mpd
refuses "itself" circle.mpd
refuses "copy.l is a program in the text form" copy.l
refuses "no model was named"
refuses "--seed is no option of lrun show" red.ldr --seed 1
expect_status 1 "$LRUN" show fibonacci.ldr --max-parts 3 -o never.png
expect_in err --max-parts
[[ ! -e never.png ]] || fail "a refused model was drawn"

# It writes over nothing that it reads.
refuses "which this run reads" red.io -o ./red.io
refuses "which this run reads" house.ldr -I walls -o walls/wall.ldr
refuses "which this run reads" textured.ldr -o dot.png
cp red.ldr before.ldr
# shellcheck disable=SC2094
ALLOWED_STATUS=2 "$LRUN" show red.ldr >>red.ldr 2>err && fail "it wrote to the end of its input"
cmp red.ldr before.ldr

# A program of that name still runs.
echo 'print args' >show
expect_same "$("$LRUN" show red.ldr --format text)" red.ldr
