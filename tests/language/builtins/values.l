# run: 1
# error: what values is given must be a map, not "ab"
if args == 1 then print values("ab")

# run:
print values(dict("b", 1, "a", 2)) + [3]  # out: 1 2 3
