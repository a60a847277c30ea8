def column(x, height, shade) {
  for level in height {
    print at x, -24 * level, 0, <3003> in shade
  }
}

rainbow = [4, 25, 14, 2, 1]
for i in len(rainbow) {
  column(40 * i, i + 1, rainbow[i])
}
