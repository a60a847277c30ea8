# A list that grows by way of another variable.
items = []
for i in args {
  longer = items + [i]
  items = longer
}
print len(items)
