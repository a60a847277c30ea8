# model: 1 15 0 0 0 1 0 0 0 1 0 0 0 1 3001.dat
print at 0, 0, 0, brick(4, 2)
# model: 1 15 0 0 0 0 0 1 0 1 0 -1 0 0 3001.dat
print at 0, 0, 0, brick(2, 4)
print brick(2, 5)     # error: there is no brick of 2 x 5
# says: the nearest sizes are 2 x 4, 2 x 6 and 2 x 3
