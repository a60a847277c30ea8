put(bricks([[-2, -1, 0]: "tan"]))              # model: 1 19 -30 0 10 1 0 0 0 1 0 0 0 1 3005.dat

# The upper layer comes second, and ties the two colours together. A cell that is null is no cell.
cells = [[0, 1, 0]: 1, vec(0, 1, 1): 1, [0, 0, 0]: 2, [0, 0, 1]: 4, [0, 0, 2]: null]
put(bricks(cells))                             # model: 1 2 10 -24 10 1 0 0 0 1 0 0 0 1 3005.dat
# model: 1 4 10 -24 30 1 0 0 0 1 0 0 0 1 3005.dat
# model: 1 1 10 -48 20 0 0 1 0 1 0 -1 0 0 3004.dat
put(bricks([:]))

put(bricks([[0, 0]: 4]))                       # error: each key of the cells must be [x, layer, z], not (0, 0)
