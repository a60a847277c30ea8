# An island, shaped by noise. Each seed gives another.
#
#     lrun examples/island.l --seed 3 --set peak=50 > island.ldr

side = option("side", 32, 8, 96)          # in squares of 2 by 2 studs
peak = option("peak", 40, 10, 90)         # about how high the hills reach, in plates
roughness = option("roughness", 0.5, 0, 1)

sea = 1; shallows = 322; sand = 19; grass = 10; forest = 2; rock = 72; snow = 15; pine = 288

# Broad hills, with finer and fainter ones on top of them.
def hills(place) { return sum([noise(place * pow(2, layer)) * pow(roughness, layer) for layer in 3]) }

# In plates above the sea. The land falls away from the middle.
def height(x, z) {
  place = (vec(x, z) + 0.5) * 2 / side - 1
  return round(peak * (0.8 - norm(place) + 0.5 * hills(place * 2)))
}

def ground(h) {
  if h <= 0 then return shallows if h > -peak / 8 else sea
  share = 1.0 * h / peak
  return sand if share < 0.1 else grass if share < 0.25 else forest if share < 0.45 else rock if share < 0.7 else snow
}

for x in range(0, side, 8) {
  for z in range(0, side, 8) then print at 40 * x + 140, 0, 40 * z + 140, <91405> in sea
}
for x in side {
  for z in side {
    h = height(x, z)
    level = max(h, 0)
    # Bricks as far as they go, then plates, and a tile on top.
    for top in range(3, level + 1, 3) then print at 40 * x, -8 * top, 40 * z, <3003> in ground(top)
    for top in range(level / 3 * 3 + 1, level + 1) then print at 40 * x, -8 * top, 40 * z, <3022> in ground(top)
    if ground(h) == forest and random 6 == 0 then print at 40 * x, -8 * level - 48, 40 * z, <3942c> in pine
    else print at 40 * x, -8 * level - 8, 40 * z, <3068b> in ground(h)
  }
}
