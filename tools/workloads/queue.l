# A long queue: two join at the back for each one that leaves the front.
queue = [0]
total = 0
for i in args {
  total = total + queue[0]
  queue = queue + [i, i]
  queue = slice(queue, 1, len(queue))
}
print total
