a = 1
nonlocal a  # error: nonlocal stands only in a function within a function
def f() { nonlocal a }  # error: no function around this one has a variable "a"
def g(b) { def h(b) { nonlocal b } }  # error: "b" is a parameter here, so it cannot be nonlocal too
def i(c) { def j() { global c; nonlocal c } }  # error: "c" is global here
