# Takes the model in the mailbox apart, and builds the biggest castle that its own one-wide bricks allow.
#
#     lrun examples/shipyard.l | lrun examples/rebuild.l -i - > castle.ldr

if not input then fail("no model: give one with -i")

lengths = ["3062b": 1, "3005": 1, "3004": 2, "3622": 3, "3010": 4, "3009": 6, "3008": 8]

# The heap is sorted by colour and then longest first, so the castle rises in bands of colour.
def length_of(piece) { return lengths[name(piece)] }
heap = [part(name(piece)) in colour(piece) for piece in input if has(lengths, name(piece))]
heap = sort(heap, piece => [-colour(piece), -length_of(piece), name(piece)])

# How many bricks high the castle is at a stud: four towers, and walls between them with a gap for the gate.
def height(x, z) {
  a = min(x, side - 1 - x)
  b = min(z, side - 1 - z)
  merlon = (a + b) % 2 == 0
  if max(a, b) <= tower then return (a % tower == 0 or b % tower == 0) * (size + merlon)
  if min(a, b) != 1 or z == 1 and a > side / 2 - 2 then return 0
  return (size + 1) / 2 + merlon
}

def free_studs(tops, level, x, z, east) {
  n = 0
  while x < side and z < side and tops[x][z] == level and level < height(x, z) {
    n += 1; x += east; z += 1 - east
  }
  return n
}

# The bricks of the castle, or none if the heap runs out.
def castle(stock) {
  bricks = []
  tops = fill(side, fill(side, 0))
  for level in size + 1 {
    for stud in side * side {
      x, z = stud % side, stud / side
      room = [free_studs(tops, level, x, z, 0), free_studs(tops, level, x, z, 1)]
      if room[0] == 0 then continue
      east = level % 2                                    # the courses take turns at a corner, to bond it
      if room[east] == 1 then east = 1 - east
      n = 0
      while n < len(stock) and length_of(stock[n]) > room[east] then n += 1
      if n == len(stock) then return []
      length = length_of(stock[n])
      brick = turn(move(stock[n], 10 * (length - 1), 0, 0), 90 * (east - 1))
      bricks += [move(brick, 20 * x, -24 * level, 20 * z)]
      for along in length then tops[x + along * east][z + along * (1 - east)] = level + 1
      stock = slice(stock, 0, n) + slice(stock, n + 1, len(stock))
    }
  }
  return bricks
}

best = []
for size in range(1, 25) {
  tower = 2 + 2 * (size > 5)
  side = 2 * (tower + size / 2) + 9
  bigger = castle(heap)
  if not bigger then break
  best = bigger
}
if not best then fail("too few bricks for a castle")
for brick in best then print at 0, 0, 0, brick
