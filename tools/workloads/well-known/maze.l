# A breadth-first search of a square with walls at random.
size = 200
seed = 42
walls = fill(size, fill(size, false))
for y in size {
  for x in size {
    seed = seed * 16807 % 2147483647
    walls[y][x] = seed % 100 < 25
  }
}
moves = [[1, 0], [0, 1], [-1, 0], [0, -1]]

def farthest(start_x, start_y) {
  distance = fill(size, fill(size, -1))
  distance[start_y][start_x] = 0
  queue = [[start_x, start_y]]
  next = 0
  while next < len(queue) {
    x = queue[next][0]
    y = queue[next][1]
    next = next + 1
    for move in moves {
      nx = x + move[0]
      ny = y + move[1]
      if nx >= 0 and nx < size and ny >= 0 and ny < size and not walls[ny][nx] and distance[ny][nx] < 0 {
        distance[ny][nx] = distance[y][x] + 1
        queue = queue + [[nx, ny]]
      }
    }
  }
  return distance[y][x]
}

total = 0
for i in args { total = total + farthest(i % size, 100) }
print total
