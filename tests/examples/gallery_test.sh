#!/usr/bin/env bash
# Runs every examples/*.l. The test of NAME.l is the function test_NAME, and an example without one fails.
# shellcheck disable=SC2016,SC2317 # The programs in single quotes are awk's, and the tests are called by name.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
export LC_ALL=C

# Runs the example under test. Its model is left in "out", where a part's line has
# the colour in $2, the position in $3 $4 $5, the rotation in $6 to $14 and the file in $15.
build() {
  expect_status 0 "$LRUN" "$example" "$@"
  expect_same "$(cat err)" ""
}

# says TEXT ARGUMENT...
says() {
  build --format text "${@:2}"
  expect_same "$(cat out)" "$1"
}

# refuses MESSAGE ARGUMENT...
refuses() {
  expect_status 1 "$LRUN" "$example" "${@:2}"
  expect_in err "error: $1"
}

count() { awk "\$1 == 1 && ($1) { n++ } END { print n + 0 }" out; }
expect_count() { expect_same "$(count "$1") where $1" "$2 where $1"; }
expect_part() { expect_count "\$15 == \"$1.dat\"" "$2"; }
expect_steps() { expect_same "$(grep -c '^0 STEP' out)" "$1"; }
expect_no_twins() { expect_same "$(grep '^1 ' out | cut -d' ' -f3- | sort | uniq -d)" ""; }
colours() { awk '$1 == 1 { print $2 }' out | xargs; }

# The model in "out" is one piece, and inspect finds no fault in any part of it.
expect_one_piece() {
  "$LRUN" inspect ./out >verdict || fail "it cannot be built"
  expect_same "$(grep -v '^Size\|^Strength' verdict | tr -d , | xargs)" \
    "Parts $(count 1) Pieces 1 Overlaps none Floating none Balance stands"
  expect_in verdict "Strength  holds: "
}

# A model with one part in each "COLOUR Y PART".
model() {
  local piece colour y part
  for piece; do
    read -r colour y part <<<"$piece"
    echo "1 $colour 0 $y 0 0 0 1 0 1 0 -1 0 0 $part.dat"
  done
}

test_race-car() {
  build
  cp out red.ldr
  expect_no_twins
  expect_same "$(awk '$15 == "58090.dat" { print $3, $4, $5 }' out | xargs)" "60 -14 100 -60 -14 100 60 -14 420 -60 -14 420"
  expect_part 55981 4
  expect_part 2446 1
  expect_count '$15 == "30626.dat" && $2 == 4' 1
  local choice
  for choice in red:4 black:0 Blue:1 green:2 yellow:14 white:15 orange:25 272:272 0:0; do
    build "${choice%:*}"
    expect_same "$(cat out)" "$(sed "s/^1 4 /1 ${choice#*:} /" red.ldr)"
  done
  expect_status 1 "$LRUN" "$example" tartan
  expect_in err '"tartan"'
}

test_shipyard() {
  build
  expect_no_twins
  (($(count 1) >= 1100)) || fail "too few parts to spell the race car"
  (($(awk '$1 == 1 { print $15 }' out | sort -u | wc -l) >= 130)) || fail "too few kinds of part to spell the race car"
  expect_count '$15 == "518.dat" && $3 < 0' 7 # guns
  expect_count '$15 == "518.dat" && $3 > 0' 7
  expect_count '$15 ~ /^3626bp/' 10 # crew
  expect_part 63965a 3              # mastheads
  expect_part 6232 7                # the pins that carry the sails
  expect_part 2525p31 1             # the Jolly Roger
}

test_mandelbrot() {
  build 1
  expect_part 3070b $((48 * 32))
  expect_part 91405 6
  expect_no_twins
  # The black tiles, each 0.075 square, cover about the area of the set, 1.507. The picture is its own mirror image.
  local black
  black=$(count '$15 == "3070b.dat" && $2 == 0')
  ((black > 255 && black < 290)) || fail "$black black tiles"
  expect_same "$(awk '$15 == "3070b.dat" { print $2, $3, 640 - $5 }' out | sort)" \
    "$(awk '$15 == "3070b.dat" { print $2, $3, $5 }' out | sort)"
  build -3
  expect_part 3070b $((48 * 32))
  build
  expect_part 3070b $((96 * 64))
}

# Floods the maze from its entrance. A tree has one join fewer than it has squares, so there is just one way through.
expect_perfect_maze() {
  local side=$((2 * $1 + 1))
  expect_same "$(awk -v side="$side" '
    function open(x, z) { return x >= 1 && z >= 1 && x <= side && z <= side && !((x, z) in hedge) }
    function visit(x, z) { if (open(x, z) && !((x, z) in seen)) { seen[x, z]; xs[++reached] = x; zs[reached] = z } }
    $15 == "3003.dat" { hedge[$3 / 40, $5 / 40]; hedges++ }
    $2 == 14 { paved[$3 / 40, $5 / 40] }
    END {
      visit(2, 1)
      for (i = 1; i <= reached; i++) {
        x = xs[i]; z = zs[i]
        visit(x + 1, z); visit(x - 1, z); visit(x, z + 1); visit(x, z - 1)
        joins += open(x + 1, z) + open(x, z + 1)
        beside = ((x + 1, z) in paved) + ((x - 1, z) in paved) + ((x, z + 1) in paved) + ((x, z - 1) in paved)
        if ((x, z) in paved && beside != 2) ends = ends " " x "," z
      }
      print side * side - hedges - reached " unreached, " joins - reached + 1 " loops, paved from" ends
    }' out)" "0 unreached, 0 loops, paved from 2,1 $((side - 1)),$side"
}

test_maze() {
  build --seed 7
  expect_perfect_maze 11
  cp out seven.ldr
  build --seed 7
  cmp -s out seven.ldr || fail "one seed gave two mazes"
  build --seed 8
  ! cmp -s out seven.ldr || fail "two seeds gave one maze"
  build --seed 1 0
  expect_perfect_maze 2
  build --seed 1 1000
  expect_perfect_maze 50
}

test_sponge() {
  build
  expect_part 3003 400
  expect_part 3022 800
  expect_no_twins
  # A cube is in the sponge unless two of its coordinates have a 1 at the same place in base 3.
  expect_same "$(awk '$15 == "3003.dat" {
    for (unit = 40; unit < 360; unit *= 3)
      if ((int($3 / unit) % 3 == 1) + (int((-$4 - 24) / unit) % 3 == 1) + (int($5 / unit) % 3 == 1) > 1) print
  }' out)" ""
  build -1
  expect_part 3003 1
}

test_tower() {
  build
  expect_steps 17
  expect_part 3680 16
  expect_no_twins
  # The eleventh storey has made a quarter turn.
  expect_in out " 0 -488 0 0 0 1 0 1 0 -1 0 0 3958.dat"
  build 2.5
  expect_steps 3
  build tall
  expect_steps 17
}

test_life() {
  build
  expect_steps 12
  # Each frame follows from the one before by the rules, with the newborn in yellow.
  expect_same "$(awk '
    $2 == "STEP" { frames++ }
    $15 == "91405.dat" { left = $3 - 150; top = $5 + 150 }
    $15 == "3070b.dat" { shade[frames + 0, ($3 - left) / 20, (top - $5) / 20] = $2; alive[frames + 0]++ }
    END {
      for (f = 1; f < frames; f++) for (x = 0; x < 16; x++) for (z = 0; z < 16; z++) {
        was = (f - 1, x, z) in shade
        n = -was
        for (a = 15; a <= 17; a++) for (b = 15; b <= 17; b++) n += (f - 1, (x + a) % 16, (z + b) % 16) in shade
        due = was ? (n == 2 || n == 3) * 25 : (n == 3) * 14
        if (due != ((f, x, z) in shade ? shade[f, x, z] : 0)) wrong++
      }
      print alive[0], alive[frames - 1], wrong + 0
    }' out)" "28 68 0"
  build 0
  expect_steps 1
}

test_island() {
  build --seed 3 --set side=16
  expect_no_twins
  # Each square is topped once. The corners are sea, and the middle is land.
  expect_count '$15 == "3068b.dat" || $15 == "3942c.dat"' 256
  expect_count '$3 % 600 == 0 && $5 % 600 == 0 && $2 == 1 && $4 == -8' 4
  (($(count '$3 == 320 && $5 == 320') > 3)) || fail "the middle is no hill"
  cp out three.ldr
  build --seed 3 --set side=16
  cmp -s out three.ldr || fail "one seed gave two islands"
  build --seed 4 --set side=16
  ! cmp -s <(grep 3003 out) <(grep 3003 three.ldr) || fail "two seeds gave one island"
  expect_status 2 "$LRUN" "$example" --set peak=1000
}

test_ripples() {
  build --set frames=4
  expect_same "$(grep -c '^0 !LLANG FRAME' out)" 4
  expect_part 3003 $((4 * 293))
  # The middle goes from crest to trough and back.
  expect_same "$(awk '$1 == 1 && $3 == 0 && $5 == 0 { print $4 }' out | xargs)" "-24 0 24 0"
  build --set frames=4 --set drops=2 --frame 3
  expect_part 3003 293
  expect_no_twins
}

test_name-plate() {
  spelling() { sed -n 's/.* 3005pt\(.\)\.dat.*/\1/p' out | tr -d '\n'; }
  build
  expect_same "$(spelling)" yourname
  build Ada L0velace
  expect_same "$(spelling)" adal0velace
  expect_count '$15 ~ /^3005/ && $5 == 0' 14
  expect_no_twins
  # Both layers of the base are as long as the name and its margins, be that odd or even.
  local name
  for name in 0 'a!'; do
    build "$name"
    expect_same $((2 * $(count '$15 == "3020.dat"') + $(count '$15 == "3710.dat"'))) $((2 * (${#name} + 6)))
  done
  expect_part 3070b 3
}

test_repaint() {
  model "4 0 3001" "2 -24 3002" "4 -48 3003" >in.ldr
  build -i in.ldr blue
  expect_same "$(grep '^1 ' out | tr -d '\r')" "$(model "1 0 3001" "1 -24 3002" "1 -48 3003")"
  build -i in.ldr red 14
  expect_same "$(colours)" "14 2 14"
  build -i in.ldr black
  expect_same "$(colours)" "0 0 0"
  build -i in.ldr
  expect_same "$(colours)" "85 10 4"
  refuses "no colour is called tartan" -i in.ldr tartan
  refuses "give two colours at most" -i in.ldr 1 2 3
  refuses "no model: give one with -i"
}

test_parts-list() {
  model "4 0 3001" "2 0 3062b" "1 0 3001" "2 8 3062b" "4 8 3001" "2 16 3062b" >in.ldr
  says $'6 parts in 3 lots\n3 x 3062b in 2\n2 x 3001 in 4\n1 x 3001 in 1' -i in.ldr
  says $'6 parts in 3 lots\n3 x 3062b in 2' -i in.ldr 1
  says '6 parts in 3 lots' -i in.ldr -1
  refuses "no model: give one with -i"
}

test_rebuild() {
  "$LRUN" "$ROOT/examples/shipyard.l" >ship.ldr
  build -i ship.ldr
  (($(count 1) > 500)) || fail "a small castle, of $(count 1) bricks"
  lots() { awk '$1 == 1 { print $15, $2 }' "$1" | sort; }
  expect_same "$(comm -23 <(lots out) <(lots ship.ldr))" ""
  # No two bricks share a stud, and each stud above the ground has a brick below it.
  expect_same "$(awk '
    BEGIN { size["3062b.dat"] = size["3005.dat"] = 1; size["3004.dat"] = 2; size["3622.dat"] = 3
            size["3010.dat"] = 4; size["3009.dat"] = 6; size["3008.dat"] = 8 }
    $1 == 1 { for (along = 10 - 10 * size[$15]; along < 10 * size[$15]; along += 20) {
      x = $3 + along * $6; z = $5 + along * $12
      if (taken[x, $4, z]++ || $4 < 0 && !taken[x, $4 + 24, z]) print
    } }' out)" ""
  model "4 0 3004" >in.ldr
  refuses "too few bricks for a castle" -i in.ldr
  refuses "no model: give one with -i"
}

test_brainfuck() {
  says "hello bricks!"
  says ibm -- ',[+.,]!hal'
  says desserts -- '>,[>,]<[.<]!stressed'
  says 8 -- ',>,<[->+<]++++++[->--------<]>.!35'
  says $'a\na' -- ',.>++++++++++.<.!a'
  says 3 -- '-[>+<-----]>.' # 255 / 5, as a cell wraps around
  refuses "the bracket at 2 is never closed" -- '+[[]'
  refuses "the bracket at 3 closes nothing" -- '[]]'
  refuses "the move at 1 leaves the tape" -- '<'
  expect_status 1 "$LRUN" "$example" --max-steps 1000 -- '+[]'
}

test_mosaic() {
  local sunset=$ROOT/docs/images/sunset.png
  build -i "$sunset" --set width=21
  expect_one_piece
  expect_part 3070b $((21 * 14))
  # The sky is dark blue at the top, which lies farthest away, and the boat is red.
  build -i "$sunset" --set width=24 --set dither=0 --set finish=studs
  expect_count '$4 == -24 && $5 == 310 && $2 == 272' 24
  expect_count '$4 == -24 && $5 == 30 && $3 == 130 && ($2 == 4 || $2 == 320)' 1
  build -i "$sunset" --set width=24 --set finish=fewest
  expect_one_piece
  mv out mosaic.ldr
  expect_status 0 "$LRUN" inventory mosaic.ldr --format bricklink
  expect_same "$(<err)" ""
  expect_status 1 "$LRUN" "$example"
  expect_in err "name a PNG or JPEG"
}

test_globe() {
  build --set width=17
  expect_one_piece
  expect_steps 18
  expect_same "$(colours | xargs -n 1 | sort -nu | xargs)" "1 2 15 19 70"
}

# house_test.sh inspects it, which takes real parts.
test_house() {
  build
  expect_part 3062b 12
  expect_part 60593 6
  expect_part 60602 6
  # The door's frame stands on the lawn, six studs in, and the door hangs on its left.
  expect_same "$(awk '$15 ~ /^(60596|60623).dat/ { print $3, $4, $5 }' out | xargs)" "160 -160 10 128 -160 15"
  build --set width=11 --set depth=6 --set floors=2 --set porch=false --set "roof=dark blue"
  expect_part 3062b 0
  expect_count '$15 == "3037.dat" && $2 != 272' 0
  expect_status 1 "$LRUN" "$example" --set walls=tann
  expect_in err 'did you mean "tan"?'
}

for example in "$ROOT"/examples/*.l; do
  name=$(basename "$example" .l)
  declare -F "test_$name" >/dev/null || fail "examples/$name.l has no test"
  expect_in "$ROOT/docs/gallery.md" "examples/$name.l"
  echo "$name"
  "test_$name"
done
