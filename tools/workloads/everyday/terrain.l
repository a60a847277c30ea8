# Small helpers, with defaults and as arrows: the heights of a landscape.
def clamp(x, low = 0.0, high = 1.0) { return min(max(x, low), high) }
def mix(a, b, share = 0.5) { return a + (b - a) * share }
square = x => x * x
smooth = t => t * t * (3 - 2 * t)

def hill(x, z, middle, height = 20) {
  away = sqrt(square(x - middle) + square(z - middle))
  return height * smooth(clamp(1 - away / 60))
}
def band(height, step = 4) {
  level = 0
  while level * step < height { level += 1 }
  return level
}

total = 0
for pass in args {
  for x in 100 {
    for z in 100 { total += band(mix(hill(x, z, 30), hill(x, z, 70, height = 10 + pass % 5))) }
  }
}
print total
