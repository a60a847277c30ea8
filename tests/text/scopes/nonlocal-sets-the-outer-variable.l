def leaves(tree) {
  count = 0
  def visit(node) {
    nonlocal count
    if node == 1 then count += 1 else for child in node { visit(child) }
  }
  visit(tree)
  return count
}
count = "kept"
print leaves([[1, 1], [1, [1, 1]]]) " " count  # out: 5 kept
