n = 1
f = x => y => x + y + n
n = 100
print f(10)(20) " " [g() for g in [() => i for i in 3]]  # out: 31 0 1 2
