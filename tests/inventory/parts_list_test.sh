#!/usr/bin/env bash
# What a model takes, where that is not what it shows: embedded copies, LPub's ranges and flexible parts.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/support/library.sh
source "$ROOT/tests/support/library.sh"
# shellcheck source=tests/support/lots.sh
source "$ROOT/tests/support/lots.sh"

# model LINE...: writes model.ldr. A line that starts with a colour and a name is a part; any other is a command.
model() {
  local line
  for line in "$@"; do
    if [[ $line == [0-9]* ]]; then echo "1 ${line%% *} 0 0 0 1 0 0 0 1 0 0 0 1 ${line#* }"; else echo "0 $line"; fi
  done >model.ldr
}
# takes LOTS LINE...
takes() {
  model "${@:2}"
  expect_same "$(lots model.ldr)" "$1"
}

# embedded NAME HEADER: the wanted list of a model with that block, and one 2540 from the library.
embedded() {
  model 'FILE main.ldr' "0 $1" '0 2540.dat' "FILE $1" Title "$2"
  echo '3 16 0 0 0 1 0 0 0 1 0' >>model.ldr
  "$LRUN" inventory model.ldr --format bricklink 2>err | wanted /dev/stdin
}
for header in '!LDRAW_ORG Part UPDATE 2020-01' '!LDRAW_ORG Unofficial_Part' 'Unofficial Part'; do
  for name in '6285 - 2540.dat' '6285-1 - 2540.DAT' 2540.dat; do
    expect_same "$(embedded "$name" "$header")$(<err)" 2540/11/2
  done
done
expect_same "$(embedded '6285 - 2540.dat' '// no header')" 2540/11/1
for name in '6285 - 2540_bent.dat' 'my - 2540.dat' '2540 - sail.dat'; do
  expect_same "$(embedded "$name" '!LDRAW_ORG Unofficial_Part')" 2540/11/1
  expect_in err "the model's own part"
done

for begin in '!LPUB PLI' 'LPUB PLI' '!lpub part' '!LPUB BOM' PLIST; do
  takes 3001/4/1 "$begin BEGIN IGN" '4 3003.dat' '4 3001.dat' "$begin END" '4 3001.dat'
  expect_same "$(remarks | cut -d : -f 1)" $'1 3001 Red the model tells LPub to ignore it\n1 3003 Red the model tells LPub to ignore it'
done
# A submodel is ignored only where it stands in the range.
takes 3003/1/1 'FILE main.ldr' '!LPUB PLI BEGIN IGN' '4 sub.ldr' '!LPUB PLI END' '1 sub.ldr' 'FILE sub.ldr' '16 3003.dat'
# A part that is shown above its place, and then in it.
takes 3001/4/1 'BUFEXCHG A STORE' '4 3001.dat' STEP 'BUFEXCHG A RETRIEVE' '!LPUB PLI BEGIN IGN' '4 3001.dat' '!LPUB PLI END'
# A range in another file.
model '!LPUB PLI BEGIN IGN' '4 3003.dat' '!LPUB PLI END' '4 3004.dat' && mv model.ldr other.ldr
takes 3004/4/1 '4 other.ldr'

halves=('1 4254.dat' '4 4255.dat' '!LPUB PLI END')
takes 76537/14/1 '!LPUB PLI BEGIN SUB 76537.dat 14' "${halves[@]}"
takes 76537/1/1 '!LPUB PLI BEGIN SUB 76537' "${halves[@]}"
takes '3003/2/1 3004/2/1' 'FILE main.ldr' '!LPUB PLI BEGIN SUB two parts.ldr 2' "${halves[@]}" \
  'FILE two parts.ldr' '16 3003.dat' '16 3004.dat'
takes '4254/1/1 4255/4/1' '!LPUB PLI BEGIN SUB gone.ldr' "${halves[@]}"
expect_in err 'model.ldr:1: warning: cannot find the substitute "gone.ldr"'
takes '3001/4/1 3003/4/1' 'FILE main.ldr' '4 sub.ldr' '4 3001.dat' 'FILE sub.ldr' '4 3003.dat' '!LPUB PLI BEGIN IGN' '4 3004.dat'
expect_in err 'model.ldr:6: warning: this range has no end'

takes '3001/4/1 lsynth:pneumatic_hose/1/1' 'SYNTH BEGIN PNEUMATIC_HOSE 1' '4 LS01.dat' '4 LS01.dat' \
  'SYNTH SYNTHESIZED BEGIN' '1 LS20.dat' '1 LS21.dat' '1 LS21.dat' 'SYNTH SYNTHESIZED END' 'SYNTH END' '4 3001.dat'
expect_status 0 "$LRUN" inventory model.ldr --format bricklink
expect_same "$(remarks)" '1 lsynth:pneumatic_hose Blue a flexible part that is drawn without its number'
takes 3711/0/2 'SYNTH BEGIN CHAIN 0' '7 3648.dat' 'SYNTH SYNTHESIZED BEGIN' '0 3711.dat' '0 3711.dat' \
  'SYNTH SYNTHESIZED END' 'SYNTH END'
takes 76537/14/1 '!LPUB PLI BEGIN SUB 76537.dat 14' 'SYNTH BEGIN RIBBED_HOSE 1' '1 LS01.dat' 'SYNTH END' '!LPUB PLI END'
takes mlcad:flexhose/7/1 'MLCAD FLEXHOSE 7 0 0 0' 'MLCAD SKIP_BEGIN' '7 754.dat' '7 754.dat' 'MLCAD SKIP_END'

# A fault is reported on the file's own line.
model '!LPUB PLI BEGIN SUB 76537.dat 14' "${halves[@]}"
echo '1 4 0 0' >>model.ldr
expect_status 0 "$LRUN" inventory model.ldr
expect_in err 'model.ldr:5: warning: this part line has too few fields'
