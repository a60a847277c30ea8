# run: 1
# error: move needs a part, a text or a list of them, not 5
if args == 1 then move(5, 0, 0, 0)
# run: 2
# error: move's y must be a number, not "up"
if args == 2 then move(<3001>, 0, "up", 0)
# run: 3
# error: move takes <3001> past the limit
if args == 3 then move(<3001>, pow(10, 20), 0, 0)
# run: 4
# error: move needs x, y and z, or a vector of the three, not vec(1, 2)
if args == 4 then print move(<3001>, vec(1, 2))

# run:
# Moves add up, and printing adds the cell's position.
print at 100, 0, 0, move(move(<3001>, 1, 2, 3), 10, 0, 0.5)
# model: 1 15 111 2 3.5 1 0 0 0 1 0 0 0 1 3001.dat
print move("ab", 0, -24, 0)
# model: 1 15 10 -24 10 1 0 0 0 1 0 0 0 1 3005pta.dat
# model: 1 15 50 -24 10 1 0 0 0 1 0 0 0 1 3005ptb.dat
print at 0, 0, 0, move([<3001>, <3002>], 0, 0, 5)[1]
# model: 1 15 0 0 5 1 0 0 0 1 0 0 0 1 3002.dat
print at 0, 0, 0, move(move(<3001>, vec(1, 2, 3)), [10, 0, 0])
# model: 1 15 11 2 3 1 0 0 0 1 0 0 0 1 3001.dat
