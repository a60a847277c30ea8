import "shapes"

def row(shape, layer, z) { return join(["o" if has(shape, [x, layer, z]) else "." for x in 6], "") }

print len(box(2, 3, 4, "red")) " " box(2, 3, 4, "red")[1, 2, 3] " " len(box(0, 3, 4, 1))     # out: 24 red 0
print [row(cylinder(6, 2, 6, 1), 1, z) for z in 3]                   # out: .oooo. oooooo oooooo
print [row(ball(6, 6, 6, 1), layer, 0) for layer in 3]               # out: ...... ..oo.. .oooo.
print [row(cone(5, 3, 5, 1), layer, 2) for layer in 3]               # out: ooooo. .ooo.. ..o...
print [join(cell, "") for cell in keys(line([0, 0, 0], vec(2, 1, 0), 1))]     # out: 000 100 110 210
print len(line([3, 3, 3], [3, 3, 3], 1)) " " len(line([0, 0, 0], [-4, 2, -3], 1))     # out: 1 10

a = box(3, 1, 1, 1)
b = translate(box(3, 1, 1, 2), 2, 0, 0)
print values(union(a, b)) ":" values(difference(a, b)) ":" values(intersection(a, b))     # out: 1 1 2 2 2:1 1:1
print len(a)                                                         # out: 3
print 216 - len(hollow(box(6, 6, 6, 1))) " " 216 - len(hollow(box(6, 6, 6, 1), wall = 1))     # out: 8 64
