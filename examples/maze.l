# A hedge maze, with the way through it paved. The argument is the rooms along a side, from 2 to 50.
#
#     lrun examples/maze.l --seed 7 > maze.ldr

rooms = max(2, min(floor(number(args, 11)), 50))

# Squares of 2 by 2 studs, row after row. Those in an odd row and an odd column are the rooms.
side = 2 * rooms + 1
hedge = fill(side * side, true)
first = side + 1
last = side * side - side - 2

def is_undug(square) { return square > 0 and square < len(hedge) and square % side % 2 and square / side % 2 and hedge[square] }

# Digs on at random, and backs up at a dead end. Gives the squares from here to the last room, if it is this way.
def dig(room) {
  hedge[room] = false
  way = [room] if room == last else []
  moves = [1, -1, side, -side]
  while moves {
    n = random len(moves)
    by = moves[n]
    moves = slice(moves, 0, n) + slice(moves, n + 1, len(moves))
    if not is_undug(room + 2 * by) then continue
    hedge[room + by] = false
    onward = dig(room + 2 * by)
    if onward then way = [room, room + by] + onward
  }
  return way
}

def put(piece, square, y) { print at 40 * (square % side + 1), y, 40 * (square / side + 1), piece }

way = [first - side] + dig(first) + [last + side]
for square in way then hedge[square] = false

for x in rooms / 4 + 1 {
  for z in rooms / 4 + 1 then print at 320 * x + 160, 0, 320 * z + 160, <91405> in 28
}
for square in len(hedge) {
  if hedge[square] { put(<3003> in 2, square, -24); put(<3068b> in 10, square, -32) }
}
step()
for square in way then put(<3068b> in 14, square, -8)
