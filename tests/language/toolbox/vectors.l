v = vec(1, 2, 3)
# run: 1
# error: cannot work out vec(1, 2, 3) + vec(1, 2): one has 3 items and the other 2
if args == 1 then print v + vec(1, 2)
# run: 2
# error: cannot work out vec(1, 2, 3) + (1, 2, 3): (1, 2, 3) is neither a number nor a vector
if args == 2 then print v + [1, 2, 3]
# run: 3
# error: cannot divide 2 by zero
if args == 3 then print v / vec(1, 0, 1)
# run: 4
# error: cannot work out vec(1, 2, 3) < vec(1, 2, 3)
if args == 4 then print v < v
# run: 5
# error: each item of a vector must be a number, not "a"
if args == 5 then v[0] = "a"
# run: 6
# error: each item of a vector must be a number, not (0,)
if args == 6 then for i in 2 { v[i] = [i] }

# run:
print [v + 1, 10 - v, v * v, -v]  # out: 2 3 4 9 8 7 1 4 9 -1 -2 -3
print [v / 2, v / 2.0, 7 % v, v * "2"]  # out: 0 1 1 0.5 1 1.5 0 1 1 2 4 6
print [abs(-v), floor(v / 2.0), round(v / 2.0), sqrt(v * v), cos(v * 180)]  # out: 1 2 3 0 1 1 1 1 2 1 2 3 -1 1 -1
for i in 2 then total = total + v
print total  # out: 2 4 6
print "at " + v  # out: at 1 2 3

# Otherwise it is like a list.
print [v == [1, 2, 3], [v] == [[1, 2, 3]], v == vec(1, 2), not vec(0), not vec([])]  # out: true true false false true
print [len(v), v[-1], max(v), find(v, 2), join(v, "-"), slice(v, 0, 2) * 2]  # out: 3 3 3 1 1-2-3 2 4
for n in vec(7) then print n  # out: 7
w = v
w[0] = "05"
w[3] = 4
w[-1] = w[-1] + 1
print w * 2 "-" v  # out: 10 4 6 10-1 2 3
