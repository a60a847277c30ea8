def make(k) {
  def scale(x) { return x * k }  # says: "k" ends with the call of make
  result = ["f": scale]
  return result
}
print make(10).f(2)  # out: 0
