list = [1, 2, 3]
# run: 1
# error: the index -4 is out of range for (1, 2, 3)
if args == 1 then print list[-4]
# run: 2
# error: the index -4 is out of range
if args == 2 then list[-4] = 0
# run: 3
# error: the index -9223372036854775808 is out of range
if args == 3 then print list[-9223372036854775808]
# run: 4
# error: the index -1 is out of range for ()
if args == 4 then { none = []; none[-1] = 0 }

# run:
for i in 3 then list[-1 - i] = list[-1 - i] * 10
print [list[-1], list[-3], "abc"[-1], list["-2"], list[-1.0]]  # out: 30 10 c 20 30
rows = [[1], [2]]
rows[-1][-1] = 5
rows[-2] = rows[-2] + [7]
print rows  # out: 1 7 5
