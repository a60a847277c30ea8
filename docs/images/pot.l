import "shapes"

pot = cylinder(10, 9, 10, "blue")
pot = union(pot, translate(cylinder(10, 2, 10, "white"), 0, 5, 0))
pot = difference(pot, translate(cylinder(6, 9, 6, "blue"), 2, 2, 2))
put(bricks(pot))
