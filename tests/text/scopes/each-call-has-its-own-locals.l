def count(n) { total = total + n; if n then count(n - 1); return total }  # says: its result is thrown away
print count(3) count(2)  # out: 32
