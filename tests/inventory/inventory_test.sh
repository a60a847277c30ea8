#!/usr/bin/env bash
# lrun inventory: lots, the shops' numbers, and what is left out.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/support/library.sh
source "$ROOT/tests/support/library.sh"
# shellcheck source=tests/support/lots.sh
source "$ROOT/tests/support/lots.sh"

parts 330 3040b 71 3023 71 3023B 71 6225 41 6141 41 4073 15 3070bptc 4 9001 >model.ldr
expect_status 0 with_library "$LRUN" inventory model.ldr
expect_same "$(<out)" '  Count  Part      Colour             Title
      3  3023      Light Bluish Grey  Plate 1 x 2
      2  4073      Trans Medium Blue  Plate 1 x 1 Round  (rare)
      1  3040b     Olive Green        Slope Brick 45 2 x 1
      1  3070bptc  White              Tile 1 x 1 with Silver "C" Pattern
      1  9001      Red                Post 1 x 1 with Arm
8 parts in 5 lots'
expect_status 0 "$LRUN" inventory model.ldr -o wanted.xml
expect_same "$(wanted wanted.xml)" '3023/86/3 4073/74/2 3040/155/1 3070pb011/1/1'
expect_same "$(remarks)" '1 9001 Red no BrickLink number is known'
expect_same "$(head -n 1 wanted.xml)" '<INVENTORY>'
expect_status 0 "$LRUN" inventory - --format rebrickable <model.ldr
expect_same "$(xargs <out)" 'Part,Color,Quantity 3023,71,3 6141,143,2 3040b,326,1 3070bpr0065,15,1'
expect_status 0 "$LRUN" inventory model.ldr -o lots.json
expect_same "$(python3 -c 'import json; print(*json.load(open("lots.json"))["lots"][0].values(), sep="/")')" \
  '3023/Plate 1 x 2/71/Light Bluish Grey/3/current'
expect_status 2 "$LRUN" inventory model.ldr --format ldr
expect_status 2 "$LRUN" inventory model.ldr -o list.png
expect_status 2 "$LRUN" inspect model.ldr --format bricklink

# ordered COLOUR NAME...: BrickLink's items, then Rebrickable's.
ordered() {
  parts "$@" >some.ldr
  with_library "$LRUN" inventory some.ldr -o some.xml 2>err
  echo "$(wanted some.xml) | $(with_library "$LRUN" inventory some.ldr --format rebrickable 2>>err | tail -n +2 | xargs)"
}
expect_same "$(ordered 4 3069b 368 3068b)" '3068/236/1 3069/5/1 | 3068b,1062,1 3069b,4,1'
expect_same "$(ordered 4 3709b 4 4287a)" '3709/5/1 4287/5/1 | 3709,4,1 4287a,4,1'
expect_same "$(ordered 0 15712 0 2723)" '15712/11/1 2723/11/1 | 15712,0,1 2723,0,1'
# Two moulds that the shops sell as one.
expect_same "$(ordered 4 3665a 4 3665b)" '3665/5/2 | 3665,4,2'
# Studio names a part by BrickLink's number, or by a former one.
expect_same "$(ordered 15 bl_3069pb0851)" '3069pb0851/1/1 | 3069bpr0303,15,1'
expect_same "$(ordered 15 3069bpb851)" '3069pb0851/1/1 | 3069bpr0303,15,1'
# A library can say where a number has moved to, but not what a shop lists.
made_up_part 9001p01 'Post with a Stripe' '0 !KEYWORDS set 1, BrickLink 9001pb007, Rebrickable 9001pr0002'
made_up_part 9003 '~Moved to 3001'
made_up_part 9004 '~Moved to 9004'
expect_same "$(ordered 4 9001p01 4 9003 4 9004 4 4100418f 4 bl_9005)" '3001/5/1 | 3001,4,1'
expect_same "$(remarks | cut -d ' ' -f 2 | xargs)" '4100418f 9001p01 9004 9005 4100418f 9001p01 9004 9005'

# No name becomes markup, a formula or a command for the terminal.
{
  echo '0 FILE odd.ldr'
  echo '0 !COLOUR Mine CODE 1 VALUE #102030 EDGE #000000'
  parts 4 3001 0x2FF0000 3001 999 3001 16 3001 1 3001 4 3003 4 3069bp99z 4 9006 4 '=SUM(1,2)' 4 'a<b&c' 4 $'\e[2J' 4 @x
  printf '%s\n' '0 FILE 3003.dat' '0 My own' '3 16 0 0 0 1 0 0 0 1 0'
} >odd.mpd
expect_status 0 with_library "$LRUN" inventory odd.mpd --format bricklink
expect_same "$(wanted out)" 3001/5/1
expect_same "$(grep warning: err)" 'odd.mpd: warning: left out 11 parts in 11 lots'
expect_same "$(remarks | wc -l)" 11
expect_in <(remarks) "1 3003 Red the model's own part: My own"
expect_in <(remarks) '1 3001 #FF0000 no BrickLink number is known for the colour'
expect_not_in err $'\e'
expect_status 0 with_library "$LRUN" inventory odd.mpd --format rebrickable
expect_same "$(xargs <out)" 'Part,Color,Quantity 3001,4,1'
expect_status 0 "$LRUN" inventory odd.mpd
expect_in out '12 parts in 12 lots'
expect_not_in out $'\e'

# The direct colours of a picture share a line.
echo 'for i in 300 { print <3024> in rgb(i % 150, 0, 0) }' | "$LRUN" - >picture.ldr
expect_status 0 "$LRUN" inventory picture.ldr --format bricklink
expect_same "$(remarks)" '300 3024 150 direct colours no BrickLink number is known for the colour: Plate 1 x 1'

echo '0 Empty' >empty.ldr
for command in inventory inspect; do
  expect_status 0 "$LRUN" $command empty.ldr
  expect_in err 'empty.ldr: warning: this model has no parts'
done
