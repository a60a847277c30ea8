-- Lua compares tables by identity, so a cell is packed into one number.
local floor = math.floor
local function key(x, y) return (x + 5000) * 10007 + y + 5000 end

local alive, around = {}, {}
for x = 0, 39 do
  for y = 0, 39 do
    if (x * x + y * 7) % 5 < 2 then alive[key(x, y)] = true end
  end
end
for dx = -1, 1 do
  for dy = -1, 1 do
    if dx ~= 0 or dy ~= 0 then around[#around + 1] = {dx, dy} end
  end
end

local total = 0
for _ = 1, tonumber(arg[1]) do
  local near = {}
  for cell in pairs(alive) do
    local x, y = floor(cell / 10007) - 5000, cell % 10007 - 5000
    for _, step in ipairs(around) do
      local other = key(x + step[1], y + step[2])
      near[other] = (near[other] or 0) + 1
    end
  end
  local next = {}
  for cell, count in pairs(near) do
    if count == 3 or count == 2 and alive[cell] then
      next[cell] = true
      total = total + 1
    end
  end
  alive = next
end
print(total)
