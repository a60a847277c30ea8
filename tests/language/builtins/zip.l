# run: 1
# error: each value of zip must be a list or a text, not 2
if args == 1 then print zip([1], 2)

# run:
pairs = zip([1, 2, 3], "ab")
print len(pairs) "-" pairs[1]  # out: 2-2 b
print zip([1], vec(2), [3])[0]  # out: 1 2 3
print len(zip([], [1]))  # out: 0
