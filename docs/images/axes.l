# Prints axes.png: a see-through 2 x 4 brick, and the three axes from its origin.

# An arrow that points down, along y: a thin bar, and a cone turned over.
def arrow(length) {
  shaft = transform(<30374>, [0.4, 0, 0, 0, length / 80.0, 0, 0, 0, 0.4])
  tip = transform(<4589>, [0.5, 0, 0, 0, -0.6, 0, 0, 0, -0.5])
  return [shaft, move(tip, 0, length + 12, 0)]
}

def show(parts) {
  for p in parts { print at 0, 0, 0, p }
}

print at 0, 0, 0, <3001> in 47
show(turn(arrow(70), -90, "z") in 4)
show(arrow(60) in 2)
show(turn(arrow(90), 90, "x") in 1)
print at 104, -12, 0, "x"
print at 0, 84, 0, "y"
print at 0, -12, 130, "z"
