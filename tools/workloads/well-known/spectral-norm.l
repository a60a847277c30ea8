# The largest singular value of an endless matrix, by the power method.
n = args

def entry(i, j) { return 1.0 / ((i + j) * (i + j + 1) / 2 + i + 1) }

def times(u) {
  v = fill(n, 0)
  for i in n {
    total = 0
    for j in n { total = total + entry(i, j) * u[j] }
    v[i] = total
  }
  return v
}

def times_transposed(u) {
  v = fill(n, 0)
  for i in n {
    total = 0
    for j in n { total = total + entry(j, i) * u[j] }
    v[i] = total
  }
  return v
}

u = fill(n, 1)
for pass in 10 {
  v = times_transposed(times(u))
  u = times_transposed(times(v))
}
uv = 0
vv = 0
for i in n {
  uv = uv + u[i] * v[i]
  vv = vv + v[i] * v[i]
}
print floor(sqrt(uv / vv) * 1000000000)
