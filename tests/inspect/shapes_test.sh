#!/usr/bin/env bash
# lrun inspect, size and put on parts that are not regular. That takes the shapes of real parts.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/support/inspection.sh
source "$ROOT/tests/support/inspection.sh"

if [[ -z ${LRUN_TEST_LIBRARY-} ]]; then
  echo "LRUN_TEST_LIBRARY names no parts library"
  exit 77
fi
export LEOCAD_LIB=$LRUN_TEST_LIBRARY LDRAWDIR=$LRUN_TEST_LIBRARY

# An arch, a curved slope, a jumper plate, a plate with a clip that hangs below it, a bracket, a dish, and a door's frame.
while read -r part wanted; do
  expect_same "$(printf '%s\n' "print size(<$part>)" "put(<$part>, 0, 0, 0)" | "$LRUN" - --format text | xargs)" "$wanted <$part>"
done <<'END'
3659 4 3 1 @40,-24,10
11477 1 2 2 @10,0,20
3794b 2 1 1 @20,-8,10
61252 1 2 2 @10,-8,30
99781 2 3 1 @20,-24,10
4740 2 1 2 @20,-8,20
60599 4 18 2 @40,-144,20
END

# judges STATUS "JUDGED OVERLAPS FLOATING PIECES" PART...: of these parts on a plate, upright, turned and tilted.
judges() {
  local list pose
  list="[move(plate(8, 8), 80, -8, 80)$(printf ', %s' "${@:3}")]"
  for pose in 'turn(all, 33)' 'turn(turn(all, 2, "x"), 200)' all; do
    inspects "$1" "$2" "all = $list" "put($pose)"
  done
}

pillars='move(<3005>, 10, -32, 10), move(<3005>, 70, -32, 10)'
judges 0 '4 0 0 1' "$pillars" 'move(<3659>, 40, -56, 10)'
judges 1 '4 0 1 2' "$pillars" 'move(<3659>, 40, -64, 10)'
says 1 'error: this part floats: it touches nothing'
judges 0 '4 0 1 2' "$pillars" 'move(<3659>, 40, -60, 10)'
says 0 'warning: this part floats: it only rests on or against another'
judges 1 '4 2 0 1' "$pillars" 'move(<3659>, 40, -52, 10)'
says 1 'error: this part overlaps 2 others'
expect_same "$(grep -c error: err)" 1
judges 1 '3 1 0 1' 'move(<3659>, 40, -32, 10)' 'move(<3659>, 40, -32, 10)'
says 1 'this part is doubled'
# There is room under an arch, but not for a brick.
judges 0 '3 0 0 1' 'move(<3455>, 60, -32, 10)' 'move(<3069b>, 60, -16, 10)'
judges 1 '3 1 0 1' 'move(<3659>, 40, -32, 10)' 'move(<3004>, 40, -32, 10)'
# A brick that misses the studs by a quarter has them in its walls.
judges 1 '2 1 0 1' 'move(<3001>, 45, -32, 45)'

# A jumper plate, a tile on a stud that points sideways, a pin, a bar in a clip, and a hinge.
judges 0 '3 0 0 1' 'move(<3794b>, 20, -16, 10)' 'move(<3005>, 20, -40, 10)'
judges 0 '3 0 0 1' 'move(<87087>, 10, -32, 10)' 'move(turn(<3070b>, 90, "x"), 10, -22, -8)'
judges 1 '3 0 1 2' 'move(<3005>, 10, -32, 10)' 'move(turn(<3070b>, 90, "x"), 10, -22, -8)'
judges 0 '4 0 0 1' 'move(<3700>, 20, -32, 10)' 'move(turn(<2780>, 90), 20, -22, 0)' 'move(<3700>, 20, -32, -10)'
judges 0 '3 0 1 2' 'move(<3700>, 20, -32, 10)' 'move(<3700>, 20, -32, -10)'
judges 0 '3 0 0 1' 'move(<4085c>, 10, -16, 10)' 'move(<30374>, 10, -89, -10)'
judges 0 '4 0 0 1' 'move(<3005>, 10, -32, 10)' 'move(<3937>, 20, -56, 10)' \
  'move(turn(move(<3938>, 0, -10, 0), 40, "x"), 20, -46, 10)'

# A bracket that stands on its flange, against the side of two studs.
judges 0 '2 0 1 2' 'move(<99781>, 40, -28, 30)'

# A corner that cuts into a wall is too little for an overlap, but it is no joint either.
judges 0 '3 0 0 2' 'move(<2453b>, 10, -128, 10)' 'move(<3794b>, 38, -64, -8)'
says 0 'warning: this part is held only by cutting a little into another' 'Doubtful  what holds 1 part'

# What is not judged is named. It holds what it touches, and nothing else.
judges 0 '2 0 0 1' 'move(<3626b>, 10, -32, 10)' 'move(<3024>, 10, -40, 10)'
says 0 'Left out  1 part (3626b): a piece of a figure' 'Overlaps  none among the 2 parts judged' \
  'Floating  none among the 2 parts judged, but only parts that were left out hold 1'
judges 1 '2 0 1 2' 'move(<3626b>, 10, -32, 10)' 'move(<3024>, 10, -48, 10)'
judges 0 '1 0 0 1' 'move(transform(<3659>, [2, 0, 0, 0, 1, 0, 0, 0, 1]), 80, -32, 10)'
says 0 '(3659): scaled or skewed'
judges 1 '2 0 1 2' 'move(transform(<3455>, [2, 0, 0, 0, 3, 0, 0, 0, 1]), 80, -80, 10)' 'move(<3024>, 70, -24, 10)'

# A heap is not counted to its end.
model 'for i in 2000 { put(<3659>, 0, 0, 0) }'
says 1 'Overlaps  at least'

# Strength goes through upright parts of any shape, and leaves out the others. They all weigh.
model 'put(<3659>, 0, 0, 0); for i in 2 { put(<3659>, 3 + 3 * i, 3 + 3 * i, 0) }'
expect_status 0 "$LRUN" inspect model.ldr --format json
expect_same "$(figures strength_parts tipping_pieces)" '3 1'
arches=$(figures stress)
model 'put(<3010>, 0, 0, 0); for i in 2 { put(<3010>, 3 + 3 * i, 3 + 3 * i, 0) }'
expect_status 0 "$LRUN" inspect model.ldr --format json
python3 -c "assert 0.7 < $arches / $(figures stress) < 1, 'arches weigh a little less than bricks'"
model 'put(<3005>, 0, 0, 0); put(<3005>, 0, 3, 0); put(<87087>, 0, 6, 0)' \
  'for i in 4 { put(move(turn(<3005>, 90, "x"), 10, -62, -24 - 24 * i)) }'
says 0 'leaving out 4 parts' 'Balance   tips over'
