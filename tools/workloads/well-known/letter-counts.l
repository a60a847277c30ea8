# How often each letter stands in a long text.
page = join(fill(1000, "pack my box with five dozen liquor jugs, "), "")
counts = fill(26, 0)
for pass in args {
  for letter in page {
    k = code(letter) - code("a")
    if k >= 0 and k < 26 then counts[k] = counts[k] + 1
  }
}
print counts
