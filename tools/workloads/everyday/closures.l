# Functions as values: made, passed on and called.
def each(f, items) { return [f(item) for item in items] }
def only(test, items) { return [item for item in items if test(item)] }
def fold(f, total, items) {
  for item in items { total = f(total, item) }
  return total
}
def scaler(k) { return x => x * k + 1 }
def both(f, g) { return x => g(f(x)) }

numbers = range(100)
total = 0
for i in args {
  limit = i % 7
  scaled = each(both(scaler(i), x => x % 1000), numbers)
  total = fold((a, b) => (a + b) % 1000003, total, only(x => x % 10 > limit, scaled))
}
print total
