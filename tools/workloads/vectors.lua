local sqrt, setmetatable, Vector = math.sqrt, setmetatable, {}
local function vec(x, y, z) return setmetatable({x, y, z}, Vector) end
function Vector.__add(a, b) return vec(a[1] + b[1], a[2] + b[2], a[3] + b[3]) end
function Vector.__sub(a, b) return vec(a[1] - b[1], a[2] - b[2], a[3] - b[3]) end
function Vector.__mul(a, k) return vec(a[1] * k, a[2] * k, a[3] * k) end
local function cross(a, b)
  return vec(a[2] * b[3] - a[3] * b[2], a[3] * b[1] - a[1] * b[3], a[1] * b[2] - a[2] * b[1])
end
local function norm(a) return sqrt(a[1] * a[1] + a[2] * a[2] + a[3] * a[3]) end

local place, speed, up, path = vec(1.0, 0.0, 0.5), vec(0.0, 1.0, 0.0), vec(0.0, 1.0, 0.0), 0
for _ = 1, tonumber(arg[1]) do
  local force = cross(up, speed) * 0.1 - place * 2.0
  speed = speed + force * 0.001
  place = place + speed * 0.001
  path = path + norm(speed) * 0.001
end
print(math.floor(path))
