local sqrt, max = math.sqrt, math.max
local function add(a, b) return {a[1] + b[1], a[2] + b[2], a[3] + b[3]} end
local function subtract(a, b) return {a[1] - b[1], a[2] - b[2], a[3] - b[3]} end
local function scale(a, k) return {a[1] * k, a[2] * k, a[3] * k} end
local function dot(a, b) return a[1] * b[1] + a[2] * b[2] + a[3] * b[3] end
local function unit(v)
  local norm = sqrt(dot(v, v))
  return {v[1] / norm, v[2] / norm, v[3] / norm}
end

local balls = {}
for i = 0, 4 do balls[i + 1] = {middle = {i * 1.5 - 3, i % 2 - 0.5, 6.0 + i}, radius = 0.9} end
local lamp = {-4.0, 5.0, 0.0}

local function distance_to(ball, from, along)
  local between = subtract(ball.middle, from)
  local nearest_at = dot(between, along)
  local gap = ball.radius * ball.radius - dot(between, between) + nearest_at * nearest_at
  return gap > 0 and nearest_at - sqrt(gap) or -1.0
end

local function brightness(from, along)
  local least, hit = 1000.0, nil
  for _, ball in ipairs(balls) do
    local away = distance_to(ball, from, along)
    if away > 0 and away < least then least, hit = away, ball end
  end
  if hit == nil then return 0.0 end
  local point = add(from, scale(along, least))
  return max(0.0, dot(unit(subtract(point, hit.middle)), unit(subtract(lamp, point))))
end

local eye, total, rows = {0.0, 0.0, 0.0}, 0.0, tonumber(arg[1])
for y = 0, rows - 1 do
  for x = 0, 399 do total = total + brightness(eye, unit({x / 400.0 - 0.5, 0.5 * y / rows - 0.25, 1.0})) end
end
print(math.floor(total))
