# run: 1
# error: true cannot be a key of a map
if args == 1 then print dict(true, 1)

# run:
print dict("a", 1, "b", [2, 3])  # out: a:1 b:2 3
print len(dict())  # out: 0
# A key that comes again keeps its place, and takes the later value.
print dict("a", 1, "b", 2, "a", 3)  # out: a:3 b:2
