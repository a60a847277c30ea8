ball = ["x": 1, "speed": ["x": 2], "in": 7]
ball.x += ball.speed.x
ball.speed.x, ball.Y = 0, 5
print [ball.x, ball["speed"].x, ball["y"], ball.in, has(ball, "z"), 1.5]  # out: 3 0 5 7 false 1.5
# A field may hold a function, also under the name of another language's method.
shape = ["area": r => r * r]
shape.push = x => x + 1
print shape.area(3) " " shape.push(1) " " [shape][0].area(2)  # out: 9 2 4
# Setting a field makes no local, and changes no copy.
copy = ball
def kick() { ball.x = 9 }
kick()
print ball.x copy.x  # out: 93
