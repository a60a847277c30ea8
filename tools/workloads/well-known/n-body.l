# The sun and four planets. A body is [x, y, z, vx, vy, vz, mass].
pi = 3.141592653589793
sun = 4 * pi * pi
days = 365.24
def planet(x, y, z, vx, vy, vz, mass) { return [x, y, z, vx * days, vy * days, vz * days, mass * sun] }
bodies = [
  [0, 0, 0, 0, 0, 0, sun],
  planet(4.841431442, -1.160320044, -0.103622044, 0.001660077, 0.007699011, -0.000069046, 0.000954792),
  planet(8.343366718, 4.124798564, -0.403523417, -0.002767425, 0.004998528, 0.000023042, 0.000285886),
  planet(12.894369562, -15.111151402, -0.223307579, 0.002964601, 0.002378472, -0.000029659, 0.000043662),
  planet(15.379697115, -25.919314610, 0.179258773, 0.002680678, 0.001628242, -0.000095159, 0.000051514)
]

def advance(dt) {
  for i in len(bodies) {
    for j in range(i + 1, len(bodies)) {
      dx = bodies[i][0] - bodies[j][0]
      dy = bodies[i][1] - bodies[j][1]
      dz = bodies[i][2] - bodies[j][2]
      squared = dx * dx + dy * dy + dz * dz
      pull = dt / (squared * sqrt(squared))
      mine = bodies[i][6] * pull
      theirs = bodies[j][6] * pull
      bodies[i][3] = bodies[i][3] - dx * theirs
      bodies[i][4] = bodies[i][4] - dy * theirs
      bodies[i][5] = bodies[i][5] - dz * theirs
      bodies[j][3] = bodies[j][3] + dx * mine
      bodies[j][4] = bodies[j][4] + dy * mine
      bodies[j][5] = bodies[j][5] + dz * mine
    }
  }
  for i in len(bodies) {
    bodies[i][0] = bodies[i][0] + dt * bodies[i][3]
    bodies[i][1] = bodies[i][1] + dt * bodies[i][4]
    bodies[i][2] = bodies[i][2] + dt * bodies[i][5]
  }
}

def energy() {
  total = 0
  for i in len(bodies) {
    a = bodies[i]
    total = total + 0.5 * a[6] * (a[3] * a[3] + a[4] * a[4] + a[5] * a[5])
    for j in range(i + 1, len(bodies)) {
      b = bodies[j]
      total = total - a[6] * b[6] / sqrt(pow(a[0] - b[0], 2) + pow(a[1] - b[1], 2) + pow(a[2] - b[2], 2))
    }
  }
  return total
}

for i in range(1, len(bodies)) {
  for k in range(3, 6) { bodies[0][k] = bodies[0][k] - bodies[i][k] * bodies[i][6] / sun }
}
for step in args { advance(0.01) }
print floor(energy() * 1000000000)
