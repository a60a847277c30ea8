# Records that are made, filtered, grouped and sorted: a shop's orders.
kinds = ["brick", "plate", "tile", "slope", "minifigure", "window"]
seed = 7
def roll(sides) {
  global seed
  seed = seed * 16807 % 2147483647
  return seed % sides
}

checksum = 0
for day in args {
  orders = [["id": i, "kind": kinds[roll(6)], "count": 1 + roll(20), "price": 5 + roll(90)] for i in 500]
  totals = [:]
  for order in orders {
    if not has(totals, order.kind) then totals[order.kind] = ["orders": 0, "worth": 0]
    totals[order.kind].orders += 1
    totals[order.kind].worth += order.count * order.price
  }
  large = [order for order in orders if order.count > 15 and order.kind != "tile"]
  large = sort(large, order => order.price * 1000 + order.id)
  for kind, total in totals { checksum += len(kind) * total.worth / total.orders }
  checksum += large[0].id + large[-1].id
}
print checksum
