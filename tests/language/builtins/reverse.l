# run: 1
# error: reverse's x must be a list or a text, not 12
if args == 1 then print reverse(12)

# run:
list = [1, [2, 3], 4]
print reverse(list) "-" list  # out: 4 2 3 1-1 2 3 4
print reverse("abc") reverse("d") reverse("")  # out: cbad
print reverse(vec(1, 2)) * 2  # out: 4 2
# Each cell keeps its own colour and place.
row = reverse(move(<3001> in 4, 1, 2, 3) <3002>)
print [position(row[0]), position(row[1]), colour(row[1])]  # out: 0 0 0 1 2 3 4
word = "12"
print [word + 0, reverse(word) + 0]  # out: 12 21
