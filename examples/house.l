# A house to your own measure. The walls are cells that lrun bonds around real windows and a real door, and the roof is
# laid slope by slope.
#
#     lrun examples/house.l --set floors=2 --set walls=tan -o house.ldr

import "shapes"

width = option("width", 16, 10, 48)
depth = option("depth", 10, [6, 8, 10, 12, 14, 16])
floors = option("floors", 1, 1, 5)
wall_colour = option("walls", "white")
roof_colour = option("roof", "red")
has_porch = option("porch", true)

storey = 7                # in layers of bricks: a door and its lintel
eaves = floors * storey
ground = 2                # in plates
door = width / 2 - 2

# The lawn, and a path to the door.
lawn = translate(box(width + 6, ground, depth + 9, "green"), -3, 0, -6)
put(plates(lawn))
for z in range(-6, 0, 2) { put(tile(2, 2) in "light bluish grey", door + 1, ground, z) }
step()

walls = difference(box(width, eaves, depth, wall_colour), translate(box(width - 2, eaves, depth - 2, 0), 1, 0, 1))
for course in depth / 2 - 1 {
  gable = box(1, 1, depth - 2 - 2 * course, wall_colour)
  for x in [0, width - 1] { walls = union(walls, translate(gable, x, eaves + course, course + 1)) }
}

# A frame and what it holds are a list, which is turned and put as a whole.
window = [<60593> in "white", <60602> in "trans light blue"]
entrance = [<60596> in "white", move(<60623> in "reddish brown", -32, 0, 5)]
fittings = []

# Takes its cells out of the walls, and keeps it for later.
def fit(frame, degrees, x, layer, z) {
  global walls, fittings
  turned = turn(frame, degrees)
  [along_x, height, along_z] = size(turned)
  walls = difference(walls, translate(box(along_x, height / 3, along_z, 0), x, layer, z))
  fittings += [[turned, x, ground + 3 * layer, z]]
}

fit(entrance, 0, door, 0, 0)
for sill in range(2, eaves, storey) {
  # Windows come in pairs, from the corners inwards, and leave room for the door.
  for left in range(1 + (width > 13), max(door - 2, 2), 4) {
    for x in [left, width - 2 - left] { fit(window, 0, x, sill, 0); fit(window, 180, x, sill, depth - 1) }
  }
  if sill > storey then fit(window, 0, door + 1, sill, 0)
  fit(window, 90, 0, sill, depth / 2 - 1)
  fit(window, 270, width - 1, sill, depth / 2 - 1)
}
walls = difference(walls, translate(box(6, 1, 1, 0), door - 1, 6, 0))
put(move(bricks(walls), 0, -8 * ground, 0))
for [frame, x, level, z] in fittings { put(frame, x, level, z) }

# The lintel is three plates, and the lowest may reach out to the porch's columns.
reach = 3 if has_porch else 0
if has_porch {
  for layer in 6 { for x in [door - 1, door + 4] { put(<3062b> in "white", x, ground + 3 * layer, -reach) } }
}
put(plate(6, reach + 1) in "dark bluish grey", door - 1, ground + 18, -reach)
for level in [19, 20] { put(plate(6, 1) in "dark bluish grey", door - 1, ground + level, 0) }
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
