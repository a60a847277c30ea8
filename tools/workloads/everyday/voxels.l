# A map of cells, as bricks() takes it: a ball is filled, and then only its skin is kept.
def ball(radius) {
  cells = [:]
  for x in range(-radius, radius + 1) {
    for y in range(-radius, radius + 1) {
      for z in range(-radius, radius + 1) {
        if x * x + y * y + z * z <= radius * radius then cells[x, y, z] = 1 + (x + y) % 3
      }
    }
  }
  return cells
}

def skin(cells) {
  kept = [:]
  for (x, y, z), shade in cells {
    is_hidden = (has(cells, [x - 1, y, z]) and has(cells, [x + 1, y, z]) and has(cells, [x, y - 1, z]) and
                 has(cells, [x, y + 1, z]) and has(cells, [x, y, z - 1]) and has(cells, [x, y, z + 1]))
    if not is_hidden then kept[x, y, z] = shade
  }
  return kept
}

total = 0
for pass in args { total += sum(values(skin(ball(12 + pass % 5)))) }
print total
