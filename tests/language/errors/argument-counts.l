# A wrong count is found before the program runs.
print "never"
len()  # error: len(x) takes 1 argument, not 0
slice("a", 1)  # error: slice(x, from, to) takes 3 arguments, not 2
range()  # error: range([from, ]to[, by]) takes 1 to 3 arguments, not 0
move(1, 2, 3)  # error: move(p, x, y, z) takes 2 or 4 arguments, not 3
turn(1, 2, 3, 4)  # error: turn(p, degrees[, axis]) takes 2 or 3 arguments, not 4
max()  # error: max(a, ...) takes at least 1 argument, not 0
step(1)  # error: step() takes 0 arguments, not 1
