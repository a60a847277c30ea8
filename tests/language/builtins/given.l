def f(a, b) { return [given(a), given(b)] }
print f(null)  # out: true false
