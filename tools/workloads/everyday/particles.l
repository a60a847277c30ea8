# Records in a list, changed where they lie: balls that bounce in a box.
balls = [["x": i * 0.5, "y": 10.0 + i % 7, "dx": 1.5 - i % 4, "dy": 0.0, "bounces": 0] for i in 200]

def advance(dt) {
  for i in len(balls) {
    ball = balls[i]
    ball.dy -= 9.8 * dt
    ball.x += ball.dx * dt
    ball.y += ball.dy * dt
    if ball.x < 0 or ball.x > 100 then ball.dx = -ball.dx
    if ball.y < 0 {
      ball.y = -ball.y
      ball.dy = -ball.dy * 0.9
      ball.bounces += 1
    }
    balls[i] = ball
  }
}

energy = 0.0
for tick in args {
  advance(0.01)
  for ball in balls { energy += ball.dx * ball.dx + ball.dy * ball.dy }
}
print sum([ball.bounces for ball in balls]) " " floor(energy)
