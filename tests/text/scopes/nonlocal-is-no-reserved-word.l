nonlocal = 2
def f(nonlocal) { nonlocal += 1; return nonlocal }
print nonlocal f(5)  # out: 26
