local function tree(depth)
  if depth == 0 then return {} end
  return {tree(depth - 1), tree(depth - 1)}
end

local function check(node)
  if not node[1] then return 1 end
  return 1 + check(node[1]) + check(node[2])
end

local deepest = tonumber(arg[1])
print(check(tree(deepest + 1)))
local long_lived = tree(deepest)
for depth = 4, deepest, 4 do
  local total = 0
  for _ = 1, 2 ^ (deepest - depth + 4) do total = total + check(tree(depth)) end
  print(depth .. " " .. total)
end
print(check(long_lived))
