#!/usr/bin/env bash
# inventory and inspect know which part is sold in which colour.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/support/library.sh
source "$ROOT/tests/support/library.sh"
# shellcheck source=tests/support/lots.sh
source "$ROOT/tests/support/lots.sh"

index=0
for lot in '4 3001' '5 3001' '47 3004' '36 3004' '330 3007' '330 3007' '4 3069bp01' '0x2123456 3007' '16 3007'; do
  echo "1 ${lot% *} 0 0 $((index++ * 100)) 1 0 0 0 1 0 0 0 1 ${lot#* }.dat"
done >model.ldr
expect_same "$(lots model.ldr part colour availability)" "3007/330/not-known 3001/4/current 3001/5/rare \
3004/36/not-known 3004/47/rare 3007/16/None 3007/34747478/None 3069bp01/4/None"
expect_same "$(grep warning: err)" 'model.ldr: warning: 4 parts in 3 lots may not be for sale in that colour'
expect_same "$(remarks)" '2 3007 Olive Green not known; the nearest colour that it is sold in is Dark Bluish Grey
1 3004 Trans Red not known; use 3065, which is sold in that colour
1 3004 Trans Clear rare; use 3065, which is sold in that colour'
expect_in err 'before 1995'

expect_status 0 "$LRUN" inventory model.ldr
expect_same "$(grep -o '(.*)' out | paste -sd ' ')" '(not known in this colour) (rare) (not known in this colour) (rare)'
expect_status 0 "$LRUN" inventory model.ldr --format bricklink
expect_in <(wanted out) 3007/155/2

expect_status 0 "$LRUN" inspect model.ldr
expect_same "$(grep warning: err)" 'model.ldr:3: warning: 3004 is rare in Trans Clear
model.ldr:4: warning: 3004 is not known in Trans Red
model.ldr:5: warning: 3007 is not known in Olive Green, and the model has 2'
expect_in err 'use 3065'
expect_in out 'Doubtful  the colour of 4 parts'
expect_status 0 "$LRUN" inspect model.ldr --format json
expect_in out '"doubtful_colours": 4,'

# Another mould comes before another colour, and the shops sell black rubber as black.
parts 71 4599a 15 4287a 256 3001 >moulds.ldr
expect_same "$(lots moulds.ldr availability)" 'current not-known not-known'
expect_same "$(remarks)" '1 4287a White not known; use 4287c, which was made in that colour, but is rare
1 4599a Light Bluish Grey not known; use 4599b, which is sold in that colour'

# A code that the model defines is not LDraw's colour, and its own part is not LDraw's part.
{ echo '0 !COLOUR Mine CODE 330 VALUE #102030 EDGE #000000' && parts 330 3007; } >own-colour.ldr
{ echo '0 FILE main.ldr' && parts 330 3007 && printf '%s\n' '0 FILE 3007.dat' '3 16 0 0 0 1 0 0 0 1 0'; } >own-part.mpd
for model in own-colour.ldr own-part.mpd; do
  expect_same "$(lots $model availability)$(<err)" None
  expect_status 0 "$LRUN" inspect $model
  expect_same "$(<err)" ""
done
