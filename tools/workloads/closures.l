# Functions as values: made, passed on and called.
def each(f, items) { return [f(item) for item in items] }
def fold(f, total, items) {
  for item in items { total = f(total, item) }
  return total
}
def scaler(k) { return x => x * k + 1 }
numbers = range(100)
total = 0
for i in args { total = fold((a, b) => (a + b) % 1000003, total, each(scaler(i), numbers)) }
print total
