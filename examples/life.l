# Conway's Life, one generation to a building step. The argument is the generations, from 1 to 200.
#
#     lrun examples/life.l 24 > life.ldr

generations = max(1, min(floor(number(args, 12)), 200))

size = 16   # the board's edges wrap around
seed = [".o....o.",
        "o.oooo.o",
        ".o....o.",
        ".o.oo.o.",
        ".o.oo.o.",
        ".o....o.",
        "o.oooo.o",
        ".o....o."]
around = [[down, right] for down in [-1, 0, 1] for right in [-1, 0, 1] if down or right]

# The board maps the place of each live cell to its colour: a newborn is yellow, and a survivor orange.
newborn = 14; survivor = 25

def next(board) {
  neighbours = [:]
  for row, column in keys(board) {
    for down, right in around then neighbours[(row + down) % size, (column + right) % size] += 1
  }
  result = [:]
  for place, count in neighbours {
    if count == 3 or count == 2 and has(board, place) then result[place] = survivor if has(board, place) else newborn
  }
  return result
}

# The generations lie in rows of four.
def show(board, generation) {
  x = 340 * (generation % 4)
  z = -340 * (generation / 4)
  print at x + 150, 0, z - 150, <91405> in 0
  for row, column in sort(keys(board)) then print at x + 20 * column, -8, z - 20 * row, <3070b> in board[row, column]
}

board = [[row + 4, column + 4]: newborn for row in len(seed) for column in len(seed[row]) if seed[row][column] == "o"]
for generation in generations {
  if generation then step()
  show(board, generation)
  board = next(board)
}
