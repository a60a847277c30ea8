# The Earth as a hollow ball on a foot, with a building step for each layer.
#
#     lrun examples/globe.l --set width=28 -o globe.ldr

import "shapes"

width = option("width", 28, 16, 64)

# A letter for every ten degrees, from the north pole and the date line: ice, forest, desert or sea.
world = [
  "iiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiii",
  "......iiii.iiiii..........iiiiii....",
  ".ffffffffff.iii....fffffffffffffffff",
  ".....ffff.ff.....f.fffffffffffff.f..",
  "......fffff......fffffddddddffff....",
  "......dfff.......dd..dddddddff.f....",
  ".......d........dddddddddfffff......",
  "........f.......ddddddd..f..f.......",
  "..........fff....ffffff.....ff......",
  "..........fffff....fff......ff..f...",
  "...........fff.....ffff.......ddf...",
  "...........ff......df........dddd...",
  "...........ff...................f..f",
  "...........f........................",
  "...........f........................",
  "....................................",
  "iiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiii",
  "iiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiii"]
legend = ["i": "white", "f": "green", "d": "tan", ".": "blue"]

# A brick is 1.2 times as high as a stud is wide.
layers = round(width / 1.2)
earth = hollow(ball(width, layers, width, "blue"), 3)
for x, layer, z in keys(earth) {
  east = x + 0.5 - width / 2.0
  front = width / 2.0 - z - 0.5
  latitude = atan(1.2 * (layer + 0.5 - layers / 2.0), norm(vec(east, front)))
  longitude = atan(east, front)
  earth[x, layer, z] = legend[world[min(floor((90 - latitude) / 10), 17)][floor((longitude + 180) / 10) % 36]]
}

def post(margin, high) {
  return translate(cylinder(width - 2 * margin, high, width - 2 * margin, "reddish brown"), margin, 0, margin)
}

# A large ball is flat below, and would break off around a thin neck.
neck = post(width / 2 - max(3, width / 8), 5 + width / 32)
foot = union(post(width / 5, 2), neck)
parts = bricks(union(foot, translate(earth, 0, 4, 0)))

height = position(parts[0])[1]
for p in parts {
  if position(p)[1] != height then step()
  height = position(p)[1]
  put(p)
}
