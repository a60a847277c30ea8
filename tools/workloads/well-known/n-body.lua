local sqrt = math.sqrt
local sun, days = 4 * math.pi * math.pi, 365.24
local function planet(x, y, z, vx, vy, vz, mass)
  return {x = x, y = y, z = z, vx = vx * days, vy = vy * days, vz = vz * days, mass = mass * sun}
end
local bodies = {
  planet(0.0, 0.0, 0.0, 0, 0, 0, 1),
  planet(4.841431442, -1.160320044, -0.103622044, 0.001660077, 0.007699011, -0.000069046, 0.000954792),
  planet(8.343366718, 4.124798564, -0.403523417, -0.002767425, 0.004998528, 0.000023042, 0.000285886),
  planet(12.894369562, -15.111151402, -0.223307579, 0.002964601, 0.002378472, -0.000029659, 0.000043662),
  planet(15.379697115, -25.919314610, 0.179258773, 0.002680678, 0.001628242, -0.000095159, 0.000051514),
}

local function advance(dt)
  local count = #bodies
  for i = 1, count do
    local a = bodies[i]
    local x, y, z, vx, vy, vz, mass = a.x, a.y, a.z, a.vx, a.vy, a.vz, a.mass
    for j = i + 1, count do
      local b = bodies[j]
      local dx, dy, dz = x - b.x, y - b.y, z - b.z
      local squared = dx * dx + dy * dy + dz * dz
      local pull = dt / (squared * sqrt(squared))
      local mine, theirs = mass * pull, b.mass * pull
      vx, vy, vz = vx - dx * theirs, vy - dy * theirs, vz - dz * theirs
      b.vx = b.vx + dx * mine
      b.vy = b.vy + dy * mine
      b.vz = b.vz + dz * mine
    end
    a.vx, a.vy, a.vz = vx, vy, vz
    a.x, a.y, a.z = x + dt * vx, y + dt * vy, z + dt * vz
  end
end

local function energy()
  local total = 0
  for i, a in ipairs(bodies) do
    total = total + 0.5 * a.mass * (a.vx * a.vx + a.vy * a.vy + a.vz * a.vz)
    for j = i + 1, #bodies do
      local b = bodies[j]
      total = total - a.mass * b.mass / sqrt((a.x - b.x) ^ 2 + (a.y - b.y) ^ 2 + (a.z - b.z) ^ 2)
    end
  end
  return total
end

for i = 2, #bodies do
  for _, v in ipairs({"vx", "vy", "vz"}) do bodies[1][v] = bodies[1][v] - bodies[i][v] * bodies[i].mass / sun end
end
for _ = 1, tonumber(arg[1]) do advance(0.01) end
print(math.floor(energy() * 1000000000))
