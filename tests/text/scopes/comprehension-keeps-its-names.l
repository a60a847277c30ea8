x = 2
print [x * 10 for x in x] " " x  # out: 0 10 2
