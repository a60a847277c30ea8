# A Formula 1 car, in the colour that the arguments ask for: a name or an LDraw number.
#
#     lrun examples/race-car.l blue > car.ldr
#
# It is kept short, so that `lrun disguise` can spell it with the bricks of a pirate ship.

livery = args
livery = [livery, 4, 4, 0, 1, 2, 14, 15, 25][1 +
    find([null, "red", "black", "blue", "green", "yellow", "white", "orange"], livery)]

# A part in the current shade: h plates above the floor, z half studs behind the nose, x half studs to the side.
# What a call leaves out counts as 0.
def one(number, h, z, quarters, x) {
  print at 10 * x, -8 * h, 10 * z, turn(part(number) in shade, 90 * quarters)
}
def pair(number, h, z, quarters, x) {
  one(number, h, z, quarters, x)
  one(number, h, z, -quarters, -x)
}

for axle in [10, 42] {
  shade = 0
  one(3795, 0, axle, 1)
  pair(58090, 1.75, axle, 1, 6)   # tyres
  shade = 71
  one(6249, 3, axle)
  pair(55981, 1.75, axle, 1, 6)   # rims
}

shade = 0
one(3033, 0, 26, 1)               # floor
for x in [3, 5] {                 # radiators
  pair(61409, 0, 18, 0, x)
}
one("3829c01", 4, 21)             # steering wheel
one(3701, 3, 45)                  # gearbox
one(50943, 10, 30)                # air intake

shade = livery
one(30363, 3, 7)                  # nose
one(43712, 6, 16)
one(3001, 3, 16, 1)               # chassis
one(3006, 3, 30, 1)
one(50955, 3, 21, 2, -3)          # side pods
one(50956, 3, 21, 2, 3)
one(41766, 6, 36, 2)              # engine cover
pair("4865b", 3, 2, 1, 7)         # end plates of the front wing
one(30626, 1.75, 46)              # rear wing

shade = 15
one(3034, 0, 2)                   # front wing
pair(15068, 0, 2, 0, 4)
pair(15207, 6, 24, 1, 3)          # cockpit
one(973, 7, 25)                   # driver
for x in [-1, 1] {                # arms, which reach forward and lean with the shoulders
  print at 15.5 * x, -47, 250, turn(turn(part(3818 + (x > 0)) in shade, -45, "x"), -10 * x, "z")
}
one(2446, 10, 25)                 # helmet
shade = 14
pair(3820, 5.2, 23, 0, 2.15)      # hands
one("3626bp01", 10, 25)           # head
shade = 40
one(2447, 10, 25)                 # visor
one(30602, 6, 16)                 # windscreen
