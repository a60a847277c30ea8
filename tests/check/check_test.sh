#!/usr/bin/env bash
# Each warning of lrun check, beside the right programs that come closest to it.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/support/bricks.sh
source "$ROOT/tests/support/bricks.sh"

# finds CODES FILE: the JSON form lists just these codes, and the status goes with them.
finds() {
  expect_status "$([[ " $1 " == *' error '* ]] && echo 1 || echo 0)" "$LRUN" check --format json "$2"
  expect_same "$(sed -n 's/^ *"code": "\(.*\)",$/\1/p' out | paste -sd ' ')" "$1"
  expect_same "$(<err)" ""
}
in_bricks() { bricks "$2" >p.ldr && finds "$1" p.ldr; }
in_text() { echo "$2" >p.l && finds "$1" p.l; }

# says FILE: the whole of what lrun check says of it is on standard input.
says() {
  local wanted
  wanted=$(cat)
  expect_status "$([[ $wanted == *': error: '* ]] && echo 1 || echo 0)" "$LRUN" check "$1"
  expect_same "$(<err)" "$wanted"
  expect_same "$(<out)" ""
}

# A head that no step sets.
in_bricks never-assigned 'X = 1 ; print Y ; print Y'
says p.ldr <<'END'
p.ldr:6: warning: head 3626bp03 is read but never assigned
  in step 2:  print  head 3626bp03
                     ^^^^^^^^^^^^^
  help: assign it with the clip (4085c), or use the head that was meant: each face is a variable of its own
END
in_bricks never-assigned 'toolbox ; call F ( )'
expect_in out 'is called but never defined'
in_text never-assigned 'height = 1; print hieght'
says p.l <<'END'
p.l:1:19: warning: "hieght" is read but never assigned
  height = 1; print hieght
                    ^^^^^^
  help: did you mean "height"?
END
in_text mistaken-name 'print True'
in_bricks '' 'print args'
in_bricks '' 'main: @set ; print X ; set: X = 1'
in_bricks '' 'main: toolbox ; def F X @body ; for Y 3 print call F ( Y ) ; body: X + 1'
in_bricks '' 'print 1 ; stop ; print X'
bricks 'X = 1' >set.ldr
in_bricks '' '@set.ldr ; print X'

# A loop that nothing in it can end.
in_bricks endless-loop 'X = 3 ; while X print X ; X = X - 1'
says p.ldr <<'END'
p.ldr:5: warning: nothing in this loop changes its condition, so once it starts it never ends
  in step 2:  while  head 3626bp02  print  head 3626bp02
              ^^^^^
  help: change head 3626bp02 inside the loop; to repeat several steps, make them a submodel
END
in_bricks '' 'main: X = 3 ; while X @a ; a: @b ; b: X = X - 1'
in_bricks '' 'while true if args then stop'
in_text endless-loop 'while true { print 1 }'
in_text endless-loop 'def f() { print 1 }; n = 1; while n { f() }'
in_text "endless-loop lost-result" 'def f() { n = 0; return n }; n = 1; while n { f() }'
in_text endless-loop 'n = 1; while n { for i in 3 { break } }'
in_text endless-loop 'n = 1; while n { continue }'
in_text endless-loop 'n = 1; while n { print do { return 1 } }'
in_text endless-loop 'def f() { global n; n = 0 }; def g() { print 1 }; n = 1; while n { g() }'
in_text '' 'while true { if args then break }'
in_text '' 'def f() { while true { for i in 3 { return i } } }; print f()'
in_text '' 'submodel out { break }; while true { run out }'
in_text '' 'def quit() { stop }; while true { quit() }'
in_text '' 'while true { fail("enough") }'
in_text '' 'n = 1; def key(x) { global n; n = 0 }; while n { print sort([1, 2], key) }'
in_text '' 'while random 6 { print 1 }'
in_text '' 'xs = [1]; while xs[0] { xs[0] = 0 }'
in_text '' 'n = 1; def f() { global n; n = 0 }; def g() { f(); g() }; while n { g() }'
in_text '' 'n = 1; def f() { global n; n = 0 }; def apply(h) { h() }; while n { apply(f) }'
in_text '' 'n = 1; def f() { global n; n = 0 }; g = f; while n { g() }'
in_text '' 'n = 1; def more() { return n }; while more() { n = 0 }'
in_text '' 'n = 3; def next() { global n; n = n - 1; return n }; while next() { print 1 }'

# Values and operators, but no command.
in_bricks does-nothing 'print 1 ; + 2'
says p.ldr <<'END'
p.ldr:4: warning: this step holds values but no command, so it does nothing
  in step 2:  +  2
              ^
  help: to print them, put the envelope (3069bp01) first; if they finish the step before, move them there
END
in_bricks does-nothing 'X = 1 ; X <3001> 2'
in_bricks does-nothing 'main: @both ; print @both ; both: 1 + 2'
in_bricks '' 'print 1 ; <3001> <3003> ; <3001> true true null ; X <3901> ; "a" <3001> <3001>'
in_bricks '' 'main: if true then @pass ; pass: null'
in_bricks '' 'toolbox 1 ; print 2 times 3'

# The toolbox was forgotten: one warning for the file.
in_bricks no-toolbox 'toolbox print 2 ; print 2 times 3 ; print 4 times 5'
says p.ldr <<'END'
p.ldr:7: warning: the part 3647 means "*" only in a file with a toolbox; here it is an ordinary part
  in step 2:  print  2  <3647>  3
                        ^^^^^^
  note: the toolbox at p.ldr:1, step 1 does not count, since it is not alone
  help: put the toolbox (98368) alone in a step of this file's main model
END
for step in 'print random 6' 'print input' 'print <3001> paint 4' 'print ( 1 comma 2 )' 'call "step" ( )' \
  'print "a" <3004p90> "b"' 'print 1 <3070bpuf> 5'; do
  in_bricks no-toolbox "$step"
  in_bricks '' "toolbox ; $step"
done
in_bricks 'no-toolbox error' 'for X 3 print X'
bricks 'print 2 times 3' >other.ldr
in_bricks no-toolbox 'toolbox ; @other.ldr'
expect_in out '"file": "other.ldr"'
in_bricks '' 'print times ; print "a" comma "b" ; print "hi" <3070bp0x> ; break print 1 ; comma times ; for X = 1'

# A near miss. Where it spoils a step, a plain run says so too.
in_bricks near-miss 'X <6019> 1'
expect_status 0 "$LRUN" p.ldr
expect_in err 'swap the part 6019 for the clip (4085c)'
in_bricks near-miss 'X == 1'
expect_in out 'swap the brick with a clip for the clip (4085c)'
for step in '<61252> X 1' 'print 1 ; X <4081b> <3001>' '<3069bp0c> "hi"' 'print 1 ; <3570p01>' 'print 1 ; <98368p01>' 'print 1 <3070bp02>' \
  'toolbox ; print 2 <3648b> 3' 'if <3673> then print 1'; do
  in_bricks near-miss "$step"
done
while IFS='|' read -r step advice; do
  in_bricks error "$step"
  expect_status 1 "$LRUN" p.ldr
  expect_in err "help: swap the part $advice"
done <<'END'
if true then X <6019> 1|6019 for the clip (4085c)
while X < 3 X <6019> X + 1|6019 for the clip (4085c)
if X <6019> 1 then print 1|6019 for the brick with a clip (60475b)
if X <3044b> 1 then print 1|3044b for the large double slope (3043), which means ">", or for the small double slope
if true <30258p01> print 1|30258p01 for the turn-arrow road sign (30258p02)
<3680> X < 3 print X|3680 for the turntable (3680c02)
<2877> X then print X|2877 for the grille (2412b)
if true then <30260>|30260 for the stop sign (30260p01)
END
in_bricks '' 'X = <6019> ; print X <6019> 1 <3044b> 2 ; <3680> <2877> X = 1 ; <3069b> print 1 ; <6019> ; print 2 <3648b> 3'
in_bricks '' 'X = 1 ; if X <6019> == 1 <30258> then print 1 ; <3069b> true <3001> <3001>'
{ echo '0 !LLANG TOKEN 4085c=6019' && bricks 'X <6019> 1'; } >p.ldr
finds '' p.ldr

# A part map adds near misses, and the advice follows it.
echo '{"near_misses": {"print": ["3001"]}, "tokens": {"print": {"name": "horn", "parts": ["3003"]}}}' >map.json
bricks '<3001> 1' >p.ldr
expect_status 0 "$LRUN" check p.ldr --partmap map.json
expect_in err 'swap the part 3001 for the horn (3003)'
echo '{"near_misses": {"prnit": ["3001"]}}' >map.json
expect_status 2 "$LRUN" check p.ldr --partmap map.json
expect_in err near_misses.prnit

# Setting an item makes no list.
in_text never-assigned 'grid[0] = 1'
in_text '' 'grid = []; grid[0] = 1'

# A submodel that contains itself.
in_bricks contains-itself 'main: X = 3 ; @a ; a: X = X - 1 ; @b ; b: if X then @a'
expect_in out 'the submodel \"a\" contains itself'
in_bricks '' 'main: @a @a ; @b ; a: @b ; b: print 1'
in_text '' 'def f(n) { if n then f(n - 1) }; f(3)'

# Errors and warnings come together, in the order of their lines, and nothing runs.
in_bricks 'does-nothing error near-miss error' '1 ; if true print 1 ; X <6019> 1 ; print 1 print 2'
in_text error 'print (1'
in_text '' 'print 1 / 0'
for example in "$ROOT"/examples/*; do finds '' "$example"; done

# The JSON form, whole. A span counts characters, not bytes.
in_text never-assigned 'print "é" x'
expect_same "$(python3 -c 'import json; print(json.dumps(json.load(open("out"))))')" \
  '{"version": 1, "diagnostics": [{"severity": "warning", "code": "never-assigned", "message": "\"x\" is read but never assigned", "help": "give it a value first, or put it in quotes if it is text", "notes": [], "file": "p.l", "line": 1, "column": 11, "submodel": null, "step": null, "excerpt": "print \"\u00e9\" x", "span": [10, 11]}]}'
in_bricks error 'main: @a ; a: print 1 ; if true print 1'
expect_in out '"submodel": "a"'
expect_in out '"step": 2'
expect_status 2 "$LRUN" check --format json $'missing\xff.ldr'
python3 -c 'import json; assert json.load(open("out"))["diagnostics"][0]["severity"] == "error"'
expect_status 1 "$LRUN" check --format json p.ldr -o report.json
expect_in report.json '"version": 1'

# Warnings of one kind are capped.
for count in 100 101; do
  for ((step = 0; step < count; step++)); do bricks '1 ;'; done >p.ldr
  expect_status 0 "$LRUN" check p.ldr
  expect_same "$(grep -c warning: err) $(grep -c '1 more warning of this kind' err)" "100 $((count - 100))"
done
