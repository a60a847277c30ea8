def score(n) {
  def move(x) { return x + 1 }
  return move(n)
}
def shifted(p) { move = 20; return move(p, move, 0, 0) }
print score(1) " " position(shifted(<3001>))  # out: 2 20 0 0
