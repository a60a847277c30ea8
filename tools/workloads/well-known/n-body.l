# The sun and four planets.
pi = 3.141592653589793
sun = 4 * pi * pi
days = 365.24
def planet(x, y, z, vx, vy, vz, mass) {
  return ["x": x, "y": y, "z": z, "vx": vx * days, "vy": vy * days, "vz": vz * days, "mass": mass * sun]
}
bodies = [
  planet(0.0, 0.0, 0.0, 0, 0, 0, 1),
  planet(4.841431442, -1.160320044, -0.103622044, 0.001660077, 0.007699011, -0.000069046, 0.000954792),
  planet(8.343366718, 4.124798564, -0.403523417, -0.002767425, 0.004998528, 0.000023042, 0.000285886),
  planet(12.894369562, -15.111151402, -0.223307579, 0.002964601, 0.002378472, -0.000029659, 0.000043662),
  planet(15.379697115, -25.919314610, 0.179258773, 0.002680678, 0.001628242, -0.000095159, 0.000051514)
]

def advance(dt) {
  for i in len(bodies) {
    for j in range(i + 1, len(bodies)) {
      dx = bodies[i].x - bodies[j].x
      dy = bodies[i].y - bodies[j].y
      dz = bodies[i].z - bodies[j].z
      squared = dx * dx + dy * dy + dz * dz
      pull = dt / (squared * sqrt(squared))
      mine = bodies[i].mass * pull
      theirs = bodies[j].mass * pull
      bodies[i].vx -= dx * theirs
      bodies[i].vy -= dy * theirs
      bodies[i].vz -= dz * theirs
      bodies[j].vx += dx * mine
      bodies[j].vy += dy * mine
      bodies[j].vz += dz * mine
    }
  }
  for i in len(bodies) {
    bodies[i].x += dt * bodies[i].vx
    bodies[i].y += dt * bodies[i].vy
    bodies[i].z += dt * bodies[i].vz
  }
}

def energy() {
  total = 0
  for i in len(bodies) {
    a = bodies[i]
    total = total + 0.5 * a.mass * (a.vx * a.vx + a.vy * a.vy + a.vz * a.vz)
    for j in range(i + 1, len(bodies)) {
      b = bodies[j]
      total = total - a.mass * b.mass / sqrt(pow(a.x - b.x, 2) + pow(a.y - b.y, 2) + pow(a.z - b.z, 2))
    }
  }
  return total
}

for i in range(1, len(bodies)) {
  for k in ["vx", "vy", "vz"] { bodies[0][k] -= bodies[i][k] * bodies[i].mass / sun }
}
for step in args { advance(0.01) }
print floor(energy() * 1000000000)
