local function formula(depth, n)
  if depth == 0 and n % 3 == 0 then return {kind = "number", value = n % 10} end
  if depth == 0 then return {kind = "name", name = ({"width", "height"})[n % 2 + 1]} end
  if n % 7 == 0 then return {kind = "negate", inner = formula(depth - 1, n + 1)} end
  return {kind = ({"add", "times"})[n % 2 + 1], left = formula(depth - 1, n * 3 + 1), right = formula(depth - 1, n + 5)}
end

local function worth(node, names)
  if node.kind == "number" then return node.value end
  if node.kind == "name" then return names[node.name] end
  if node.kind == "negate" then return -worth(node.inner, names) end
  local left = worth(node.left, names)
  local right = worth(node.right, names)
  if node.kind == "add" then return left + right end
  return left * right % 1009
end

local tree, total = formula(10, 1), 0
for i = 0, tonumber(arg[1]) - 1 do total = total + worth(tree, {width = i, height = i % 13}) end
print(total)
