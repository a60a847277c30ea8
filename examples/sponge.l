# A Menger sponge: a cube of twenty smaller sponges. The argument is its depth, from 0 to 3.
#
#     lrun examples/sponge.l 3 > sponge.ldr

depth = max(0, min(floor(number(args, 2)), 3))
side = pow(3, depth)

shades = [14, 191, 25, 4, 320, 26, 85, 1, 272]

# A brick and two plates, 2 by 2, make a true cube. It is darker the further back it lies, which brings out the holes.
def cube(x, y, z) {
  shade = shades[z * len(shades) / side]
  print at 40 * x, -40 * y - 24, 40 * z, <3003> in shade
  print at 40 * x, -40 * y - 32, 40 * z, <3022> in shade
  print at 40 * x, -40 * y - 40, 40 * z, <3022> in shade
}

def sponge(x, y, z, size) {
  if size == 1 then return cube(x, y, z)
  third = size / 3
  for up in 3 {
    for back in 3 {
      for across in 3 {
        middles = (across == 1) + (up == 1) + (back == 1)
        if middles < 2 then sponge(x + across * third, y + up * third, z + back * third, third)
      }
    }
  }
}

sponge(0, 0, 0, side)
