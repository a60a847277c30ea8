local min, max, sqrt = math.min, math.max, math.sqrt
local function clamp(x, low, high) return min(max(x, low or 0.0), high or 1.0) end
local function mix(a, b, share) return a + (b - a) * (share or 0.5) end
local square = function(x) return x * x end
local smooth = function(t) return t * t * (3 - 2 * t) end

local function hill(x, z, middle, height)
  local away = sqrt(square(x - middle) + square(z - middle))
  return (height or 20) * smooth(clamp(1 - away / 60))
end
local function band(height, step)
  step = step or 4
  local level = 0
  while level * step < height do level = level + 1 end
  return level
end

local total = 0
for pass = 0, tonumber(arg[1]) - 1 do
  for x = 0, 99 do
    for z = 0, 99 do total = total + band(mix(hill(x, z, 30), hill(x, z, 70, 10 + pass % 5))) end
  end
end
print(total)
