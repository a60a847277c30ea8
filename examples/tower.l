# A spiral of glazed storeys on turntables, one to a building step. The argument is how many, from 1 to 100.
#
#     lrun examples/tower.l 30 > tower.ldr

storeys = max(1, min(floor(number(args, 16)), 100))

white = 15; glass = 43; grey = 71; green = 2
rainbow = [4, 25, 191, 14, 27, 10, 322, 321, 1, 85, 26, 5]

def four_ways(piece) { return [turn(piece, 90 * quarter) for quarter in 4] }
def put(pieces, y, angle) { for piece in pieces then print at 0, y, 0, turn(piece, angle) }

# A turntable amid smooth tiles lets the storey above stand at any angle.
bearing = [<3680> in white] + four_ways(move(<3068b> in white, 40, 0, 0)) + four_ways(move(<3068b> in white, 40, 0, 40))

put([<91405> in green], 8, 0)
for storey in storeys {
  y = -48 * storey
  angle = 9 * storey
  shade = rainbow[storey * len(rainbow) / storeys]
  put(bearing, y, max(angle - 9, 0))
  put([move(<3679> in grey, 0, 8, 0), <3958> in shade], y - 8, angle)
  put(four_ways(move(<3005> in shade, 50, 0, 50)) + four_ways(move(<3066> in glass, 0, 0, 50)), y - 32, angle)
  put([<3958> in shade], y - 40, angle)
  step()
}
put([<3943b> in white, move(<3942c> in white, 0, -48, 0), move(<3957a> in grey, 0, -56, 0)], y - 88, angle)
