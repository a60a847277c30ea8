def outer(n) {
  def middle() {
    def inner() { nonlocal n; n, m = n * 2, 0 }
    inner(); inner()
  }
  middle()
  return n
}
print outer(3)  # out: 12
