def digits(a, b, c) { return a "-" b "-" c }
# run: 1
# error: bind's f must be a function, not 1
if args == 1 then print bind(1, 2)
# run: 2
# error: the function digits takes 3 arguments, so 4 cannot be bound
if args == 2 then print bind(digits, 1, 2, 3, 4)
# run: 3
# error: the function digits takes 2 arguments, not 3
if args == 3 then { f = bind(digits, 1); f(2, 3, 4) }
# run: 4
# error: the function digits cannot be printed
if args == 4 then print bind(digits, 1)
# run: 5
# error: functions that keep values would be nested deeper than the limit of 1,000
if args == 5 then { f = digits; for i in 2000 then f = bind(digits, f) }

# run:
list = [1]
one = bind(digits, list)
two = bind(one, 2)
list[0] = 9
print [one(5, 6), two(3), two(), one(7, 8)]  # out: 1-5-6 1-2-3 1-2- 1-7-8
print [two == two, two == one, bind(digits) == digits, not two]  # out: true false true false
