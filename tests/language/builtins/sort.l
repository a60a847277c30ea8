def f() {}
# run: 1
# error: what sort is given must be a list, not "cba"
if args == 1 then sort("cba")
# run: 2
# error: the function f cannot be sorted
if args == 2 then sort([f, 1])
# run: 3
# error: sort's key must be a function, not 2
if args == 3 then print sort([1], 2)
# run: 4
# error: [:] cannot be sorted
if args == 4 then print sort([dict(), dict()])

# run:
list = [10, -1, 2.5, pow(2, 64), "9"]
print sort(list)  # out: -1 2.5 9 10 18446744073709551616
print list[0]  # out: 10
print sort([[1], "b", "ab", 3, "a"])  # out: 3 a ab b 1
print sort([[2, "a"], [1, "z"], [1]])  # out: 1 1 z 2 a
print sort([<3002>, <3001>])  # out: <3001> <3002>
# Equal items keep their order.
print sort(["01", 1, "001", 0])  # out: 0 01 1 001
calls = 0
def size(word) { global calls; calls = calls + 1; return len(word) }
print sort(["ccc", "b", "aa", "a"], size) "-" calls  # out: b a aa ccc-4
print sort([vec(2, 1), [1, 5], vec(1, 2)])  # out: 1 2 1 5 2 1
# The key may read the list that is being replaced.
def place(n) { return -find(list, n) }
def backwards(numbers) { return sort(numbers, place) }
list = backwards(list)
print list  # out: 9 18446744073709551616 2.5 -1 10
