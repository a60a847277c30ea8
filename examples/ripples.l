# Ripples on a pool, as an animation whose last frame leads back to its first.
#
#     lrun examples/ripples.l -o ripples.html
#     lrun examples/ripples.l --set drops=2 --frame 6 > ripples.ldr

frames = option("frames", 16, 2, 120)
drops = option("drops", 1, 1, 4)
reach = 9                                 # from the middle to the rim, in bricks

shades = [272, 1, 321, 322, 323, 15]      # from trough to crest

# One drop falls in the middle, and more fall in a ring.
centres = [vec(cos(360 * n / drops), sin(360 * n / drops)) * (4 if drops > 1 else 0) for n in drops]
pool = [vec(x, z) for x in range(-reach, reach + 1) for z in range(-reach, reach + 1) if norm(vec(x, z)) < reach + 0.5]

# From -1 to 1.
def wave(place, phase) { return sum([cos(50 * norm(place - centre) - phase) for centre in centres]) / drops }

for moment in frames {
  for place in pool {
    swell = wave(place, 360.0 * moment / frames)
    x, z = place * 40
    print at x, -round(24 * swell), z, <3003> in shades[round((swell + 1) / 2 * (len(shades) - 1))]
  }
  frame()
}
