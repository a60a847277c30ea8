#!/usr/bin/env bash
# lrun parts: the list, its search and the palette.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/support/library.sh
source "$ROOT/tests/support/library.sh"

# meanings ARGUMENT...: the first column of the table.
meanings() { "$LRUN" parts "$@" | awk -F '  +' 'NF == 4 && $1 != "Means" { print $1 }' | paste -sd ,; }
remark() { "$LRUN" parts "$@" | sed -n 1p; }
# listed FILE KEY: the parts that a section of a built-in part map lists, each list on a line.
listed() {
  python3 -c 'import json, sys
for entry in json.load(open(sys.argv[1], encoding="utf-8")).get(sys.argv[2], {}).values():
    print(*(entry["parts"] if "parts" in entry else entry))' "$ROOT/partmaps/$1.json" "$2"
}

expect_same "$("$LRUN" parts turntable)" 'Means  Part       Does                           Numbers
while  turntable  loops while a condition holds  3680c02 3680c01'
while IFS='|' read -r word expected; do
  expect_same "$(meanings "$word")" "$expected"
done <<'END'
WHILE|while
envelope|print,print at
print-at|print at
assign|=
=|=
multiply|*
loop|while,for,break,continue
variable|head
or|or
5|5
Ä|ä
4085D.DAT|=
bl_3069bpb0851.dat|print at
3005-a|a
3069|print,print at
6019|=,==
3001|
END

expect_same "$(remark 60897)" '60897 means "=".'
expect_same "$(remark 3647)" '3647 means "*" in a file with a toolbox.'
expect_same "$(remark 3626cpx99)" '3626cpx99 is a head: a variable of its own.'
expect_same "$(remark 3626bp01)" '3626bp01 is the smiley: a head that starts out holding the arguments.'
expect_same "$(remark 3901)" '3901 is dress: a head may wear it anywhere in its step.'
expect_same "$(remark 3001)" '3001 is an ordinary part: it stands for itself, or is decoration.'
expect_status 2 "$LRUN" parts turntabel
expect_same "$(<err)" $'lrun: error: no token is called "turntabel"\n  help: did you mean "turntable"?'
expect_status 0 "$LRUN" parts $'30\e[2J.dat'
expect_not_in out $'\e'

echo '{"tokens": {"while": {"name": "Carousel", "parts": ["3001"]}}, "ordinary": ["3680c02"]}' >map.json
expect_same "$("$LRUN" parts carousel --partmap map.json | awk 'END { print $1, $2, $(NF - 1), $NF }')" 'while Carousel 3001 3680c01'
expect_same "$(remark 3001 --partmap map.json)" '3001 means "while".'
expect_status 0 "$LRUN" parts --partmap map.json -o mapped.ldr
expect_in mapped.ldr ' 3001.dat'
expect_not_in mapped.ldr 3680c02

# The list has every number of every token, and the palette one part for each, once.
"$LRUN" parts >list
expect_status 0 "$LRUN" parts -o palette.ldr
{ listed core tokens && listed core characters && listed toolbox tokens && listed toolbox toolbox_characters; } >lists
while read -r first others; do
  expect_in list "  $first${others:+ $others}"
  expect_same "$(grep -c " $first.dat$" palette.ldr)" 1
done <lists
expect_same "$(grep -c ' 3626' palette.ldr)" 13
expect_same "$(grep -c '^1 ' palette.ldr)" "$(($(wc -l <lists) + 13))"
expect_same "$(awk '$1 == 1 { print $3, $4, $5 }' palette.ldr | sort | uniq -d)" ""
expect_status 0 "$LRUN" palette.ldr --format text
expect_same "$(cat out err)" ""
expect_status 0 "$LRUN" parts digit -o digits.ldr
expect_same "$(grep -c ' 3005pt[0-9].dat' digits.ldr) $(grep -c '^1 ' digits.ldr)" '10 11'

# A near miss that meant something in core L would never be reported.
for part in $(listed near-misses near_misses | tr ' ' '\n' | sort -u); do
  [[ $(remark "$part") == *@('It is easily taken for:'|'in a file with a toolbox.') ]] || fail "$(remark "$part")"
done

expect_status 0 "$LRUN" parts 3069pb0851
expect_in out "3069pb0851 is BrickLink's number for 3069bpb0851"
expect_in out "stamped envelope"
expect_status 0 "$LRUN" parts window
expect_in err "only common parts were searched"
expect_status 0 "$LRUN" parts 2x4
expect_not_in out "ordinary part"
