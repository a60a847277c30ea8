#!/usr/bin/env bash
# -o NAME.png, its options, and the thumbnail of a Studio save.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/support/library.sh
source "$ROOT/tests/support/library.sh"
# shellcheck source=tests/support/pictures.sh
source "$ROOT/tests/support/pictures.sh"

# A red brick on a blue one, and a green one behind both.
echo 'put(<3003> in 1, 0, 0, 0); put(<3003> in 4, 0, 3, 0); print at 20, -36, 100, <3003> in 2' >stack.l

# It needs no other program, no display and no library.
touch not-a-library
bare() { PATH=$SCRATCH/nowhere DISPLAY='' WAYLAND_DISPLAY='' "$LRUN" "$@" --library not-a-library; }
expect_status 0 bare stack.l -o bare.PNG --camera 0,0
expect_in err "each part is drawn as a box with its studs"
expect_same "$(size_of bare.PNG)" 1200x900
expect_same "$(hue_at bare.PNG 2 50) $(hue_at bare.PNG 50 30) $(hue_at bare.PNG 50 80)" "white r b"

# The same bytes each time, and on one core.
"$LRUN" "$ROOT/examples/house.l" -o first.png 2>err
"$LRUN" "$ROOT/examples/house.l" -o second.png 2>err
cmp first.png second.png
if taskset -c 0 true 2>/dev/null; then
  taskset -c 0 "$LRUN" "$ROOT/examples/house.l" -o second.png 2>err
  cmp first.png second.png
fi

middle_from() { expect_status 0 "$LRUN" stack.l -o view.png --size 90X120 "$@" && hue_at view.png 50 50; }
expect_same "$(middle_from --camera 0,180) $(size_of view.png)" "g 90x120"
expect_same "$(middle_from --camera=-0.5,-180)" g
echo 'put(<3003> in 1, 0, 0, 0); put(<3003> in 4, 0, 3, 0)' >stack.l
expect_same "$(middle_from --camera 90,0) $(middle_from --camera -90,0) $(middle_from --camera '-75, 20')" "r b b"
"$LRUN" stack.l -o below.png --camera -30,20 2>err
"$LRUN" --camera=-30,-340 stack.l -o around.png 2>err
cmp below.png around.png
for size in 1x1 8192x2 3x8192; do
  expect_status 0 "$LRUN" stack.l -o edge.png --size $size
  expect_same "$(size_of edge.png)" $size
done

# refuses MESSAGE WORD...
refuses() {
  expect_status 2 "$LRUN" stack.l "${@:2}"
  expect_in err "$1"
}
for size in 800 0x600 800x -8x6 8x6x4 8.5x6 99999999999999999999x1; do
  refuses "such as 800x600" -o never.png --size $size
done
refuses "at most 8192 pixels a side" -o never.png --size 10x8193
for camera in 30 '30,' 91,0 -91,0 0,361 nan,0 0,inf up,0 1,2,3; do refuses "such as 30,45" -o never.png --camera $camera; done
refuses '--paper cannot be "a5"' -o never.pdf --paper a5
refuses '--max-pages cannot be "many"' -o never.pdf --max-pages many
refuses "--size is for a picture" -o never.pdf --size 8x6
refuses "--camera is for a picture or instructions" --camera 0,0
refuses "--paper is for instructions" -o never.png --paper a4
refuses "--max-pages is for instructions" -o never.io --max-pages 9
refuses "a booklet needs a model" -o never.pdf --format text
expect_same "$(find . -name 'never*')" ""

# An animation shows its last frame.
echo 'for colour in [4, 2, 1] { put(<3003> in colour, 0, 0, 0); frame() }' >stack.l
expect_same "$(middle_from --camera 0,0) $(middle_from --camera 0,0 --frame 2)" "b g"

# A failed run leaves the old picture, and one with no parts says so.
cp view.png kept.png
expect_status 1 "$LRUN" - -o view.png <<<'print <3003>; print 1 / 0'
cmp view.png kept.png
expect_status 0 "$LRUN" - -o view.png <<<'x = 1'
expect_in err "this model has no parts"
expect_same "$(identify -format '%k %[fx:mean]' view.png)" "1 1"

# A part has the shape in the library. One that is missing or damaged is a box, with a warning.
made_up_part 9002 'Corner' '3 16 0 0 0 0 40 0 40 40 0'
made_up_part 9003 'Loop' '1 16 0 0 0 1 0 0 0 1 0 0 0 1 9003.dat'
upper_right() {
  expect_status 0 with_library "$LRUN" - -o part.png --size 50x50 --camera 0,0 <<<"print <$1> in 4"
  echo "$(hue_at part.png 30 70) $(hue_at part.png 70 30)"
}
expect_same "$(upper_right 9002)$(<err)" "r white"
expect_same "$(upper_right 9003)" "r r"
expect_in err "a box stands in for 9003.dat"
expect_same "$(upper_right 9004)" "r r"
expect_in err "the parts library lacks 1 part"

# A save's thumbnail is the picture of its model.
"$LRUN" stack.l -o stack.io
python3 -m zipfile -e stack.io save
"$LRUN" stack.l -o wanted.png --size "$(size_of save/thumbnail.png)" 2>err
cmp save/thumbnail.png wanted.png
expect_same "$(size_of wanted.png) $(hue_at wanted.png 35 65)" "640x468 b"
