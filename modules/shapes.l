# Shapes for bricks(...) and plates(...). A shape is a map from [x, layer, z] to a colour.
#
# Each solid fills a box of that many studs and layers, whose least corner is [0, 0, 0].

def box(width, layers, depth, colour) {
  return shapes_solid(width, layers, depth, colour, (x, up, z) => true)
}

def ball(width, layers, depth, colour) {
  return shapes_solid(width, layers, depth, colour, (x, up, z) => x * x + up * up + z * z <= 1)
}

def cylinder(width, layers, depth, colour) {
  return shapes_solid(width, layers, depth, colour, (x, up, z) => x * x + z * z <= 1)
}

# A layer is as wide as the cone is at its foot, so that the lowest fills the box.
def cone(width, layers, depth, colour) {
  return shapes_solid(width, layers, depth, colour, (x, up, z) => sqrt(x * x + z * z) <= (1 - up + 1.0 / layers) / 2)
}

# From one cell to another. Each cell shares a face with the next.
def line(start, end, colour) {
  way = [end[axis] - start[axis] for axis in 3]
  steps = max([abs(length) for length in way])
  cell = [start[axis] for axis in 3]
  cells = [cell: colour]
  for taken in range(1, steps + 1) {
    for axis in [0, 2, 1] {
      cell[axis] = start[axis] + round(1.0 * way[axis] * taken / steps)
      cells[cell] = colour
    }
  }
  return cells
}

# Where both have a cell, it takes the colour of the second.
def union(shape, other) {
  for cell, colour in other { shape[cell] = colour }
  return shape
}

def difference(shape, other) { return shapes_kept(shape, cell => not has(other, cell)) }

def intersection(shape, other) { return shapes_kept(shape, cell => has(other, cell)) }

def translate(shape, x, layer, z) {
  moved = [:]
  for cell, colour in shape { moved[cell[0] + x, cell[1] + layer, cell[2] + z] = colour }
  return moved
}

# Only the cells that are within `wall` steps of the outside. A wall of 1 is often too thin to hold together.
def hollow(shape, wall = 2) {
  core = shape
  for peeled in wall { core = shapes_kept(core, cell => shapes_is_buried(core, cell[0], cell[1], cell[2])) }
  return difference(shape, core)
}

# `is_inside` is asked about the middle of each cell, in a box that runs from -1 to 1 each way.
def shapes_solid(width, layers, depth, colour, is_inside) {
  cells = [:]
  for layer in layers {
    up = (2.0 * layer + 1) / layers - 1
    for z in depth {
      for x in width {
        if is_inside((2.0 * x + 1) / width - 1, up, (2.0 * z + 1) / depth - 1) then cells[x, layer, z] = colour
      }
    }
  }
  return cells
}

def shapes_kept(shape, is_kept) {
  kept = [:]
  for cell, colour in shape {
    if is_kept(cell) then kept[cell] = colour
  }
  return kept
}

def shapes_is_buried(shape, x, layer, z) {
  for cell in [[x - 1, layer, z], [x + 1, layer, z], [x, layer - 1, z], [x, layer + 1, z], [x, layer, z - 1], [x, layer, z + 1]] {
    if not has(shape, cell) then return false
  }
  return true
}
