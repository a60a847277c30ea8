# run: 1
# error: each item of a vector must be a number, not "a"
if args == 1 then print vec(1, "a")
# run: 2
# error: each item of a vector must be a number, not (1,)
if args == 2 then print vec([[1]])

# run:
print vec(1, 2.5, "03", true)  # out: 1 2.5 3 1
print vec([1, 2]) * 2  # out: 2 4
print [len(vec(7)), len(vec([])), len(vec(vec(1, 2)))]  # out: 1 0 2
