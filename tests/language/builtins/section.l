# run: 1
# error: the step of a slice cannot be 0
if args == 1 then section([1], null, null, 0)
# run: 2
# error: the end of a slice must be a whole number, not 0.5
if args == 2 then section([1], 0.5, null)

# run:
print section([1, 2, 3], 1, 99)  # out: 2 3
print section("brick", -pow(2, 70), -1)  # out: bric
print len(section([1, 2, 3], 2, 1))  # out: 0
print section("brick", null, null, -2)  # out: kib
print section(vec(1, 2, 3), null, null, 2) * 2  # out: 2 6
