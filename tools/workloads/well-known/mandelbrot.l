# How many points of a square grid stay near the origin for 50 steps.
size = args
inside = 0
for y in size {
  ci = 2.0 * y / size - 1
  for x in size {
    cr = 2.0 * x / size - 1.5
    zr = 0
    zi = 0
    i = 0
    while i < 50 and zr * zr + zi * zi <= 4 {
      t = zr * zr - zi * zi + cr
      zi = 2 * zr * zi + ci
      zr = t
      i = i + 1
    }
    if i == 50 then inside = inside + 1
  }
}
print inside
