abs = 3
def first(floor) { return [floor][0] }
f = abs
print f " " first(5)  # out: 3 5
