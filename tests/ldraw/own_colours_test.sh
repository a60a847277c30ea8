#!/usr/bin/env bash
# Colours that a model defines stay defined in what is made of its parts.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/support/bricks.sh
source "$ROOT/tests/support/bricks.sh"

place='0 0 0 1 0 0 0 1 0 0 0 1'
cat >model.mpd <<END
0 FILE main.ldr
0 !COLOUR Rust CODE 600 VALUE #B7410E EDGE #333333
0 // !COLOUR Remark CODE 603 VALUE #000000 EDGE #333333
0 !COLOUR Unfinished
1 600 $place 3001.dat
1 16 $place wing.ldr
1 16 $place tail.ldr
0 FILE wing.ldr
0 !COLOUR Other CODE 600 VALUE #FFFFFF EDGE #333333
  0 !colour Code code 601 value #008080 edge #333333
1 601 $place 3002.dat
END
printf '0\t!COLOUR Moss CODE 602 VALUE #8A9A5B EDGE #333333\r\n1 602 %s 3003.dat\r\n' "$place" >tail.ldr
defined='0 !COLOUR Rust CODE 600 VALUE #B7410E EDGE #333333
0 !colour Code code 601 value #008080 edge #333333
0 !COLOUR Moss CODE 602 VALUE #8A9A5B EDGE #333333'

echo 'for p in input { print at 0, 0, 0, p }' >copy.l
expect_status 0 "$LRUN" copy.l --input model.mpd
expect_same "$(<out)" "0 L Lang output
0 Name: output.ldr
$defined
1 600 $place 3001.dat
1 601 $place 3002.dat
1 602 $place 3003.dat
0 STEP"

expect_status 0 "$LRUN" copy.l --input model.mpd --format json
expect_not_in out Rust

echo 'print' >blank.l
expect_status 0 "$LRUN" disguise blank.l --as model.mpd
expect_same "$(grep -i '!colour' out)" "$defined"

# A program's own colours reach its output if it can print them, also after explain, build and disguise.
colour() { echo "0 !COLOUR $1 CODE $2 VALUE #123456 EDGE #333333"; }
{
  echo '0 FILE program.ldr'
  colour Spelt 700 && colour Outer 701 && colour Unused 702 && colour Scarlet 4
  bricks 'toolbox ; print <3001> paint 700 ; print <3001> paint 4 ; print @tree.ldr tree.ldr:'
  colour Inner 703
  printf '%s\n' "1 701 $place 3003.dat" "1 703 $place 3004.dat"
} >program.mpd
for part in {3001..3040}; do for _ in {1..6}; do echo "1 1 $place $part.dat"; done; done >heap.ldr
expect_status 0 "$LRUN" build program.mpd -o built.mpd
expect_status 0 "$LRUN" disguise program.mpd --as heap.ldr -o disguised.mpd
"$LRUN" explain program.mpd >explained.l
expect_in explained.l "| $(colour Unused 702)"
expect_same "$("$LRUN" explain explained.l | grep -F '|')" "$(grep -F '|' explained.l)"
expect_status 0 "$LRUN" build explained.l -o rebuilt.mpd
for program in program.mpd built.mpd disguised.mpd explained.l rebuilt.mpd; do
  expect_status 0 "$LRUN" "$program"
  expect_same "$(grep '!COLOUR' out)$(<err)" "$(colour Spelt 700 && colour Outer 701 && colour Inner 703)"
done
expect_status 0 "$LRUN" check program.mpd
expect_not_in err 'colour 700'

# The mailbox's model keeps its looks.
{ colour Theirs 700 && echo "1 700 $place 3001.dat"; } >theirs.ldr
expect_status 0 "$LRUN" program.mpd --input theirs.ldr
expect_same "$(grep 'CODE 700' out)" "$(colour Theirs 700)"
expect_in err 'program.mpd:2: warning: colour 700 has another meaning too'

# So does the model of a disguise.
cat theirs.ldr heap.ldr >their-heap.ldr
expect_status 0 "$LRUN" disguise program.mpd --as their-heap.ldr
expect_same "$(grep 'CODE 700' out)" "$(colour Theirs 700)"
expect_in err 'program.mpd:2: warning: colour 700 has another meaning too'

# One assembly's own red is not another's, though it is the first model of the text.
{
  echo '0 FILE program.ldr'
  bricks 'print @one.ldr ; print @two.ldr one.ldr:'
  colour Scarlet 4 && printf '%s\n' "1 4 $place 3003.dat" '0 FILE two.ldr' "1 4 $place 3004.dat"
} >two-reds.mpd
"$LRUN" explain two-reds.mpd >two-reds.l
for program in two-reds.mpd two-reds.l; do
  expect_status 0 "$LRUN" "$program"
  expect_not_in out Scarlet
  expect_in err 'colour 4 has another meaning too'
done
expect_status 0 "$LRUN" build two-reds.l
expect_in err 'colour 4 has another meaning too'

# The main model's own red is that of its assemblies, in the text as well.
{
  echo '0 FILE program.ldr' && colour Scarlet 4
  bricks 'print @one.ldr one.ldr:' && echo "1 4 $place 3003.dat"
} >main-red.mpd
"$LRUN" explain main-red.mpd >main-red.l
for program in main-red.mpd main-red.l; do
  expect_status 0 "$LRUN" "$program"
  expect_same "$(grep '!COLOUR' out)$(<err)" "$(colour Scarlet 4)"
done
