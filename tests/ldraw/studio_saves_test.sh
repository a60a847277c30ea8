#!/usr/bin/env bash
# -o NAME.io, from every command that gives a model.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

place='0 0 0 1 0 0 0 1 0 0 0 1'
mkdir -p bare/parts full/parts/s
echo '0 Brick' | tee bare/parts/3001.dat >full/parts/3001.dat
printf '%s\n' '0 Question' '0 !LDRAW_ORG Part' "1 16 $place s\\tile.dat" >full/parts/3070bp0w.dat
printf '%s\n' '0 ~Tile' '0 !LDRAW_ORG Subpart' '3 16 0 0 0 0 1 0 1 0 0' >full/parts/s/tile.dat
export LEOCAD_LIB=bare

# unpack SAVE: into the folder "save", with another reader than lrun's.
unpack() {
  rm -rf save
  python3 -m zipfile -e "$1" save
}
files() { (cd save && find . -type f | LC_ALL=C sort | cut -c 3- | xargs); }

echo 'print <3001> <3003>' >two.l
expect_status 0 "$LRUN" two.l -o two.IO
unpack two.IO
expect_same "$(files)" ".info errorPartList.err model.ldr thumbnail.png"
cmp save/model.ldr <(printf '\xEF\xBB\xBF' && "$LRUN" two.l | sed 's/$/\r/')
expect_same "$(python3 -c 'import json; print(json.load(open("save/.info"))["total_parts"])')" 2
"$LRUN" two.l -o again.io
cmp two.IO again.io

# A built program has Studio's numbers, and still runs.
printf '%s\n' 'def ask(n) { print at n, 0, 0, "so?" }' 'ask(random 1)' >ask.l
"$LRUN" ask.l >asked
expect_status 0 "$LRUN" build ask.l -o ask.io
expect_in err "Studio lacks the part 3070bp0w"
unpack ask.io
expect_in save/model.ldr ' 3069bpb851.dat'
expect_in save/model.ldr ' 64776.dat'
expect_not_in save/model.ldr 3069bp0l
expect_in save/CustomParts/3070bp0w.dat ' 3070b.dat'
"$LRUN" ask.io | cmp - asked
expect_status 0 "$LRUN" build ask.l -o ask.io --library full
expect_same "$(<err)" ""
unpack ask.io
expect_same "$(files)" ".info CustomParts/3070bp0w.dat CustomParts/s/s/tile.dat errorPartList.err model.ldr thumbnail.png"
"$LRUN" ask.io | cmp - asked

expect_status 0 "$LRUN" check ask.io -o marked.io
expect_status 0 "$LRUN" check marked.io
expect_status 0 "$LRUN" parts -o palette.io
unpack palette.io
expect_not_in save/model.ldr 64776p01
expect_status 0 "$LRUN" palette.io

# In a disguise a part's number carries a meaning of its own, so it stays.
for part in 3069bp0l 64776p01 3001; do echo "1 4 $place $part.dat"; done >three.ldr
echo 'print 7' >seven.l
expect_status 0 "$LRUN" disguise seven.l --as three.ldr -o seven.io
expect_in err "needs its TOKEN lines"
expect_same "$("$LRUN" seven.io --format text)" 7

# All of a model comes back.
echo 'for p in input { print at 0, 0, 0, p }' >copy.l
"$LRUN" copy.l --input "$ROOT/tests/ldraw/every-feature/main.mpd" -o copy.io
"$LRUN" copy.l --input "$ROOT/tests/ldraw/every-feature/main.mpd" -o copy.mpd
drawn() { "$LRUN" copy.l --input "$1" | tr "\\\\" / | grep -E '^([1-5]|0 (!:|!DATA|!COLOUR|!TEXMAP|!LEOCAD|BFC))'; }
expect_same "$(drawn copy.io)" "$(drawn copy.mpd)"

# A failure leaves the old save, and a save that is read is never overwritten.
echo 'print 1 / 0' >bad.l
expect_status 1 "$LRUN" bad.l -o two.IO
cmp two.IO again.io
expect_status 2 "$LRUN" ask.io -o ask.io
expect_status 2 "$LRUN" explain ask.io -o text.io
expect_in err "a Studio save needs a model"
