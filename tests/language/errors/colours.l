# run: 1
# error: -1 is no colour
if args == 1 then print <3001> in -1
# run: 2
# error: 67108864 is no colour
if args == 2 then print <3001> in 0x4000000
# run: 3
# error: no colour is called "dark blu"
# says: did you mean "dark blue"?
if args == 3 then print <3001> in "dark blu"
# run: 4
# error: a colour must be a whole number, not 1.5
if args == 4 then print <3001> in 1.5
