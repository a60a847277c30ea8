# run: 1
# error: the default of a, 0, is not from 1 to 9
if args == 1 then print option("a", 0, 1, 9)
# run: 2
# error: the default of a, 0, is not among its choices, (1, 2)
if args == 2 then print option("a", 0, [1, 2])
# run: 3
# error: an option cannot be (1,)
if args == 3 then print option("a", [1])
# run: 4
# error: an option's choices must be a list, not 9
if args == 4 then print option("a", 1, 9)
# run: 5
# error: "a=b" cannot be the name of an option
if args == 5 then print option("a=b", 1)

# run:
for n in 2 then print option("size" n, 0)
# out: 0
# out: 0
# run: --set size1=7
# out: 0
# out: 7
# A name that is worked out is known only once the run is over.
# run: --set size2=7
# out: 0
# out: 0
# status: 2
# error: the program has no option "size2"
