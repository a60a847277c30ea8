# run: 1
# error: dot needs two vectors of the same length, not vec(1) and vec(1, 2)
if args == 1 then print dot(vec(1), vec(1, 2))
# run: 2
# error: dot's a must be a vector, not 1
if args == 2 then print dot(1, vec(1))

# run:
print [dot(vec(1, 2, 3), [4, -5, 6]), dot(vec(0.5), vec(3)), dot([], [])]  # out: 12 1.5 0
print dot(vec(pow(2, 40)), vec(pow(2, 40)))  # out: 1208925819614629174706176
