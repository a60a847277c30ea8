def power(base, n) {
  up_to = k => 1 if k == 0 else base * up_to(k - 1)
  return up_to
}
two, three = power(2, 0), power(3, 0)
print two(10) " " three(3)  # out: 1024 27
for i in 2 {
  depth = x => 0 if x == 0 else 1 + max([depth(item) for item in x])
  print depth([0, [[0]]])  # out: 3
}
# out: 3
