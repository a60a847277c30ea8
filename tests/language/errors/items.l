list = [1, 2]
word = "ab"
# run: 1
# error: the index 2 is out of range for (1, 2)
if args == 1 then print list[2]
# run: 2
# error: the index -3 is out of range for (1, 2)
if args == 2 then print list[-3]
# run: 3
# error: the index 2 is out of range for "ab"
if args == 3 then print word[2]
# run: 4
# error: an index must be a whole number, not 0.5
if args == 4 then print list[0.5]
# run: 5
# error: an index must be a number, not "a"
if args == 5 then print list["a"]
# run: 6
# error: 1 has no item 0
if args == 6 then print list[0][0]
# run: 7
# error: the index 3 is out of range for (1, 2)
# says: assigning to 2 appends
if args == 7 then list[3] = 0
# run: 8
# error: the index 2 is out of range for (1, 2)
if args == 8 then list[2][0] = 0
# run: 9
# error: cannot assign to item 0 of "ab"
if args == 9 then word[0] = "x"
# run: 10
# error: cannot assign to item 0 of unset
if args == 10 then unset[0] = 1
