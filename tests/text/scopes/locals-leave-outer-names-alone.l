def inner(x) { y = x * 10; for i in 2 {}; return y }
def outer(x) {
  y = x + 1
  for i in 2 then print inner(i) " " x y i
}
x = "x"; y = "y"; i = "i"
outer(5)  # out: 0 560
# out: 10 561
print x y i  # out: xyi
