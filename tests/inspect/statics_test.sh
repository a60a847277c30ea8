#!/usr/bin/env bash
# What lrun inspect says of strength and balance.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/support/library.sh
source "$ROOT/tests/support/library.sh"
# shellcheck source=tests/support/inspection.sh
source "$ROOT/tests/support/inspection.sh"

stairs() { echo "for i in $1 { put(brick(2, 4), 0, 3 * i, 2 * i); step() }"; }

model 'for i in 60 { put(brick(1, 1), 0, 3 * i, 0) }'
says 0 'Strength  holds: the weakest joint needs 0% of its grip' 'Balance   stands'
expect_status 0 "$LRUN" inspect model.ldr --strict --format json
expect_same "$(figures stress tipping_pieces)" '0.0 0'

# Both are warnings, which name parts and steps, and mark them.
model "$(stairs 34)"
says 0 'Strength  breaks: the weakest joint needs 319% of its grip' 'Balance   tips over, unless it is on a baseplate' \
  'warning: the model breaks' 'in step 2:' 'step 1:' 'another layer' 'in step 34:' '31.0 studs outside' 'baseplate'
expect_status 1 "$LRUN" inspect model.ldr --strict -o marked.ldr
expect_same "$(awk '$1 == 1 { n++ } $1 == 1 && $2 == 4 { print n }' marked.ldr | xargs)" '1 2 34'
model "$(stairs 18)"
says 0 'Strength  barely holds' 'warning: the model barely holds'
model 'put(<3811>, -4, -1, -1)' "$(stairs 12)"
expect_status 0 "$LRUN" inspect model.ldr --strict
expect_in out 'Balance   stands'

# Turning or tilting the whole model changes nothing.
for pose in 'turn(all, 71)' 'turn(all, 3, "z")'; do
  model 'all = [move(turn(<3001>, 90), 0, -24 * i, 40 * i) for i in 34]' "put($pose)"
  says 0 'needs 319%' 'tips over'
done

# Each piece stands or tips by itself, and one that floats is left out.
model 'put(brick(1, 1), 0, 0, 0); put(plate(6, 1), 0, 3, 0); put(brick(2, 2), 0, 0, 5); put(brick(2, 2), 9, 9, 9)'
says 1 'Balance   1 of 2 pieces tips over' 'leaving out 1 part'
# The centre is right over the edge.
model 'put(brick(1, 1), 0, 0, 0); put(brick(1, 1), 0, 3, 0); put(brick(2, 1), 0, 6, 0); put(brick(1, 1), 1, 9, 0)' \
  'put(brick(1, 1), 1, 12, 0)'
says 0 'Balance   stands'

# Where there is no answer there is no number.
model 'for i in 2 { put(<3001>, i, 0, 0) }'
says 1 'Strength  not judged: parts overlap'
expect_status 1 "$LRUN" inspect model.ldr --format json
expect_same "$(figures stress)" null
model 'put(turn(<3001>, 180, "x"))'
says 0 'Strength  not judged: no upright part stands on the lowest level' 'Balance   stands'
model 'print <3659>'
says 0 'Overlaps  not judged' 'Floating  not judged' 'Strength  not judged' 'Balance   not judged'
expect_status 1 "$LRUN" inspect model.ldr --strict
model 'for i in 50000 { put(<3001>, i % 25 * 4 + i / 1250 % 2, i / 1250 * 3, i / 25 % 50 * 2 + i / 1250 % 2) }'
says 0 'Strength  not judged: that would take long; ask for it with --strength'
expect_status 1 "$LRUN" inspect model.ldr --strict
expect_in err 'warning: strength was not judged'

# Any warning fails a strict inspection.
model 'put(<3007> in "olive green", 0, 0, 0)'
expect_status 1 "$LRUN" inspect model.ldr --strict
expect_status 0 "$LRUN" inspect model.ldr --strength
