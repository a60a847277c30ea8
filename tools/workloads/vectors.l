# A weight on a spring, in a wind that blows round the vertical.
place = vec(1.0, 0.0, 0.5)
speed = vec(0.0, 1.0, 0.0)
up = vec(0.0, 1.0, 0.0)
path = 0
for i in args {
  force = cross(up, speed) * 0.1 - place * 2.0
  speed = speed + force * 0.001
  place = place + speed * 0.001
  path = path + norm(speed) * 0.001
}
print floor(path)
