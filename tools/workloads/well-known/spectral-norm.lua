local n = tonumber(arg[1])

local function entry(i, j)
  local diagonal = i + j - 1
  return 1.0 / (diagonal * (diagonal - 1) * 0.5 + i)
end

local function times(u)
  local v = {}
  for i = 1, n do
    local total = 0
    for j = 1, n do total = total + entry(i, j) * u[j] end
    v[i] = total
  end
  return v
end

local function times_transposed(u)
  local v = {}
  for i = 1, n do
    local total = 0
    for j = 1, n do total = total + entry(j, i) * u[j] end
    v[i] = total
  end
  return v
end

local u, v = {}, nil
for i = 1, n do u[i] = 1 end
for _ = 1, 10 do
  v = times_transposed(times(u))
  u = times_transposed(times(v))
end
local uv, vv = 0, 0
for i = 1, n do
  uv = uv + u[i] * v[i]
  vv = vv + v[i] * v[i]
end
print(math.floor(math.sqrt(uv / vv) * 1000000000))
