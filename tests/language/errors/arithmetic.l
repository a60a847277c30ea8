# run: 1
# error: cannot divide 7 by zero
if args == 1 then print 7 / 0
# run: 2
# error: cannot divide 7 by zero
if args == 2 then print 7 % null
# run: 3
# error: cannot divide 1.5 by zero
if args == 3 then print 1.5 / 0.0
# run: 4
# error: cannot divide 18446744073709551616 by zero
if args == 4 then print pow(2, 64) % 0
# run: 5
# error: cannot work out "a" * 2
if args == 5 then print "a" * 2
# run: 6
# error: cannot work out (1,) - (1,)
if args == 6 then print [1] - [1]
# run: 7
# error:
# says: overflows
if args == 7 then print pow(10.0, 308) * 10
# run: 8
# error:
# says: is too large for a real
if args == 8 then print pow(10, 400) + 0.5
# run: 9
# error:
# says: limit of 1,000,000
if args == 9 then print pow(10, 600000) * pow(10, 600000)
# run: 10
# error: random's n must be at least 1, not 0
if args == 10 then print random 0
# run: 11
# error:
# says: must be a whole number, not 2.5
if args == 11 then print random 2.5
# run: 12
# error:
# says: must be a whole number, not 2.5
if args == 12 then for i in 2.5 {}
