# A picture as a mosaic that can be picked up: two layers of plates, bonded, carry the colours.
#
#     lrun examples/mosaic.l -i photo.jpg --set width=48 -o mosaic.ldr

import "shapes"

width = option("width", 48, 4, 256)
# Tiles are smooth, studs are 1 x 1 plates, and "fewest" joins neighbours of one colour into larger plates.
finish = option("finish", "tiles", ["tiles", "studs", "fewest"])
# How much of each stud's wrong colour its neighbours make up for, in percent.
dither = option("dither", 0, 0, 100)

def channels(colour) {
  direct = blend(colour, colour, 0)
  return vec(shift(direct, -16), shift(direct, -8), direct) % 256
}

dot = tile(1, 1) if finish == "tiles" else plate(1, 1)
palette = sold_colours(dot)

rows = pixels(width)
depth = len(rows)
face = [:]
owed = [:]
for row in depth {
  for x in width {
    if rows[row][x] == null then continue
    wanted = channels(rows[row][x])
    is_grey = max(wanted) - min(wanted) < 8
    if has(owed, [x, row]) then wanted += owed[x, row]
    # Black bricks are a little blue. To make up for that would put specks of colour in a grey.
    if is_grey then wanted = vec(1, 1, 1) * (sum(wanted) / 3.0)
    red, green, blue = [max(0, min(round(channel), 255)) for channel in wanted]
    chosen = nearest(rgb(red, green, blue), palette)
    # The top of the picture lies farthest away.
    face[x, 2, depth - 1 - row] = chosen

    # Floyd and Steinberg's shares, in sixteenths.
    wrong = (vec(red, green, blue) - channels(chosen)) * (dither / 1600.0)
    for right, down, share in [[1, 0, 7], [-1, 1, 3], [0, 1, 5], [1, 1, 1]] {
      next = [x + right, row + down]
      owed[next] = wrong * share + (owed[next] if has(owed, next) else 0)
    }
  }
}

backing = box(width, 2, depth, "black")
if finish == "fewest" {
  put(plates(union(backing, face), large = true))
} else {
  put(plates(backing, large = true))
  step()
  for cell, colour in face { put(dot in colour, cell[0], cell[1], cell[2]) }
}
