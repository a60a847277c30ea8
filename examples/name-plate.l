# A name plate for a desk, as long as its name.
#
#     lrun examples/name-plate.l Ada Lovelace > plate.ldr

words = " " ("your name" if args == null else args) " "
length = len(words)

blue = 1; green = 2; red = 4; yellow = 14; pink = 29; white = 15; navy = 272

# x is in studs, and h in plates.
def put(piece, x, h, z) { print at 20 * x, -8 * h, 20 * z, piece }

# Two layers of plates, with staggered joints.
def layer(h, from) {
  if from == -1 then put(turn(<3710> in navy, 90), -2, h, 0.5)
  for x in range(from, length + 2, 2) {
    if x == length + 1 then put(turn(<3710> in navy, 90), x, h, 0.5)
    else put(turn(<3020> in navy, 90), x + 0.5, h, 0.5)
  }
}
layer(0, -2)
layer(1, -1)
step()

for x in length {
  put(<54200> in yellow, x, 1, -1)
  for h in [2, 3] then put(<3024> in yellow, x, h, 0)
  put(<3005> in blue, x, 4, 1)
  put(<3005> in blue, x, 7, 1)
  put(<54200> in yellow, x, 7, 1)
  letter = <3005> in white if words[x] == " " else words[x]
  put(letter, x, 6, 0)
  if find("._@?!ø", letter) < 0 then put(<3070b> in blue, x, 7, 0)      # those six are tiles already
}
step()

for x in [-2, length + 1] {
  put(<3062b> in red, x, 4, 0)
  put(turn(<32607> in green, 180 * (x < 0) + 90), x, 5, 0)
  put(<24866> in pink, x, 6, 0)
}
