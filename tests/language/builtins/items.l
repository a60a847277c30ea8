for pair in items(dict("b", 1, "a", 2)) then print pair[0] "-" pair[1]  # out: b-1
# out: a-2
print items([5, 6])[1]  # out: 6
