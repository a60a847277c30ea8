print size(<3001>) "/" size(plate(1, 6)) "/" size(<54200>)     # out: 4 3 2/1 1 6/1 2 1
print size(turn(<3001>, 90)) "/" size(turn(<3001>, 90, "x"))   # out: 2 3 4/4 5 2
print size([<3005>, move(<3024>, 40, -8, 0)]) "/" size([])     # out: 3 4 1/0 0 0
print size(assembly("two", [<3005>, move(<3005>, 0, 24, 0)]))  # out: 1 6 1
print size("abc")                                              # out: 5 3 1
print size(3)                                                  # error: size needs a part, a text or a list of them, not 3
