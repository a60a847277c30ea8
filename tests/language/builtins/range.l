# run: 1
# error: a range from 0 to 5 by zero has no end
if args == 1 then range(0, 5, 0)
# run: 2
# error: a range from 0 to 5 by zero has no end
if args == 2 then for i in range(0, 5, 0) {}
# run: 3
# error: range's from must be a number, not "a"
if args == 3 then range("a", 5)
# run: 4
# error: a list of 10000000000 items needs more memory than the limit of 2 GiB
if args == 4 then range(0, 10000000000)
# run: 5
# error: a list of 100000000000000000000 items is past any limit
if args == 5 then range(0, pow(10, 20))

# run:
print range(2, 5)  # out: 2 3 4
print range(5, 0, -2)  # out: 5 3 1
print range(0, 1, 0.25)  # out: 0 0.25 0.5 0.75
print len(range(3, 3)) len(range(3, 1)) len(range(1, 3, -1))  # out: 000
print range(9223372036854775807, 9223372036854775809)  # out: 9223372036854775807 9223372036854775808
for i in range(9223372036854775805, 9223372036854775807, 5) then print i  # out: 9223372036854775805
for i in range(1, 0, -0.5) then print i  # out: 1
# out: 0.5
# In a for it is never built.
for i in range(7, pow(10, 30)) { print i; break }  # out: 7
print range(3) "-" len(range(-1)) "-" range(1.5)  # out: 0 1 2-0-0 1
for i in range(1) then print i  # out: 0
