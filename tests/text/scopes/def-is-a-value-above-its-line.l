steps = [double]
steps += [triple]
print [f(4) for f in steps]
def double(x) { return 2 * x }
def triple(x) { return 3 * x }
# out: 8 12
