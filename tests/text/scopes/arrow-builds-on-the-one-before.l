f = x => x
for i in 3 { f = x => f(x) + i }
print f(10)  # out: 13
