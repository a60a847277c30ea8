def sum_to(n) {
  total = 0
  def add(x) { nonlocal total; total += x }
  add(n)
  if n then add(sum_to(n - 1))
  return total
}
print sum_to(4)  # out: 10
