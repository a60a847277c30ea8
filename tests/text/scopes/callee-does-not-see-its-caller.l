x = "x"
def peek() { return x }
def hide(x) { return peek() }
print hide(1)  # out: x
