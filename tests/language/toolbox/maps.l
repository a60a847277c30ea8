m = dict("a", 1)
# run: 1
# error: true cannot be a key of a map
if args == 1 then m[true] = 1
# run: 2
# error: ["a": 1] cannot be a key
if args == 2 then print m[[1, [m]]]
# run: 3
# error: unset cannot be a key
if args == 3 then print m[unset()]
# run: 4
# error: cannot assign within item "b" of ["a": 1]: it has no such key
if args == 4 then m["b"][0] = 1
# run: 5
# error: cannot work out ["a": 1] + ["a": 1]: a map cannot be added
if args == 5 then print m + m
# run: 6
# error: cannot work out ["a": 1] < 1: ["a": 1] is not a number
if args == 6 then print m < 1
# run: 7
# error: ["a": 1] cannot be painted
if args == 7 then print m in 4
# run: 8
# error: maps would be nested deeper than the limit of 1,000
if args == 8 then for i in 2000 { m["a"] = m }
# run: 9
# error: maps would be nested deeper than the limit of 1,000
if args == 9 then for i in 2000 { m = [dict(1, m)] }

# run:
copy = m
m["b"] = m["b"] + 2
m["c"] = m["c"] + [3]
m["c"] = m["c"] + [4]
m["c"][0] = 5
print m  # out: a:1 b:2 c:5 4
print "was " + copy  # out: was a:1
print [m["z"] == null, len(m), not m, not dict()]  # out: true 3 false true

# A loop visits the keys that there were at its start.
for key in m { m = remove(m, "b"); m[key key] = 0; print key }
# out: a
# out: b
# out: c

# Keys that are == are one key.
m = dict()
for key in [1, 1.0, "1", "01.0", 0, -0.0, null, [], 2.5, "2.50", pow(2, 70), pow(2.0, 70), -pow(2, 70)] then m[key] = m[key] + 1
print values(m)  # out: 4 2 2 2 2 1
m = dict()
for key in [<3001>, <3001> in 4, move(<3001>, 1, 2, 3), 3001, [1, "a"], ["1", "a" in 4], [2], vec(2), 2] then m[key] = m[key] + 1
print values(m)  # out: 3 1 2 2 1

# A key is a value, and does not follow the variable it came from.
key = [1, 2]
m = dict(key, "here")
key[0] = 9
print [m[[1, 2]], has(m, key)]  # out: here false

print [dict(1, 2, 3, 4) == dict(3, "4", 1, 2), dict(1, null) == dict(2, null), dict(1, 2) == [1, 2]]  # out: true false false
print [dict(1, 2) == dict(1, 2, 3, 4), dict() == [], dict(1, 2) == true]  # out: false true true
