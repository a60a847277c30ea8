#!/usr/bin/env bash
# The README's three commands turn a picture into a wanted list that BrickLink knows, of parts that are sold.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

# bytes COUNT NUMBER: the least significant first.
bytes() {
  local at escape
  for ((at = 0; at < $1; at++)); do printf -v escape '\\x%02x' $(($2 >> 8 * at & 255)) && printf '%b' "$escape"; done
}

# bmp EXPRESSION: a picture of 32 x 16 pixels. The expression gives each pixel's RGB from x and y.
bmp() {
  local x y word
  printf BM
  for word in $((54 + 3 * 32 * 16)) 0 54 40 32 16 $((24 << 16 | 1)) 0 0 0 0 0 0; do bytes 4 "$word"; done
  for ((y = 0; y < 16; y++)); do for ((x = 0; x < 32; x++)); do bytes 3 $(($1)); done; done
}

# Each lot of wanted.xml as "NUMBER COLOUR QUANTITY", in BrickLink's terms.
wanted_lots() {
  tr -d ' \n' <wanted.xml | sed 's|</ITEM>|\n|g' |
    sed -En 's|.*<ITEMID>(.*)</ITEMID>.*<COLOR>(.*)</COLOR>.*<MINQTY>(.*)</MINQTY>.*|\1 \2 \3|p'
}

# Every "NUMBER COLOUR" that is on offer, by the tables alone.
awk 'FILENAME ~ /\/colours/ { if ($1 != "#") colour[$1] = $4; next }
     $1 != "part" { next }
     FILENAME ~ /shop-numbers/ { number[$2] = $3 == "=" ? $2 : $3; next }
     { for (i = 3; i <= NF && $i != "/"; i++) print number[$2], colour[$i] }' \
  "$ROOT"/partmaps/{colours,shop-numbers,part-colours}.txt >sold

lrun() { "$LRUN" "$@"; }
ln -s "$ROOT/examples" examples
mapfile -t commands < <(sed -En 's/^ +(lrun .*mosaic[^#]*)#.*/\1/p' "$ROOT/README.md")
expect_same "${#commands[@]}" 3

# order OPTION...: runs the commands on photo.jpg, whose format goes by its contents.
order() {
  local index words
  for index in 0 1 2; do
    read -ra words <<<"${commands[index]}"
    ((index > 0)) || words+=("$@")
    expect_status 0 "${words[@]}"
    expect_same "$(<err)" ''
    ((index != 1)) || expect_same "$(grep Pieces out)" 'Pieces    1'
  done
  wanted_lots >lots
  expect_same "$(cut -d ' ' -f 1,2 lots | grep -vxFf sold || true)" ''
  expect_same "$(awk '{ sum += $3 } END { print sum }' lots)" "$(grep -c '^1 ' mosaic.ldr)"
}

# 512 colours from all over the RGB cube, olive green among them.
bmp '(x % 8 * 36) << 16 | (y % 8 * 36) << 8 | (x / 8 + y / 8 * 4) * 36' >colours.bmp
for finish in tiles studs fewest; do
  cp "$ROOT/docs/images/sunset.png" photo.jpg
  order --set finish=$finish
  [[ $finish != tiles ]] || expect_in lots '3070 '
  (($(awk '$4 > -24 && $1 == 1' mosaic.ldr | wc -l) < 40)) || fail "the backing is not of large plates"
  cp colours.bmp photo.jpg
  order --set finish=$finish --set width=32 --set dither=50
  (($(cut -d ' ' -f 2 lots | sort -u | wc -l) > 30)) || fail "the picture has too few colours to try them"
done

# Black, the two bluish greys and white, however much is dithered.
bmp '(x * 8 + y / 2) * 0x010101' >photo.jpg
for dither in 0 100; do
  order --set width=32 --set dither=$dither
  expect_same "$(awk '$1 == 1 { print $2 }' mosaic.ldr | sort -nu | xargs)" '0 15 71 72'
done
