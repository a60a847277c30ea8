-- Lua compares tables by identity, so a cell is packed into one number.
local floor = math.floor
local function key(x, y, z) return ((x + 500) * 1009 + y + 500) * 1009 + z + 500 end

local function ball(radius)
  local cells = {}
  for x = -radius, radius do
    for y = -radius, radius do
      for z = -radius, radius do
        if x * x + y * y + z * z <= radius * radius then cells[key(x, y, z)] = 1 + (x + y) % 3 end
      end
    end
  end
  return cells
end

local function skin(cells)
  local kept = {}
  for cell, shade in pairs(cells) do
    local x, y, z = floor(cell / 1018081) - 500, floor(cell / 1009) % 1009 - 500, cell % 1009 - 500
    local is_hidden = cells[key(x - 1, y, z)] and cells[key(x + 1, y, z)] and cells[key(x, y - 1, z)] and
                      cells[key(x, y + 1, z)] and cells[key(x, y, z - 1)] and cells[key(x, y, z + 1)]
    if not is_hidden then kept[key(x, y, z)] = shade end
  end
  return kept
end

local total = 0
for pass = 0, tonumber(arg[1]) - 1 do
  for _, shade in pairs(skin(ball(12 + pass % 5))) do total = total + shade end
end
print(total)
