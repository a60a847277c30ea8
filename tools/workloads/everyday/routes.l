# Dijkstra's shortest routes through a graph, with a binary heap of pairs.
heap = []

def push(item) {
  global heap
  heap += [item]
  i = len(heap) - 1
  while i > 0 {
    parent = (i - 1) / 2
    if heap[parent][0] <= heap[i][0] then break
    heap[parent], heap[i] = heap[i], heap[parent]
    i = parent
  }
}

def pop() {
  global heap
  least = heap[0]
  heap[0] = heap[-1]
  heap = heap[:-1]
  i = 0
  while 2 * i + 1 < len(heap) {
    child = 2 * i + 1
    if child + 1 < len(heap) and heap[child + 1][0] < heap[child][0] then child += 1
    if heap[i][0] <= heap[child][0] then break
    heap[i], heap[child] = heap[child], heap[i]
    i = child
  }
  return least
}

towns = 3000
roads = [[["to": (town * k * 7 + k) % towns, "miles": 1 + town * k % 23] for k in range(1, 6)] for town in towns]
total = 0
for start in args {
  best = fill(towns, 1000000)
  best[start % towns] = 0
  push([0, start % towns])
  while len(heap) > 0 {
    miles, town = pop()
    if miles > best[town] then continue
    total += miles
    for road in roads[town] {
      further = miles + road.miles
      if further < best[road.to] {
        best[road.to] = further
        push([further, road.to])
      }
    }
  }
}
print total
