# Vectors: rays are cast at a few balls, and shaded by one lamp.
balls = [["middle": vec(i * 1.5 - 3, i % 2 - 0.5, 6.0 + i), "radius": 0.9] for i in 5]
lamp = vec(-4.0, 5.0, 0.0)
def unit(v) { return v / norm(v) }

def distance_to(ball, from, along) {
  between = ball.middle - from
  nearest_at = dot(between, along)
  gap = ball.radius * ball.radius - dot(between, between) + nearest_at * nearest_at
  return nearest_at - sqrt(gap) if gap > 0 else -1.0
}

def brightness(from, along) {
  least = 1000.0
  hit = null
  for ball in balls {
    away = distance_to(ball, from, along)
    if away > 0 and away < least { least = away; hit = ball }
  }
  if hit == null then return 0.0
  point = from + along * least
  return max(0.0, dot(unit(point - hit.middle), unit(lamp - point)))
}

eye = vec(0.0, 0.0, 0.0)
total = 0.0
rows = args + 0
for y in rows {
  for x in 400 { total += brightness(eye, unit(vec(x / 400.0 - 0.5, 0.5 * y / rows - 0.25, 1.0))) }
}
print floor(total)
