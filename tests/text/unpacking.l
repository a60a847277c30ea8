a, b, c = 1, 2, 3
a, b, c = b, c, a
print a b c  # out: 231
x, y = "hi"
print y x  # out: ih
(p, q), [r, s] = [[1, 2], vec(3, 4)]
print p q r s  # out: 1234

# Values are worked out first, and then stored from left to right.
list = [5, 6, 7]
list[0], list[2] = list[2], list[0]
i = 0
i, list[i] = 1, 9
list[2], list[2] = 1, 2
print list  # out: 7 9 2
def say(n) { print n; return n }
a, b = say(1), say(2)
# out: 1
# out: 2

def fibonacci(n) {
  if n == 0 then return 0, 1
  low, high = fibonacci(n - 1)
  return high, low + high
}
def sizes(n) {
  if n == 0 then return 0
  one, other = n, sizes(n - 1)
  left, right = one + 0, sizes(n - 1)
  return left + other + right
}
print fibonacci(10) " " sizes(3)  # out: 55 89 11

for (x, z), shade in [[1, 2]: 4, [3, 4]: 14] {
  if x == 1 then continue
  print [x, z, shade]  # out: 3 4 14
}
if false then a, b = b, a else a, b = 8, 9
print a b  # out: 89

for x, y in [[1, 2], [3]] then print x y
# out: 12
# error: cannot unpack
# says: for x, y in
