# run: 1
# error: what has looks in must be a map, not (1,)
if args == 1 then print has([1], 1)
# run: 2
# error: false cannot be a key
if args == 2 then print has(dict(), false)

# run:
m = dict("a", null, [1, 2], 0)
print [has(m, "a"), has(m, "b"), has(m, vec(1, 2)), has(dict(), 1)]  # out: true false true false
