local function insert(node, key)
  if node == nil then return {key = key, left = nil, right = nil} end
  if key < node.key then
    node.left = insert(node.left, key)
  elseif key > node.key then
    node.right = insert(node.right, key)
  end
  return node
end

local function contains(node, key)
  while node ~= nil do
    if key == node.key then return true end
    if key < node.key then node = node.left else node = node.right end
  end
  return false
end

local function depth(node)
  if node == nil then return 0 end
  return 1 + math.max(depth(node.left), depth(node.right))
end

local seed, total = 1, 0
for _ = 1, tonumber(arg[1]) do
  local root = nil
  for _ = 1, 2000 do
    seed = seed * 16807 % 2147483647
    root = insert(root, seed % 5000)
  end
  for key = 0, 4999 do
    if contains(root, key) then total = total + 1 end
  end
  total = total + depth(root)
end
print(total)
