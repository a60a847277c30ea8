# A map of cells: Conway's Life on a board with no edge.
alive = [[x, y]: true for x in 40 for y in 40 if (x * x + y * 7) % 5 < 2]
around = [[dx, dy] for dx in range(-1, 2) for dy in range(-1, 2) if dx != 0 or dy != 0]

total = 0
for generation in args {
  near = [:]
  for x, y in keys(alive) {
    for dx, dy in around { near[x + dx, y + dy] += 1 }
  }
  next = [:]
  for cell, count in near {
    if count == 3 or count == 2 and has(alive, cell) then next[cell] = true
  }
  alive = next
  total += len(alive)
}
print total
