# run: 1
# error: what keys is given must be a map, not (1,)
if args == 1 then print keys([1])

# run:
print keys(dict("b", 1, "a", 2, 7, 3))  # out: b a 7
print len(keys(dict()))  # out: 0
# The first spelling of a key is the one kept.
print keys(dict("07", 1, 7, 2))  # out: 07
