#!/usr/bin/env bash
# How a call is read, and what a wrong one is told.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

echo 'print args' >echo.l

# echoes TEXT WORD...
echoes() {
  expect_status 0 "$LRUN" --format text "${@:2}"
  expect_same "$(<out)" "$1"
}

# refuses MESSAGE WORD...
refuses() {
  expect_status 2 "$LRUN" "${@:2}"
  expect_same "$(head -n 1 err)" "$1"
  expect_same "$(<out)" ""
}

echoes "a b" echo.l a --seed -1 b
echoes "-5 -.5" echo.l -5 -.5
echoes "--vars -o" echo.l -- --vars -o
echoes "check" echo.l check
echoes "a b" --arguments " a  b " echo.l
echoes "-5 3" echo.l --arguments "-5 3"
echoes "" echo.l --arguments=
echoes "piped" - piped <echo.l
echoes "dash" echo.l dash -o -

expect_status 0 "$LRUN" --version
[[ $(<out) =~ ^lrun\ [0-9]+\.[0-9]+\.[0-9]+$ ]] || fail "no version: $(<out)"
expect_status 0 "$LRUN" check -h
expect_in out "  -o, --output FILE      put the result"

refuses "lrun: error: no program was named"
refuses "lrun: error: there is no option --var" echo.l --var
expect_in err "did you mean --vars?"
refuses "lrun: error: there is no option --=x" echo.l --=x
refuses 'lrun: error: --format cannot be "xml"' echo.l --format xml
refuses 'lrun: error: --color cannot be "red"' echo.l --color red
refuses 'lrun: error: --max-steps cannot be "-1"' echo.l --max-steps -1
refuses 'lrun: error: --max-parts cannot be "1e3"' echo.l --max-parts 1e3
refuses 'lrun: error: --max-memory cannot be "5X"' echo.l --max-memory 5X
refuses 'lrun: error: --max-memory cannot be "99999999999T"' echo.l --max-memory 99999999999T
refuses "lrun: error: the required argument for option '--seed' is missing" echo.l --seed
refuses "lrun: error: --output needs a value, but is followed by --vars" echo.l -o --vars
refuses "lrun: error: the name of a file is empty" echo.l -o ""
refuses "lrun: error: the arguments are given twice" echo.l a --arguments b
refuses "lrun: error: --trace is no option of lrun explain" explain echo.l --trace
refuses 'lrun: error: lrun explain has no use for "more"' explain echo.l more
refuses "lrun: error: disguise needs a model" disguise echo.l
refuses "lrun: error: standard input can stand for only one file" - --input -
refuses "lrun: error: a picture needs a model, and this call gives text" explain echo.l -o text.png
refuses "lrun: error: --view needs a model, and this call gives text" echo.l --view --format json
refuses "lrun: error: chekc is no file and no command" chekc echo.l
expect_in err "did you mean lrun check?"
refuses "lrun: error: run is no file and no command" run echo.l
refuses "gone.ldr: error: cannot read this file: No such file or directory" gone.ldr
refuses "gone: error: cannot look for submodels in this folder: No such file or directory" echo.l -I gone

# The name after -o says what to write, unless --format does.
expect_status 0 "$LRUN" echo.l a -o parts.JSON
expect_in parts.JSON '{"version":1,"parts":['
expect_status 0 "$LRUN" check echo.l -o report.json
expect_in report.json '"diagnostics": []'
expect_status 0 "$LRUN" echo.l a -o said.json --format text
expect_same "$(<said.json)" a
refuses "lrun: error: lrun build does not write JSON" build echo.l -o bricks.json
refuses "lrun: error: lrun does not write .jpg files" echo.l -o picture.jpg
refuses "lrun: error: lrun does not write .stl files" echo.l -o model.stl

# Programs chain through --input, whose parts count against --max-parts.
echo 'print len(input)' >count.l
"$LRUN" echo.l abc >three.ldr
echoes 3 count.l --input - --max-parts 3 <three.ldr
expect_status 1 "$LRUN" count.l --input three.ldr --max-parts 2
expect_in err "--max-parts"
