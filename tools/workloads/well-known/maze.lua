local size, seed, walls = 200, 42, {}
for y = 1, size do
  local row = {}
  for x = 1, size do
    seed = seed * 16807 % 2147483647
    row[x] = seed % 100 < 25
  end
  walls[y] = row
end
local moves = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}}

local function farthest(start_x, start_y)
  local distance = {}
  for y = 1, size do
    local row = {}
    for x = 1, size do row[x] = -1 end
    distance[y] = row
  end
  distance[start_y][start_x] = 0
  local queue, first, last, x, y = {{start_x, start_y}}, 1, 1, nil, nil
  while first <= last do
    local place = queue[first]
    x, y, first = place[1], place[2], first + 1
    for i = 1, #moves do
      local move = moves[i]
      local nx, ny = x + move[1], y + move[2]
      if nx >= 1 and nx <= size and ny >= 1 and ny <= size and not walls[ny][nx] and distance[ny][nx] < 0 then
        distance[ny][nx] = distance[y][x] + 1
        last = last + 1
        queue[last] = {nx, ny}
      end
    end
  end
  return distance[y][x]
end

local total = 0
for i = 0, tonumber(arg[1]) - 1 do total = total + farthest(i % size + 1, 101) end
print(total)
