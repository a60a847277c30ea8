# run: 1
# error: cannot unpack 3 items into 2 names: (1, 2, 3)
if args == 1 then print unpack([1, 2, 3], 2)
# run: 2
# error: cannot unpack 12 into 2 names
if args == 2 then print unpack(12, 2)
# run: 3
# error: cannot unpack [1: 2] into 2 names
if args == 3 then print unpack(dict(1, 2), 2)

# run:
print [unpack([1, 2], 2), unpack(vec(3), 1), unpack("ab", 2)]  # out: 1 2 3 ab
