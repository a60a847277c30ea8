def leaves() {
  count = 0
  def visit() { count += 1 }  # says: nonlocal count
  visit()
  return count
}
print leaves()  # out: 0
