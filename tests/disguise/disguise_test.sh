#!/usr/bin/env bash
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

echo 'for p in input { print at 0, 0, 0, p }' >copy.l
inventory() { "$LRUN" copy.l -i "$1" | awk '$2 == "NOFILE" { ended = 1 } !ended' | grep '^1' | sort; }

# heap COPIES NUMBER...: that many of each, all in other places and colours.
place=0
heap() {
  local copies=$1 number
  shift
  for number; do
    for _ in $(seq "$copies"); do
      place=$((place + 1))
      echo "1 $((place % 15)) $((place * 20)) -8 0.5 0 0 1 0 1 0 -1 0 0 $number.dat"
    done
  done
}

# disguised PROGRAM MODEL ARGUMENT...: the result has the model's parts, and does what the program does.
disguised() {
  expect_status 0 "$LRUN" disguise "$1" --as "$2" -o disguised.ldr
  inventory "$2" >expected
  expect_same "$(inventory disguised.ldr)" "$(cat expected)"
  "$LRUN" "$1" "${@:3}" >expected
  expect_same "$("$LRUN" disguised.ldr "${@:3}")" "$(cat expected)"
}

# With nothing to spare: two heads, a clip, a digit and an envelope. One more part needs a stop sign, and is it.
echo 'a = 7; print a' >seven.l
{ heap 2 3001 && heap 1 3002 3003 3004 3005; } >ample.ldr
disguised seven.l ample.ldr
head -n 5 ample.ldr >exact.ldr
disguised seven.l exact.ldr
head -n 4 ample.ldr >small.ldr
expect_status 1 "$LRUN" disguise seven.l --as small.ldr -o never.ldr
expect_same "$(cat err)" 'small.ldr: error: this model is too small for the program: it needs 1 more part
  note: the program takes 5 parts of at least 4 kinds; the model has 4 parts of 3 kinds
  help: choose a model with more parts, or more kinds of part; or shorten the program'
[[ ! -e never.ldr ]] || fail "it wrote a file"
heap 1 3001 3002 3003 3004 3005 3006 3007 >singles.ldr
expect_status 1 "$LRUN" disguise seven.l --as singles.ldr
expect_in err 'a variable is a single kind of part, and "a" stands in 2 places'

# Several kinds serve one token.
echo 'print 11111' >ones.l
disguised ones.l singles.ldr

# A model of nothing but tokens, which must trade their meanings.
heap 3 3069bp01 4085c 3005pt7 3005pt1 2412b 30260p01 3626bp01 3626bp02 98368 3901 >tokens.ldr
disguised seven.l tokens.ldr
echo 'print args' >echo.l
disguised echo.l tokens.ldr Hello world

# A frame keeps its time.
echo 'print 1; frame(0.25); print 2; frame(3)' >timed.l
heap 6 {3001..3020} >plenty.ldr
disguised timed.l plenty.ldr
expect_in expected '0 !LLANG FRAME 0.25'

# Submodels, embedded parts, loose geometry and credits.
{
  printf '0 FILE ship.ldr\n0 Author: The shipwright\n3 4 0 0 0 9 0 0 0 9 0\n'
  printf '1 4 0 0 0 1 0 0 0 1 0 0 0 1 hull.ldr\n1 1 0 -99 0 -1 0 0 0 1 0 0 0 -1 hull.ldr\n'
  printf '0 FILE hull.ldr\n1 16 0 0 0 1 0 0 0 1 0 0 0 1 main sail.ldr\n'
  heap 5 $(seq 3001 3070)
  printf '0 FILE main sail.ldr\n4 16 0 0 0 9 0 0 9 9 0 0 9 0\n'
} >ship.mpd
cat >rich.l <<'END'
model "lamp" {
  | 1 16 0 -24 0 0 0 1 0 1 0 -1 0 0 3062b.dat
}
submodel twice { n = n + 1; if n > 3 then break }
for i in 9 { run twice; run twice; print n }
print args <3001> <2412b> <lamp> in 4 part(3000 + n)
END
disguised rich.l ship.mpd some words
expect_in disguised.ldr '0 Author: The shipwright'
expect_in disguised.ldr '3 4 0 0 0 9 0 0 0 9 0'
expect_in disguised.ldr '4 16 0 0 0 9 0 0 9 9 0 0 9 0'
expect_same "$("$LRUN" disguise - --as ship.mpd <seven.l | "$LRUN" - --format text)" 7
echo 'print <3001> in "#00F80a"' >web.l
disguised web.l ship.mpd
expect_in expected '1 0x200F80A '

# A disguise is a model and a program like any other.
cp disguised.ldr first.ldr
disguised first.ldr ship.mpd again
disguised seven.l first.ldr

# What part(...) and the paint roller cannot say is refused, not said wrongly.
printf 'model "odd" {\n| 1 1000015 0 0 0 1 0 0 0 1 0 0 0 1 3001.dat\n}\nprint <odd>\n' >odd.l
expect_status 1 "$LRUN" disguise odd.l --as ship.mpd
expect_in err 'has a part of colour 1000015'
sail() { printf '1 1 0 0 0 1 0 0 0 1 0 0 0 1 %s\n0 STEP\n' "$@" && printf '0 FILE sail\n3 16 0 0 0 9 0 0 0 9 0\n'; }
sail 3069bp01.dat sail | sed '2d' >other.ldr
sail 3069bp01.dat sail other.ldr | sed '2d' >sails.ldr
expect_status 1 "$LRUN" disguise sails.ldr --as ship.mpd
expect_in err 'two different parts have the number "sail"'

expect_status 2 "$LRUN" disguise seven.l --as missing.ldr
expect_status 2 "$LRUN" disguise seven.l --as ship.mpd -o ship.mpd
