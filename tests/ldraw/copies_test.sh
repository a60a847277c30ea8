#!/usr/bin/env bash
# A model that goes through the mailbox, disguise or check -o keeps all that can be seen of it.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/support/bricks.sh
source "$ROOT/tests/support/bricks.sh"

place='0 0 0 1 0 0 0 1 0 0 0 1'
model=$ROOT/tests/ldraw/every-feature/main.mpd
echo 'for p in input { print at 0, 0, 0, p }' >copy.l
echo 'print' >blank.l

# expect_lines FILE LINE...: they stand in the file, one after the other.
expect_lines() {
  local file=$1 lines
  shift
  printf -v lines '%s\n' "$@"
  [[ $(<"$file")$'\n' == *"$lines"* ]] || fail "$file lacks these lines:"$'\n'"$lines"
}

expect_whole() {
  expect_in "$1" '-200 24 -120 200 24 -120'
  expect_in "$1" '-20 24 0 20 24 0 0 -50 0'
  expect_in "$1" '0 !LEOCAD SYNTH CONTROL_POINT 45 -55 0'
  expect_lines "$1" '0 BFC INVERTNEXT' '1 16 0 -20 0 16 0 0 0 44 0 0 0 16 4-4cyli.dat'
  expect_in "$1" '0 FILE skin.dat'
  expect_lines "$1" '0 !DATA dot.png' "$(tail -n 1 "$model")"
  expect_in "$1" '0 FILE flag.dat'
  expect_in "$1" '0 FILE s\flags01.dat'
  expect_in "$1" '0 0 0 -25 0 0 0 -25 0'
  expect_in "$1" '0 FILE 3001-2.dat'
  expect_not_in "$1" '0 FILE 3001.dat'
}

"$LRUN" copy.l --input "$model" >copy.mpd
"$LRUN" copy.l --input copy.mpd >second-copy.mpd
"$LRUN" disguise blank.l --as "$model" >disguise.mpd
for result in copy.mpd second-copy.mpd disguise.mpd; do
  expect_whole $result
  expect_lines $result '0 BFC INVERTNEXT' '1 1 160 -20 80 20 0 0 0 44 0 0 0 20 4-4cyli.dat'
  expect_lines $result '1 1 -140 -20 60 1 0 0 0 1 0 0 0 1 76263.dat' '0 !LEOCAD SYNTH END'
  for hidden in 3003 3002 3010; do expect_not_in $result $hidden.dat; done
  expect_in $result 3004.dat
  expect_same "$(grep '!COLOUR' $result | cut -d ' ' -f 3,5)" $'Mint 600\nPlum 9000'
  expect_in $result '1 9000 20 0 90 '
done
expect_status 1 "$LRUN" check "$model" -o marked.mpd
expect_whole marked.mpd

# Parts under a texture in the main model keep it, and a picture beside the model comes along.
printf '\x89PNG\r\n' >'my dot.png'
printf '%s\n' "1 1 $place 3005.dat" '0 !TEXMAP START PLANAR 0 0 0 1 0 0 0 1 0 "my dot.png"' "1 4 $place 3001.dat" \
  '0 !TEXMAP END' >textured.ldr
expect_status 0 "$LRUN" copy.l --input textured.ldr
expect_lines out '0 !TEXMAP START PLANAR 0 0 0 1 0 0 0 1 0 "my dot.png"' "1 4 $place 3001.dat" '0 !TEXMAP END' \
  '0 !DATA my dot.png' "0 !: $(base64 <'my dot.png')"
expect_same "$(grep -c 3001.dat out)" 1

# An embedded part takes along a colour that had to be renumbered.
printf '%s\n' "1 4 $place 3001.dat" "1 16 $place dull.ldr" '0 FILE dull.ldr' \
  '0 !COLOUR Dull CODE 4 VALUE #553333 EDGE #333333' "1 16 $place sail.dat" '0 FILE sail.dat' '0 Sail' \
  '3 4 0 0 0 0 1 0 1 0 0' >dull.mpd
expect_status 0 "$LRUN" copy.l --input dull.mpd
expect_lines out '0 FILE sail.dat' '0 Sail' '0 !COLOUR Dull CODE 4 VALUE #553333 EDGE #333333'
expect_in out 'Dull CODE 9000'

echo 'print len(input)' >count.l
for header in 'Unofficial Part' 'UN-OFFICIAL ELEMENT' 'Official LCAD Update 99-06' 'Original LDraw Part' 'Unofficial Model'; do
  printf '%s\n' "1 4 $place own.dat" '0 FILE own.dat' "0 $header" "1 16 $place box5.dat" "1 16 $place stud.dat" >old.mpd
  "$LRUN" count.l --input old.mpd --format text
done >counts
expect_same "$(xargs <counts)" '1 1 1 1 2'

# A part is looked for in the folders of -I too, but a token stays a token.
mkdir parts
cp "$(dirname "$model")/flag.dat" parts/FLAG.DAT
echo "1 4 $place flag.dat" >flag.ldr
expect_status 0 "$LRUN" copy.l --input flag.ldr -I parts
expect_in out '31 -30 0'
bricks 'stop' >parts/3069bp01.dat
bricks 'print "a"' >token.ldr
expect_same "$("$LRUN" token.ldr -I parts --format text)" a

# Two files' parts of one name stay two parts, however the program is spelt.
{
  bricks 'print <3001> ; @own.mpd'
} >both.ldr
{
  bricks 'own.mpd: print <3001> 3001.dat:'
  echo '3 16 0 0 0 0 -61 0 61 -30 0'
} >own.mpd
"$LRUN" build both.ldr -o built.mpd
"$LRUN" explain both.ldr -o explained.l
for program in both.ldr built.mpd explained.l; do
  expect_same "$("$LRUN" $program --format json | grep -o '3001[-2]*\.dat' | xargs)" '3001.dat 3001-2.dat'
done

# Whatever colour a model gives can be painted with.
for colour in 4294967295 0xFFFFFFFF 67580019 -7 5000000; do echo "1 $colour $place 3001.dat"; done >colours.ldr
echo 'for p in input { print <3005> in colour(p) }' >paint.l
expect_same "$("$LRUN" paint.l --input colours.ldr | awk '$1 == 1 { print $2 }' | xargs)" '16 16 0x4073073 -7 5000000'

# A line that cannot be read is skipped in a model, and an error in a program.
printf '%s\n' "1 16 $place" "1 4 $place 3001.dat" "1 4 NaN ${place#0 } 3002.dat" "1 4 0 $place 3003.dat" \
  "1 4 $place 3004.dat" >damaged.ldr
expect_status 0 "$LRUN" count.l --input damaged.ldr --format text
expect_same "$(<out)" 2
expect_same "$(grep -o '^damaged.ldr:[0-9]*.*warning' err | cut -d : -f 2 | cut -d , -f 1 | sort | xargs)" '1 3 4'
expect_status 0 "$LRUN" disguise blank.l --as damaged.ldr
expect_in err 'so it is left out'
expect_status 1 "$LRUN" damaged.ldr

# A part that Studio has posed is still that part.
{
  bricks 'toolbox ; print true'
  echo "1 4 $place 30104.dat copy"
  bricks '<4274>'
  printf '%s\n' '0 FILE 30104.dat Copy' '0 FlexibleBrick:  30104.dat' "1 4 $place 208.dat"
} >posed.mpd
expect_same "$("$LRUN" posed.mpd --format text)" false
echo 'if input[3] == <30104> then print name(input[3])' >name.l
expect_same "$("$LRUN" name.l --input posed.mpd --format text)" 30104

# The limit on parts holds for a program's assemblies, run or not.
bricks 'main.ldr: print @wall.ldr wall.ldr: <3001> <3001> <3001>' >wall.mpd
for command in "" check build; do
  expect_status 0 "$LRUN" ${command:+"$command"} wall.mpd --max-parts 3
  expect_status 1 "$LRUN" ${command:+"$command"} wall.mpd --max-parts 2
  expect_in err 'more parts than the limit of 2'
done

# A buffer takes back lines as it does parts, but not the commands between them.
printf '%s\n' "1 4 $place 3001.dat" '2 24 0 0 0 1 1 1' '0 BUFEXCHG A STORE' '0 BFC CW' '2 24 0 0 0 7 7 7' \
  '0 bufexchg a retrieve' '2 24 0 0 0 2 2 2' >arrow.ldr
expect_status 0 "$LRUN" copy.l --input arrow.ldr
expect_lines out '2 24 0 0 0 1 1 1' '0 BFC CW' '2 24 0 0 0 2 2 2' '0 NOFILE'

# A part beside the main model serves a submodel in another folder, but the main model is not the part of its name.
mkdir -p town/houses
echo '3 16 0 0 0 8 8 8 9 0 0' >town/sign.dat
printf '%s\n' "1 4 $place sign.dat" "1 4 $place 3004.dat" >town/houses/shop.ldr
echo "1 4 $place houses\\shop.ldr" >town/3004.dat
expect_status 0 "$LRUN" copy.l --input town/3004.dat
expect_lines out "1 4 $place sign.dat" "1 4 $place 3004.dat"
expect_lines out '0 FILE sign.dat' '3 16 0 0 0 8 8 8 9 0 0'

# A .dat that is empty, or some other program's, does not hide the library's part.
bricks 'print <3002> <3003>' >town/two.ldr
touch town/3002.dat
echo 'readings of a thermometer' >town/3003.dat
expect_status 0 "$LRUN" town/two.ldr
expect_same "$(grep -o '300..dat' out | xargs)" '3002.dat 3003.dat'
expect_in err 'warning: cannot use town/3003.dat'
expect_status 0 "$LRUN" copy.l --input town/two.ldr
expect_same "$(grep -o '300..dat' out | xargs)" '3002.dat 3003.dat'
