#!/usr/bin/env bash
# lrun inventory: lots, the shops' numbers, and what is left out.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/support/library.sh
source "$ROOT/tests/support/library.sh"

# parts COLOUR NAME...
parts() { printf '1 %s 0 0 0 1 0 0 0 1 0 0 0 1 %s.dat\n' "$@"; }
# Each as NUMBER/COLOUR/QUANTITY, by a real XML parser.
wanted() {
  python3 -c 'import sys, xml.etree.ElementTree as xml
print(*("/".join(item.findtext(key) for key in ("ITEMID", "COLOR", "MINQTY")) for item in xml.parse(sys.argv[1]).getroot()))' "$1"
}

parts 330 3040b 71 3023 71 3023B 71 6225 41 6141 41 4073 15 3070bptc 4 9001 >model.ldr
expect_status 0 with_library "$LRUN" inventory model.ldr
expect_same "$(<out)" '  Count  Part      Colour             Title
      3  3023      Light Bluish Grey  Plate 1 x 2
      2  6141      Trans Medium Blue  Plate 1 x 1 Round
      1  3040b     Olive Green        Slope Brick 45 2 x 1
      1  3070bptc  White              Tile 1 x 1 with Silver "C" Pattern
      1  9001      Red                Post 1 x 1 with Arm
8 parts in 5 lots'
expect_status 0 "$LRUN" inventory model.ldr -o wanted.xml
expect_same "$(wanted wanted.xml)$(<err)" '3023/86/3 4073/74/2 3040/155/1 3070bpb011/1/1 9001/5/1'
expect_same "$(head -n 1 wanted.xml)" '<INVENTORY>'
expect_status 0 "$LRUN" inventory - --format rebrickable <model.ldr
expect_same "$(xargs <out)" 'Part,Color,Quantity 3023,71,3 6141,143,2 3040b,326,1 9001,4,1'
expect_in err 'left out 1 x 3070bptc in White: no Rebrickable number is known for that part'
expect_status 0 "$LRUN" inventory model.ldr -o lots.json
expect_same "$(python3 -c 'import json; print(*json.load(open("lots.json"))["lots"][0].values(), sep="/")')" \
  '3023/Plate 1 x 2/71/Light Bluish Grey/3'
expect_status 2 "$LRUN" inventory model.ldr --format ldr
expect_status 2 "$LRUN" inventory model.ldr -o list.png
expect_status 2 "$LRUN" inspect model.ldr --format bricklink

# Two moulds that the shop sells as one, and numbers from the library.
made_up_part 9001p01 'Post with a Stripe' '0 !KEYWORDS set 1, BrickLink 9001pb007, Rebrickable 9001pr0002'
made_up_part 9003 '~Moved to 9001'
made_up_part 9004 '~Half of a Post'
parts 4 3665a 4 3665b 4 9001p01 4 9003 4 9004 4 9005 >moulds.ldr
expect_status 0 with_library "$LRUN" inventory moulds.ldr --format bricklink
expect_same "$(wanted out)" '3665/5/2 9001pb007/5/1 9001/5/1'
expect_same "$(grep -o 'left out 1 x [0-9]*' err | xargs)" 'left out 1 x 9004 left out 1 x 9005'
expect_status 0 with_library "$LRUN" inventory moulds.ldr -o moulds.csv
expect_in moulds.csv 9001pr0002,4,1

# Nothing is guessed, and no name becomes markup, a formula or a command for the terminal.
made_up_part 9006 'Sly' '0 !KEYWORDS BrickLink <b>, Rebrickable =1+1'
{
  echo '0 FILE odd.ldr'
  echo '0 !COLOUR Mine CODE 1 VALUE #102030 EDGE #000000'
  parts 4 3001 0x2FF0000 3001 123 3001 16 3001 1 3001 4 3003 4 3069bp99z 4 9006 4 '=SUM(1,2)' 4 'a<b&c' 4 $'\e[2J' 4 @x
  printf '%s\n' '0 FILE 3003.dat' '0 My own' '3 16 0 0 0 1 0 0 0 1 0'
} >odd.mpd
expect_status 0 with_library "$LRUN" inventory odd.mpd --format bricklink
expect_same "$(wanted out)" 3001/5/1
expect_same "$(grep -c 'warning: left out' err)" 11
expect_in err "left out 1 x 3003 in Red: it is the model's own part"
expect_in err 'left out 1 x 3001 in #FF0000: no BrickLink number is known for that colour'
expect_status 0 with_library "$LRUN" inventory odd.mpd --format rebrickable
expect_same "$(xargs <out)" 'Part,Color,Quantity 3001,4,1'
expect_status 0 "$LRUN" inventory odd.mpd
expect_in out '12 parts in 12 lots'
expect_not_in out $'\e'
