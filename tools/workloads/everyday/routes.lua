local floor = math.floor
local heap = {}

local function push(item)
  local i = #heap + 1
  heap[i] = item
  while i > 1 do
    local parent = floor(i / 2)
    if heap[parent][1] <= heap[i][1] then break end
    heap[parent], heap[i] = heap[i], heap[parent]
    i = parent
  end
end

local function pop()
  local least, size = heap[1], #heap - 1
  heap[1] = heap[size + 1]
  heap[size + 1] = nil
  local i = 1
  while 2 * i <= size do
    local child = 2 * i
    if child < size and heap[child + 1][1] < heap[child][1] then child = child + 1 end
    if heap[i][1] <= heap[child][1] then break end
    heap[i], heap[child] = heap[child], heap[i]
    i = child
  end
  return least
end

local towns, roads = 3000, {}
for town = 0, towns - 1 do
  local out = {}
  for k = 1, 5 do out[k] = {to = (town * k * 7 + k) % towns + 1, miles = 1 + town * k % 23} end
  roads[town + 1] = out
end
local total = 0
for start = 0, tonumber(arg[1]) - 1 do
  local best = {}
  for town = 1, towns do best[town] = 1000000 end
  best[start % towns + 1] = 0
  push({0, start % towns + 1})
  while #heap > 0 do
    local least = pop()
    local miles, town = least[1], least[2]
    if miles <= best[town] then
      total = total + miles
      for _, road in ipairs(roads[town]) do
        local further = miles + road.miles
        if further < best[road.to] then
          best[road.to] = further
          push({further, road.to})
        end
      end
    end
  end
end
print(total)
