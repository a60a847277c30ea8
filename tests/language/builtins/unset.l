n = 5
n = unset()
print [given(n), n + 1]  # out: false 1
