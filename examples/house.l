# A house to your own measure. The walls are cells that lrun bonds, and the roof is laid slope by slope.
#
#     lrun examples/house.l --set floors=2 --set walls=tan -o house.ldr

import "shapes"

width = option("width", 16, 10, 48)
depth = option("depth", 10, [6, 8, 10, 12, 14, 16])
floors = option("floors", 1, 1, 5)
wall_colour = option("walls", "white")
roof_colour = option("roof", "red")
has_porch = option("porch", true)

storey = 6                # in layers of bricks
eaves = floors * storey
ground = 2                # in plates
door = width / 2 - 1

# The lawn, and a path to the door.
lawn = translate(box(width + 6, ground, depth + 9, "green"), -3, 0, -6)
put(plates(lawn))
for z in range(-6, 0, 2) { put(tile(2, 2) in "light bluish grey", door, ground, z) }
step()

walls = difference(box(width, eaves, depth, wall_colour), translate(box(width - 2, eaves, depth - 2, 0), 1, 0, 1))
for course in depth / 2 - 1 {
  gable = box(1, 1, depth - 2 - 2 * course, wall_colour)
  for x in [0, width - 1] { walls = union(walls, translate(gable, x, eaves + course, course + 1)) }
}

def add(shape, x, layer, z) { global walls; walls = union(walls, translate(shape, x, layer, z)) }

pane = box(2, 2, 1, "trans light blue")
for sill in range(2, eaves, storey) {
  # Windows come in pairs, from the corners inwards, and leave room for the door.
  for left in range(1 + (width > 13), door - 2, 4) {
    for x in [left, width - 2 - left] { add(pane, x, sill, 0); add(pane, x, sill, depth - 1) }
  }
  for x in [0, width - 1] { add(box(1, 2, 2, "trans light blue"), x, sill, depth / 2 - 1) }
}
add(box(2, 4, 1, "reddish brown"), door, 0, 0)
if has_porch then add(box(4, 1, 3, "dark bluish grey"), door - 1, 4, -2)
put(move(bricks(walls), 0, -8 * ground, 0))
if has_porch {
  for layer in 4 { for x in [door - 1, door + 2] { put(<3062b> in "white", x, ground + 3 * layer, -2) } }
}
step()

slopes = [4: <3037>, 3: <3038>, 2: <3039>]

# A row from gable to gable, and a stud beyond. Every other row starts short, so that no joint lies on another.
def roof_row(course, z, degrees) {
  x = -1
  while x <= width {
    room = width + 1 - x
    length = 2 if x == -1 and course % 2 else 3 if room == 5 else min(room, 4)
    put(turn(slopes[length], degrees) in roof_colour, x, ground + 3 * (eaves + course), z)
    x += length
  }
}

for course in depth / 2 {
  roof_row(course, course - 1, 0)
  roof_row(course, depth - 1 - course, 180)
}
# The longer ridges are rare in red, and one of them was made in no other colour.
for x in range(-1, width + 1) { put(<3044c> in roof_colour, x, ground + 3 * (eaves + depth / 2), depth / 2 - 1) }
