area = r => pi * r * r  # says: the value that "pi" has now
pi = 3
print area(2)  # out: 0
