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

rows = pixels(width)
depth = len(rows)
face = [:]
owed = [:]
for row in depth {
  for x in width {
    if rows[row][x] == null then continue
    wanted = channels(rows[row][x])
    if has(owed, [x, row]) then wanted += owed[x, row]
    red, green, blue = [max(0, min(round(channel), 255)) for channel in wanted]
    chosen = nearest(rgb(red, green, blue))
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
  put(plates(union(backing, face)))
} else {
  put(plates(backing))
  step()
  dot = tile(1, 1) if finish == "tiles" else plate(1, 1)
  for cell, colour in face { put(dot in colour, cell[0], cell[1], cell[2]) }
}
