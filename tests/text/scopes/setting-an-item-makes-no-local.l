def mark() { grid[0] = 1 }
grid = [0]
mark()
print grid  # out: 1
