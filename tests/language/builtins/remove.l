other = 5
# run: 1
# error: what remove is given must be a map, not (1,)
if args == 1 then print remove([1], 0)
# run: 2
# error: what remove is given must be a map, not 5
if args == 2 then other = remove(other, 0)

# run:
m = dict("a", 1, "b", 2, "c", 3)
copy = m
m = remove(m, "a")
m = remove(m, "z")
print m  # out: b:2 c:3
print remove(copy, "b")  # out: a:1 c:3
print copy  # out: a:1 b:2 c:3
# A key that comes back goes to the end.
m["a"] = 4
print m  # out: b:2 c:3 a:4
nest = [m, m]
nest[0] = remove(nest[0], "c")
nest[1] = remove(nest[0], "b")
print nest  # out: b:2 a:4 a:4
def without(map, key) { return remove(map, key) }
print without(m, "b") "-" m  # out: c:3 a:4-b:2 c:3 a:4
