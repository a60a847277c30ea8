# The Mandelbrot set as a mosaic of tiles. The argument is its scale, from 1 (48 by 32 studs) to 8.
#
#     lrun examples/mandelbrot.l 3 > mosaic.ldr

scale = max(1, min(floor(number(args, 2)), 8))
width = 48 * scale
depth = 32 * scale

black = 0
shades = [272, 272, 272, 1, 321, 322, 323, 15, 226, 14, 14, 191, 191, 191, 25, 25, 25, 25, 25, 4]

# The colour for the pass on which z = z * z + c escapes, or black if it never does.
def shade(cx, cy) {
  x = 0.0; y = 0.0
  for pass in 100 {
    if x * x + y * y > 4 then return shades[min(pass, len(shades) - 1)]
    x, y = x * x - y * y + cx, 2 * x * y + cy
  }
  return black
}

for x in range(8, width, 16) {
  for z in range(8, depth, 16) then print at 20 * x, 8, 20 * z, <91405> in black
}
pitch = 2.4 / depth
for z in depth {
  for x in width {
    tile = <3070b> in shade((x + 0.5) * pitch - 2.5, (z + 0.5 - depth / 2) * pitch)
    print at 20 * x + 10, 0, 20 * z + 10, tile
  }
}
