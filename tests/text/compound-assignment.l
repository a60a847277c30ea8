n = 7
n += 3; n *= 1 + 1; n -= 4 - 1; n /= 2; n %= 5
print n  # out: 3
word = "a"
word += "b" 1
print word  # out: ab1
list = [1]
list += [2]
grid = [list, list]
grid[1][-1] *= 10
print grid  # out: 1 2 1 20

# Each index is worked out once, from left to right, and before the value.
i = 0
def next() { global i; i += 1; print "next"; return i }
grid[i][next()] += next()
# out: next
# out: next
print grid  # out: 1 4 1 20

count = [:]
for x in [1, 2, 1] then count[x, 0] += 1
print count[1, 0] count[2, 0]  # out: 21

# The temporary of one call is not that of the next.
marks = fill(4, 0)
def mark(depth) {
  if depth > 0 then marks[abs(depth)] += mark(depth - 1) + 1
  return depth
}
mark(3)
print marks  # out: 0 1 2 3
