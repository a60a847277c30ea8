# A tree of records of several kinds, told apart by a text: a formula is built, and worked out many times.
def formula(depth, n) {
  if depth == 0 and n % 3 == 0 then return ["kind": "number", "value": n % 10]
  if depth == 0 then return ["kind": "name", "name": ["width", "height"][n % 2]]
  if n % 7 == 0 then return ["kind": "negate", "inner": formula(depth - 1, n + 1)]
  return ["kind": ["add", "times"][n % 2], "left": formula(depth - 1, n * 3 + 1), "right": formula(depth - 1, n + 5)]
}

def worth(node, names) {
  if node.kind == "number" then return node.value
  if node.kind == "name" then return names[node.name]
  if node.kind == "negate" then return -worth(node.inner, names)
  left = worth(node.left, names)
  right = worth(node.right, names)
  if node.kind == "add" then return left + right
  return left * right % 1009
}

tree = formula(10, 1)
total = 0
for i in args { total += worth(tree, ["width": i, "height": i % 13]) }
print total
