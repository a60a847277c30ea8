main()  # out: true 6 8
def is_even(n) { return n == 0 or is_odd(n - 1) }
def is_odd(n) { return n != 0 and is_even(n - 1) }
def main() { print is_even(4) " " apply(twice, 3) " " [four][0]() * 2 }
def apply(f, x) { return f(x) }
def twice(n) { return 2 * n }
def four() { return 4 }

# A program that looks at the name finds it unset, and so does a call of one with two defs.
if later then later() else print "not yet"  # out: not yet
def later() { print "later" }
changing()
def changing() {}
def changing() {}
# error: cannot call changing
