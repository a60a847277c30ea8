#!/usr/bin/env bash
# What a parts library adds: sizes, titles to search, and warnings of parts that do not exist.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/support/library.sh
source "$ROOT/tests/support/library.sh"

# The post's arm takes a second stud, and its own stud stays on the grid.
printf '%s\n' 'print size(<9001>) "/" size(turn(<9001>, 90))' 'put(<9001>, 0, 0, 0)' >post.l
expect_status 0 with_library "$LRUN" post.l --format text
expect_same "$(<out)" $'1 6 2/2 6 1\n@10,-48,30 <9001>'
expect_status 1 "$LRUN" post.l
expect_in err 'size does not know how large <9001> is'

made_up_part 9007 Jumper '4 16 -20 0 -10 20 0 -10 20 8 10 -20 8 10' '1 16 0 0 0 1 0 0 0 1 0 0 0 1 stud2.dat'
expect_same "$(echo 'print size(<9007>)' | with_library "$LRUN" - --format text)" '2 1 1'

for words in 2x4 4x2 '2 x 4' 'BRICK 2x4'; do
  expect_status 0 "$LRUN" parts "$words"
  expect_in out '3001        Brick 2 x 4'
  expect_not_in out '12 x 24'
done
expect_status 0 "$LRUN" parts 'slope 45'
expect_in out '3039        Slope Brick 45 2 x 2'
expect_not_in out 'Slope Brick 33'
expect_status 0 "$LRUN" parts 3710
expect_in out 'Plate 1 x 4'
expect_status 2 "$LRUN" parts 'post arm'
expect_status 0 with_library "$LRUN" parts 'post arm'
expect_in out '9001        Post 1 x 1 with Arm'

printf '%s\n' 'for i in 3 { print <9001> <9002> <3001> in 600 }' 'print <3001> in (599 + i)' 'if false then print "a" in "yelow"' >odd.l
expect_status 0 with_library "$LRUN" odd.l
expect_same "$(grep -o 'warning: .*' err)" 'warning: the parts library has no part 9002
warning: LDraw defines no colour 600
warning: LDraw defines no colour 601'
expect_status 0 with_library "$LRUN" check odd.l
expect_same "$(grep 'warning: ' err)" 'odd.l:1:27: warning: the parts library has no part 9002
odd.l:1:44: warning: LDraw defines no colour 600
odd.l:3:28: warning: no colour is called "yelow"'
expect_status 0 "$LRUN" check odd.l
expect_not_in err 'no part'
echo 'print ["a" in "#ff8000", "a" in "#f80", "a" in "#ff80zz"]' >web.l
expect_status 0 "$LRUN" check web.l
expect_same "$(grep 'warning: ' err)" 'web.l:1:48: warning: "#ff80zz" is no web colour'

# A program in bricks is checked, but runs as it always has.
"$LRUN" build odd.l -o odd.ldr
expect_status 0 with_library "$LRUN" odd.ldr
expect_same "$(<err)" ""
expect_status 0 with_library "$LRUN" check odd.ldr
expect_in err 'no part 9002'

# A word that names a token's part finds real parts too, but a token's meaning does not.
made_up_part 9010 'Glass for Window'
made_up_part 9011 'Window 1 x 2 x 2 with Sill'
expect_status 0 with_library "$LRUN" parts window
expect_in out 60592
expect_same "$(grep -o '^901[01]' out | xargs)" '9011 9010'
expect_status 0 with_library "$LRUN" parts for
expect_not_in out 9010

# A library may be cut down without saying so: an official part that it lacks exists all the same.
echo 'print <2540>' >official.l
expect_status 0 with_library "$LRUN" official.l -o official.ldr
expect_same "$(<err)" ""
expect_status 0 with_library "$LRUN" inspect official.ldr
expect_not_in out Unknown

# Glass and a door take no room beside their frame's, in whichever order, and need no library. Outside it they do.
echo 'door = move(<60623>, -32, 0, 5); print size([<60601>, <60592>]); print size(turn([<60596>, door], 90))' >frames.l
expect_same "$("$LRUN" frames.l --format text)" $'2 6 1\n1 18 4'
echo 'print size([<60592>, move(<60592>, 40, 0, 0)])' >frames.l
expect_same "$("$LRUN" frames.l --format text)" '4 6 1'
echo 'print size([<60592>, move(<60601>, 40, 0, 0)])' >frames.l
expect_status 1 "$LRUN" frames.l
expect_in err 'does not know how large <60601> is'
