y = 1
def f(x, a = x + y, y = 10) { return [a, y] }
print f(5)  # out: 6 10
