# run: 1
# error: cannot slice "hello" from 1 to 6
# says: its length, 5
if args == 1 then slice("hello", 1, 6)
# run: 2
# error: cannot slice (1, 2) from -3 to 1
if args == 2 then slice([1, 2], -3, 1)
# run: 3
# error: cannot slice (1, 2) from 2 to 1
if args == 3 then slice([1, 2], 2, 1)
# run: 4
# error: cannot slice "ab" from 0 to 18446744073709551616
if args == 4 then slice("ab", 0, pow(2, 64))
# run: 5
# error: slice's from must be a whole number, not 0.5
if args == 5 then slice("ab", 0.5, 1)
# run: 6
# error: slice's x must be a list or a text, not 12
if args == 6 then slice(12, 0, 1)

# run:
print slice("hello", 1, 3)  # out: el
print slice([1, 2, 3], "1", 3.0)  # out: 2 3
print slice("hello", -4, -1)  # out: ell
print slice("ab", 2, 2) == null  # out: true
print len(slice([1], 0, 0))  # out: 0
# A cell keeps its colour and its place.
piece = slice("a" (move(<3001>, 1, 2, 3) in 4) "b", 1, 2)
print colour(piece) " " position(piece)  # out: 4 1 2 3
