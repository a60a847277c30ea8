# run: 1
# error: each item of a sum must be a number, not "a"
if args == 1 then print sum([1, "a"])
# run: 2
# error: what sum is given must be a list, not [1: 2]
if args == 2 then print sum(dict(1, 2))

# run:
print [sum([1, 2, "3"]), sum([]), sum(vec(0.5, 1)), sum([true, false, true])]  # out: 6 0 1.5 2
print sum([9223372036854775807, 1])  # out: 9223372036854775808
print sum([vec(1, 2), vec(10, 20)])  # out: 11 22
