print f(1)  # out: 2
def f(n) { return 2 if (f if n else null) else 3 }
