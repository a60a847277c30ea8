def box(x, y = x + 1, z = [y for i in 2]) { return [x, y, z] }
print box(1) ":" box(1, 5) ":" box(1, z = 0) ":" box(z = 3, x = 1)  # out: 1 2 2 2:1 5 5 5:1 2 0:1 2 3

# Null, 0 and false are arguments like any other.
def pick(a = "default") { return a "." }
print pick() pick(null) pick(0) pick(false)  # out: default..0.false.

size = 4
def scaled(size = size) { return size }
print scaled() scaled(1)  # out: 41

def say(n) { print n; return n }
print box(y = say(1), x = say(2))
# out: 1
# out: 2
# out: 2 1 1 1
print range(0, 6, by = 2) ":" slice("brick", to = 3, from = 1)  # out: 0 2 4:ri
