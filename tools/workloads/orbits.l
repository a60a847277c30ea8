# How long each point of a strip stays near the origin under the Mandelbrot map.
rows = args + 0
total = 0
for row in rows {
  cy = 2.0 * row / rows - 1.0
  for column in 400 {
    cx = column / 160.0 - 2.0
    x = 0.0
    y = 0.0
    steps = 0
    while steps < 100 and x * x + y * y <= 4.0 {
      next = x * x - y * y + cx
      y = 2.0 * x * y + cy
      x = next
      steps = steps + 1
    }
    total = total + steps
  }
}
print total
