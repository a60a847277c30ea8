put(brick(1, 2) in "tan", -1, 2, 5)                  # model: 1 19 -10 -40 120 0 0 1 0 1 0 -1 0 0 3004.dat
# The origin of one slope is between its studs, and that of the other is underneath.
put(<3039>, 0, 0, 0)                                 # model: 1 15 20 -24 30 1 0 0 0 1 0 0 0 1 3039.dat
put(<54200>, 0, 3, 1)                                # model: 1 15 10 -24 30 1 0 0 0 1 0 0 0 1 54200.dat
# Where a part was before does not matter, and a list keeps its shape.
pair = [move(<3005>, 7, 7, 7), [move(<3024>, 7, -1, 7)]]
put(pair, 1, 0, 1)                                   # model: 1 15 30 -24 30 1 0 0 0 1 0 0 0 1 3005.dat
# model: 1 15 30 -32 30 1 0 0 0 1 0 0 0 1 3024.dat
put(pair)                                            # model: 1 15 7 7 7 1 0 0 0 1 0 0 0 1 3005.dat
# model: 1 15 7 -1 7 1 0 0 0 1 0 0 0 1 3024.dat
put([], 0, 0, 0)
put(<3005>, 1, 2)                                    # error: put needs all of x, level and z, or none of them
