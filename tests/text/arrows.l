n = 1
add = x => x + n
n = 100
print add(1)  # out: 2
curried = a => b => (c, d) => [a, b, c, d, n]
print curried(1)(2)(3, 4)  # out: 1 2 3 4 100
print (() => "no" "ne")() (x => -x)(3)  # out: none-3
makers = [() => i for i in 3]
print [make() for make in makers]  # out: 0 1 2

def compose(f, g) { return x => f(g(x)) }
def twice(x) { return 2 * x }
print compose(twice, compose(add, twice))(5)  # out: 22

# It changes only its own copy of what it keeps.
list = [0]
bump = () => do { list[0] += 1; return list[0] }
print bump() bump() list  # out: 110

factorial = k => 1 if k < 2 else k * factorial(k - 1)
print factorial(5)  # out: 120
print sort(["ccc", "a", "bb"], len) ":" sort([1, 3, 2], key = x => -x)  # out: a bb ccc:3 2 1

def say(x) { print x }
actions = ["say": say, "skip": 3]
actions["say"]("said")  # out: said
table = [twice, x => 0 if x == 0 else table_of()[1](x - 1) + table_of()[0](x)]
def table_of() { return table }
print table[1](3) + 1  # out: 13
actions["skip"](1)
# error: cannot call actions["skip"]
