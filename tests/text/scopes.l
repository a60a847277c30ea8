# A call leaves the variables outside it alone, even those of the same name.
def inner(x) { y = x * 10; for i in 2 {}; return y }
def outer(x) {
  y = x + 1
  for i in 2 then print inner(i) " " x y i
}
x = "x"; y = "y"; i = "i"
outer(5)  # out: 0 560
# out: 10 561
print x y i  # out: xyi
# A callee sees the program's names, not its caller's.
def peek() { return x }
def hide(x) { return peek() }
print hide(1)  # out: x
# Each call has locals of its own, which start unset.
def count(n) { total = total + n; if n then count(n - 1); return total }  # says: its result is thrown away
print count(3) count(2)  # out: 32
# Setting an item does not make a name local, and global gives the program's own.
def mark() { global y; grid[0] = 1; y = "new" }
grid = [0]
mark()
print grid y  # out: 1new
# A function within another sees that one's names, and is local to it.
def scale(factor) { def times(x) { return x * factor }; return times(2) + times(3) }
times = "kept"
print scale(10) times  # out: 50kept
# A lent parameter is the program's own until the call ends.
def lend(global x) { return peek() }
print lend(7) x  # out: 7x
# A submodel has no names of its own.
submodel show { print x }
def call_show(x) { run show }
call_show(1)  # out: x
