# run: 1
# error: cross needs two vectors of 3 items
if args == 1 then print cross(vec(1, 2), vec(1, 2))

# run:
print cross(vec(1, 0, 0), vec(0, 1, 0))  # out: 0 0 1
print cross([2, 3, 4], [5, 6, 7]) / 3  # out: -1 2 -1
