# A binary search tree of records: filled, searched and measured.
def insert(node, key) {
  if node == null then return ["key": key, "left": null, "right": null]
  if key < node.key then node.left = insert(node.left, key)
  else if key > node.key then node.right = insert(node.right, key)
  return node
}

def contains(node, key) {
  while node != null {
    if key == node.key then return true
    node = node.left if key < node.key else node.right
  }
  return false
}

def depth(node) {
  if node == null then return 0
  return 1 + max(depth(node.left), depth(node.right))
}

seed = 1
total = 0
for pass in args {
  root = null
  for i in 2000 {
    seed = seed * 16807 % 2147483647
    root = insert(root, seed % 5000)
  }
  for key in 5000 { if contains(root, key) then total += 1 }
  total += depth(root)
}
print total
