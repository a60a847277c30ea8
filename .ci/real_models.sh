#!/usr/bin/env bash
# Holds lrun against a folder of models that were never meant as programs, and a copied model against LeoCAD's picture.
#   .ci/real_models.sh MODELS PARTS_LIBRARY
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../tests/support/shell.sh"

most_message_lines=40
echo 'print len(input)' >count.l
echo 'print "behind the sign"' >program.l
"$LRUN" build program.l -o program.ldr
"$LRUN" program.ldr >alone
echo '1 4 0 0 0 1 0 0 0 1 0 0 0 1 30260p01.dat' >>program.ldr # the stop sign

# The program and its stop sign go before the main model's first part.
behind_stop_sign() {
  awk 'NR == FNR { if ($1 == 1 || $2 == "STEP") program = program $0 "\n"; next }
       !placed && $1 == 1 { printf "%s", program; placed = 1 } { print }' program.ldr "$1"
}

echo 'for p in input { print at 0, 0, 0, p }' >copy.l
placed_parts() { "$LRUN" copy.l --input "$1" --format json | sed 's/,$//' | sort; }

# A model hides the race car without changing, or else is refused for its size.
"$LRUN" "$ROOT/examples/race-car.l" blue >car
disguises=0
try_disguise() {
  if ! ALLOWED_STATUS=1 "$LRUN" disguise "$ROOT/examples/race-car.l" --as "$1" -o disguised.ldr 2>err; then
    expect_in err "this model is too small"
    return
  fi
  "$LRUN" disguised.ldr blue | cmp - car || fail "$1 in disguise prints another car"
  placed_parts "$1" >before
  placed_parts disguised.ldr | cmp - before || fail "the disguise changed $1"
  disguises=$((disguises + 1))
}

models=0
while IFS= read -r model; do
  expect_status 0 "$LRUN" count.l --input "$model" --format text
  (($(<out) > 0)) || fail "no parts in $model"

  ALLOWED_STATUS=1 "$LRUN" "$model" >out 2>err || expect_in err "error: "
  (($(wc -l <err) <= most_message_lines)) || fail "$(wc -l <err) lines of messages for $model"

  try_disguise "$model"

  if [[ $model == *.io ]]; then
    python3 -c 'import sys, zipfile; zipfile.ZipFile(sys.argv[1]).extract("model.ldr", pwd=b"soho0909")' "$model"
    model=model.ldr
  fi
  behind_stop_sign "$model" >hidden.mpd
  expect_status 0 "$LRUN" hidden.mpd
  cmp out alone || fail "$model changed the program in front of it"
  models=$((models + 1))
done < <(find "$1" -name '*.mpd' -o -name '*.ldr' -o -name '*.io')

# draw MODEL PICTURE
draw() {
  xvfb-run -a leocad -l "$library" -i "$2" -w 700 -h 500 --camera-position-ldraw 150 -400 -600 0 0 0 0 -1 0 "$1" >log 2>&1
}
differing_pixels() { compare -metric AE "$1" "$2" null: 2>&1 || true; }

# LeoCAD draws no faces of a file beside the model, and takes two parts of one name for the same. So it is shown the
# original as one file, joined by hand.
library=$2
features=$ROOT/tests/ldraw/every-feature
{
  cat "$features/main.mpd"
  sed 's/3001/own/' "$features/other.mpd"
  echo '0 FILE flag.dat' | cat - "$features/flag.dat"
  printf '%s\n' '0 FILE s\flags01.dat' | cat - "$features/s/flags01.dat"
} >original.mpd
draw original.mpd original.png
echo 'print' >blank.l
"$LRUN" copy.l --input "$features/main.mpd" -o copy.mpd
"$LRUN" disguise blank.l --as "$features/main.mpd" -o disguise.mpd
grep -v SYNTH copy.mpd >straight-hose.mpd
for result in copy disguise straight-hose; do draw $result.mpd $result.png; done
for result in copy disguise; do
  expect_same "$(differing_pixels original.png $result.png) pixels differ in the $result" "0 pixels differ in the $result"
done
(($(differing_pixels original.png straight-hose.png) > 100)) || fail "the pictures do not show a straightened hose"

((models > 0)) || fail "no models in $1"
((disguises > 0)) || fail "the race car fits no model in $1"
echo "$models real models load, and change nothing from behind a stop sign; $disguises can be the race car's program"
