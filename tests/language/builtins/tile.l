print tile(1, 1) tile(2, 2) tile(6, 6)     # out: <3070b><3068b><10202>
print tile(5, 1)                           # error: there is no tile of 5 x 1
# says: the nearest sizes are 4 x 1, 6 x 1 and 3 x 1
