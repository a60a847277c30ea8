# Makes and drops many trees, while one large tree stays.
def tree(depth) {
  if depth == 0 then return [null, null]
  return [tree(depth - 1), tree(depth - 1)]
}

def check(node) {
  if node[0] == null then return 1
  return 1 + check(node[0]) + check(node[1])
}

deepest = args + 0
print check(tree(deepest + 1))
long_lived = tree(deepest)
for depth in range(4, deepest + 1, 4) {
  total = 0
  for i in pow(2, deepest - depth + 4) { total = total + check(tree(depth)) }
  print depth " " total
}
print check(long_lived)
