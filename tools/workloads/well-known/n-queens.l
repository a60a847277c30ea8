# The ways to put n queens on a board so that none can take another.
n = args
queens = fill(n, 0)

def is_safe(row, column) {
  for i in row {
    if queens[i] == column or queens[i] - i == column - row or queens[i] + i == column + row then return false
  }
  return true
}

def solutions(row) {
  if row == n then return 1
  count = 0
  for column in n {
    if is_safe(row, column) {
      queens[row] = column
      count = count + solutions(row + 1)
    }
  }
  return count
}

print solutions(0)
