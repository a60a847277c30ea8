#!/usr/bin/env bash
# lrun inspect: what it counts, what it leaves alone, and where its answer goes.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/support/library.sh
source "$ROOT/tests/support/library.sh"
# shellcheck source=tests/support/inspection.sh
source "$ROOT/tests/support/inspection.sh"

# judges "JUDGED OVERLAPS FLOATING PIECES" LINE...: any overlap or floating part is an error.
judges() {
  local overlaps floating
  read -r _ overlaps floating _ <<<"$1"
  inspects $((overlaps + floating > 0)) "$@"
}

base='put(plate(4, 4), 0, 0, 0)'

# Plates and tiles.
judges '3 0 0 1' "$base" 'put(plate(1, 1), 3, 1, 3)' 'put(tile(2, 2), 3, 2, 3)'
judges '2 0 0 2' "$base" 'put(brick(1, 1), 4, 0, 0)'
judges '2 0 1 2' "$base" 'put(plate(1, 1), 4, 1, 0)'
judges '2 0 1 2' "$base" 'put(plate(1, 1), 0, 2, 0)'
judges '3 0 2 2' 'put(tile(2, 2), 0, 0, 0)' 'put(brick(2, 2), 0, 1, 0)' 'put(<3069bp01>, 0, 4, 0)'
judges '3 0 0 1' 'put(brick(1, 1), 0, 0, 0)' 'put(plate(4, 1), 0, 3, 0)' 'put(plate(1, 1), 3, 2, 0)'
judges '3 1 0 1' "$base" 'put(brick(1, 2), 0, 1, 0)' 'put(brick(2, 1), 0, 1, 1)'
judges '2 1 0 1' 'put(brick(2, 2), 0, 0, 0)' 'put(<6141>, 1, 2, 1)'
judges '2 0 0 1' 'print at 0, 0, 0, <3867>' 'put(brick(1, 1), 0, 0, 0)'

# A corner leaves one stud free, whichever way it is turned or mirrored.
for turned in '0, 1, 1' '90, 1, 0' '180, 0, 0' '270, 0, 1'; do
  IFS=, read -r degrees x z <<<"$turned"
  judges '2 0 0 2' "put(turn(<2357>, $degrees), 0, 0, 0)" "put(<3005>, $x, 0, $z)"
  judges '2 1 0 1' "put(turn(<2357>, $degrees), 0, 0, 0)" "put(<3005>, 1 - $x, 0, $z)"
done
judges '2 0 0 2' 'put(transform(<2357>, [-1, 0, 0, 0, 1, 0, 0, 0, 1]), 0, 0, 0)' 'put(<3005>, 0, 0, 1)'

# A slope has studs only on its flat, and an inverted one takes them only under its foot.
judges '2 0 0 1' 'put(<3039>, 0, 0, 0)' 'put(<3005>, 0, 3, 1)'
judges '2 0 1 2' 'put(<3039>, 0, 0, 0)' 'put(<3005>, 0, 3, 0)'
judges '2 1 0 1' 'put(<3039>, 0, 0, 0)' 'put(<3024>, 0, 2, 0)'
judges '2 0 0 1' 'put(<3665>, 0, 0, 0)' 'put(<3005>, 0, 3, 0)'
judges '2 0 1 2' 'put(<3005>, 0, 0, 0)' 'put(<3665>, 0, 3, 0)'
judges '3 0 0 2' 'put(<3040b>, 0, 0, 0)' 'put(<3024>, 0, 0, -1)' 'put(turn(<3665>, 180), 0, 1, -1)'

# The grid may lie anywhere. What is off it is not judged, and may hold what is near, but not what is far.
judges '2 0 1 2' 'put(move([<3001>, move(<3001>, 0, -32, 0)], 3.7, 1.5, -9))'
judges '2 0 0 1' 'put(<3004>, 0, 0, 0)' 'print at 20, -32, 10, <3794b>' 'put(<3004>, 0, 4, 0)'
judges '2 0 0 1' "$base" 'put(<3005>, 0.5, 1, 0)' 'put(<3004>, 0, 4, 0)'
judges '2 0 1 2' "$base" 'put(turn(<3005>, 90, "x"), 0, 1, 0)' 'put(<3004>, 2, 9, 3)'
judges '2 0 1 2' "$base" 'put(<3004>, 0, 4, 0)' 'print at 500, 0, 0, <3626bp01>'
# One of unknown size that is a little further off leaves a doubt.
inspects 0 '2 0 1 2' "$base" 'put(<3004>, 2, 9, 3)' 'print at 200, 0, 0, <3659>'
says 0 'warning: this part floats, unless a part of unknown size nearby holds it' \
  'Left out  1 part (3659): not in the parts library' 'Overlaps  none among the 2 parts judged'

# The grid may be turned any way, and a model that is tilted as a whole takes its ground with it.
judges '2 1 0 1' 'print at 0, 0, 0, turn(<3001>, 30)' 'print at 0, 0, 0, turn(<3001>, 30)'
for turned in '2, "x"' '-30, "z"' '57, "y"'; do
  judges '3 0 1 3' "put(turn([<3001>, move(<3001>, 800, 0, 800), move(turn(<3001>, 90), 0, -32, 0)], $turned))"
done
judges '2 0 0 1' 'put(turn([<3001>, move(<3001>, 20, -24, 0)], 90, "x"))' 'print at 900, 0, 0, <3001>'

# A loose piece gives one message, which says what it touches.
model 'put(tile(2, 2), 0, 0, 0); put(<3003>, 0, 1, 0); put(<3003>, 0, 4, 0); put(<3005>, 9, 9, 9)' \
  'put(tile(1, 1), 20, 9, 9); put(<3005>, 21, 9, 9)'
expect_status 1 "$LRUN" inspect model.ldr
expect_same "$(grep -o 'error: .*' err)" 'error: this part floats, with 1 more: it only rests on or against another, and no stud holds it
error: this part floats: it touches nothing
error: this part floats: it touches only other parts that float
error: this part floats: it touches only other parts that float'

# So does a slip, however many parts it takes in. Two that are sunk into one floor are two slips.
model 'for x in 4 { put(<3005>, x, 0, 0) }; put(<3010>, 0, 2, 0)' 'put(plate(8, 8), 9, 0, 0); put(<3005>, 9, 0, 0); put(<3005>, 12, 0, 0)'
expect_status 1 "$LRUN" inspect model.ldr
expect_same "$(grep -o 'error: .*' err)" 'error: this part overlaps 4 others
error: this part overlaps another
error: this part overlaps another'
expect_in out 'Overlaps  6 pairs'

# Nor does what it leaves loose get a message, or the same slip in another place of a submodel.
model 'for level in [0, 2, 6] { put(<3001>, 0, level, 0) }'
says 1 'that leaves 1 part loose above it' 'Floating  1 part'
expect_same "$(grep -c error: err)" 1
{
  echo '0 FILE row.ldr'
  printf '1 4 %s 0 0 1 0 0 0 1 0 0 0 1 two.ldr\n' 0 100 200
  echo '0 FILE two.ldr'
  printf '1 4 0 %s 0 1 0 0 0 1 0 0 0 1 3005.dat\n' 0 -16
} >model.ldr
says 1 'it is the same in 2 more places of this submodel' 'Overlaps  3 pairs'
expect_same "$(grep -c error: err)" 1
model 'for i in 5 { put(<3001>, 0, 3 * i, 0) }; put(<3005>, 9, -3, 0)'
says 1 'the lowest level is that of model.ldr:8'

# Pairs are counted, not visited.
judges '5 10 0 1' 'for i in 3 { put(turn(<3001>, 180 * i), 0, 0, 0) }' 'for i in 2 { put(<3005>, 0, 0, 0) }'
judges '5000 12497500 0 1' 'for i in 5000 { put(<3001>, 0, 0, 0) }'
echo 'put(<3001>, 0, 0, 0); for p in [<4201>, <43802>] { for i in 847 { put(p, i % 11 - 7, i / 121 - 3, i / 11 % 11 - 7) } }' | "$LRUN" - >crowd.ldr
expect_status 1 "$LRUN" inspect crowd.ldr
expect_in out "Overlaps  at least "
model 'for i in 300 { put(<3005>, i / 2, 0, 0) }'
says 1 'Overlaps  150 pairs'
expect_same "$(grep -c 'error: this part is doubled' err)" 100

# A submodel that is at fault in only one of its two places.
cat >pair.mpd <<'END'
0 FILE pair.ldr
1 1 0 0 0 1 0 0 0 1 0 0 0 1 post.ldr
1 1 100 0 0 1 0 0 0 1 0 0 0 1 post.ldr
0 STEP
1 2 110 -24 0 1 0 0 0 1 0 0 0 1 3004.dat
0 FILE post.ldr
1 16 0 0 0 1 0 0 0 1 0 0 0 1 3005.dat
0 STEP
1 16 0 -24 0 1 0 0 0 1 0 0 0 1 3005.dat
END
expect_status 1 "$LRUN" inspect - -o marked.ldr <pair.mpd
expect_same "$(awk '$1 == 1 { print $2 }' marked.ldr | xargs)" '15 15 15 4 4'
expect_in out 'Size      7 x 1 studs and 6 plates high (5.6 x 0.8 cm, and 1.9 cm high)'
expect_status 1 "$LRUN" inspect pair.mpd --format ldr
expect_same "$(<out)" "$(<marked.ldr)"
expect_in err 'pair.mpd:5: error: this part overlaps another'
expect_in err 'in step 2:  Green Brick 1 x 2 (3004) at 110, -24, 0'
expect_in err 'the other is from pair.mpd:9, submodel "post.ldr", step 2:  Blue Brick 1 x 1 (3005) at 100, -24, 0'
expect_in err 'Overlaps  1 pair'
expect_status 1 "$LRUN" inspect pair.mpd -o report.json
expect_same "$(python3 -c 'import json; print(json.load(open("report.json"))["diagnostics"][0]["parts"])')" '[4, 3]'
expect_status 2 "$LRUN" inspect pair.mpd -o pair.mpd

# Only a complete library can say that a part does not exist. A model may define a colour.
printf '1 %s 0 %s 0 1 0 0 0 1 0 0 0 1 %s.dat\n' 4 0 9001 4 0 9002 600 0 3001 >odd.ldr
expect_status 1 "$LRUN" inspect odd.ldr
expect_in err 'odd.ldr:3: error: LDraw defines no colour 600'
sed -i '1i 0 !COLOUR Mine CODE 600 VALUE #102030 EDGE #000000' odd.ldr
expect_status 0 "$LRUN" inspect odd.ldr
expect_in out 'Size      about 4 x 2 studs and 3 plates'
expect_status 1 with_library "$LRUN" inspect odd.ldr
expect_in err 'odd.ldr:3: error: the parts library has no part 9002'
expect_not_in err 9001
expect_in out 'and 6 plates'

# A damaged library gives no verdict, and no size.
made_up_part 9003 'Lacks a subfile' '1 16 0 0 0 1 0 0 0 1 0 0 0 1 s/9003s01.dat'
made_up_part 9004 'Holds itself' '1 16 0 0 0 1 0 0 0 1 0 0 0 1 9004.dat'
made_up_part 9005 'No area' '3 16 0 0 0 0 0 0 0 0 0'
: >library/parts/9006.dat
printf '\x89PNG\0\0\1\2' >library/parts/9007.dat
model 'print <9001> <9003> <9004> <9005> <9006> <9007>'
with_library says 0 '(9001): the shape does not tell inside from outside' '(9003): a subfile is not in' \
  '(9004): a file of the part contains itself' '(9005): the shape has no surface' '(9006, 9007): a file of the part is empty'
expect_status 0 with_library "$LRUN" inspect model.ldr --format json
expect_same "$(python3 -c 'import json; print(json.load(open("out"))["not_judged"][3])')" \
  "{'part': '9005', 'title': 'No area', 'quantity': 1, 'reason': 'the shape has no surface'}"
expect_status 1 with_library "$LRUN" - <<<'print size(<9004>)'
expect_in err 'size does not know how large <9004> is: a file of the part contains itself'

for seconds in '' 0.5; do
  echo "for i in 2 { put(<3001>, i, 0, 0); frame($seconds) }" | "$LRUN" - >frames.ldr
  expect_status 1 "$LRUN" inspect frames.ldr
  expect_in err 'this is an animation'
done

echo 'print "ran"' | tee program.l >inspect
expect_status 0 "$LRUN" inspect --format text
expect_same "$(<out)" ran
rm inspect
expect_status 2 "$LRUN" inspect program.l
expect_in err 'lrun program.l | lrun inspect -'
expect_status 2 "$LRUN" inspect
expect_in err 'no model was named'
