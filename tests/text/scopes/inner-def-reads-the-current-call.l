def scale(factor) {
  def times(x) { return x * factor }
  first = times(2)
  factor = 100
  return first + times(3)
}
times = "kept"
print scale(10) times  # out: 320kept
