def outer() {
  y = "local"
  def mark() { global y; y = "new" }
  mark()
  return y
}
print outer() " " y  # out: local new
