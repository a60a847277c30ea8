# run: 1
# error: too small: 3
if args == 1 then print fail("too small: " 3)
# run: 2
# error: 1 <3001>
if args == 2 then print fail([1, <3001>])
# run: 3
# error: the program failed, and gave no reason
if args == 3 then print fail("")

# run:
print 0 and fail("never")  # out: false
