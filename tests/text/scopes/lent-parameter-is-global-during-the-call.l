x = "x"
def peek() { return x }
def lend(global x) { return peek() }
print lend(7) x  # out: 7x
