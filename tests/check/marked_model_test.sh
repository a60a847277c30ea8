#!/usr/bin/env bash
# lrun check -o: a white copy of the model, with the mistakes in red.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/support/bricks.sh
source "$ROOT/tests/support/bricks.sh"

# marked STATUS FILE COLOURS: the blocks of the marked model, and the colour and name of each part.
marked() {
  expect_status "$1" "$LRUN" check "$2" -o marked.ldr
  expect_same "$(awk '$2 == "FILE" { print $3 ":" } $1 == 1 { sub(/\.dat$/, ""); print $2 "/" $15 }' marked.ldr | paste -sd ' ')" "$3"
}
as_shorthand() { bricks "$2" >p.ldr && marked "$1" p.ldr "$3"; }

# Nothing but colours changes, so it is still the same program.
{ echo '0 !LLANG TOKEN 3069bp01=3001' && bricks '<3001> 1 ; stop <3003>'; } >p.ldr
marked 0 p.ldr '15/3001 15/3005pt1 15/30260p01 15/3003'
expect_same "$(<marked.ldr)" "$(sed 's/^1 1 /1 15 /' p.ldr)"

as_shorthand 0 'print X ; 1 + 2' '15/3069bp01 4/3626bp02 4/3005pt1 4/3005pwl 4/3005pt2'
as_shorthand 0 'print 1 times 2 times 3' '15/3069bp01 15/3005pt1 4/3647 15/3005pt2 4/3647 15/3005pt3'
as_shorthand 1 'if true print' '15/2412b 15/2780 4/3069bp01'
as_shorthand 1 '<3680> true print' '4/3680 4/2780 15/3069bp01'
expect_status 1 "$LRUN" check - --format ldr <p.ldr
expect_same "$(<out)" "$(<marked.ldr)"

# A submodel's parts take its colour, so one that is at fault itself is red throughout.
as_shorthand 0 'main: @a ; a: print X' 'main: 15/a a: 16/3069bp01 4/3626bp02'
as_shorthand 1 'main: print @a ; a: print 1' 'main: 15/3069bp01 4/a a: 16/3069bp01 16/3005pt1'

# Other files are taken in, and keep apart from submodels of the same name.
mkdir lib
bricks 'other.ldr: @a ; a: print X' >lib/other.ldr
as_shorthand 0 'main: @lib/other.ldr @a ; a: print 1' \
  'main: 15/other.ldr 15/a a: 16/3069bp01 16/3005pt1 other.ldr: 16/a-2 a-2: 16/3069bp01 4/3626bp02'

# A red brick stands in for what no editor could show.
as_shorthand 0 'main: @a ; a: if args then @a' 'main: 15/a a: 16/2412b 16/3626ap01 16/30258p02 4/3005'
as_shorthand 1 'print @missing' '15/3069bp01 4/3005'
{ bricks print && echo '1 4 0 0 3001.dat'; } >p.ldr
marked 1 p.ldr '15/3069bp01 4/3005'

# A Studio save, with custom parts: a printed one keeps its print, and one of fixed colour gives that up.
mkdir CustomParts
bricks '<printed> <fixed> print X' | sed 's/$/\r/' >model.ldr
printf '0 Printed\n3 16 0 0 0 1 0 0 0 1 0\n3 2 0 0 0 2 0 0 0 2 0\n' >CustomParts/printed.dat
printf '0 Fixed\n3 2 0 0 0 3 0 0 0 3 0\n' >CustomParts/fixed.dat
zip -qr save.io model.ldr CustomParts/printed.dat CustomParts/fixed.dat
marked 0 save.io 'save.io: 15/printed 15/fixed 15/3069bp01 4/3626bp02 printed.dat: fixed.dat:'
expect_same "$(grep '^3 ' marked.ldr)" $'3 16 0 0 0 1 0 0 0 1 0\n3 2 0 0 0 2 0 0 0 2 0\n3 16 0 0 0 3 0 0 0 3 0'

# The report and the model in one call.
bricks 'print X' >p.ldr
expect_status 0 "$LRUN" check p.ldr --format json -o both.ldr
expect_in out '"never-assigned"'
expect_in both.ldr '1 4 0 0 0'

# Nothing is overwritten where there is nothing to mark, and a file of the program never is.
echo kept >marked.ldr
echo 'print 1' >p.l
expect_status 2 "$LRUN" check p.l -o marked.ldr
expect_in err 'no bricks to mark'
echo 'print (' >p.l
expect_status 1 "$LRUN" check p.l -o marked.ldr
expect_status 2 "$LRUN" check missing.ldr -o marked.ldr
expect_same "$(<marked.ldr)" kept
for program in 'print 1 ; stop @marked.ldr' 'if ; @marked.ldr'; do
  bricks 'print 2' >marked.ldr
  bricks "$program" >p.ldr
  expect_status 2 "$LRUN" check p.ldr -o marked.ldr
  expect_same "$(<marked.ldr)" "$(bricks 'print 2')"
done
