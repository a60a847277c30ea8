print [ceil(1.2), ceil(-1.8), ceil(7), ceil("0.5"), ceil(2.0)]  # out: 2 -1 7 1 2
print ceil(6.5) / 2  # out: 3
print ceil(vec(0.1, -0.1))  # out: 1 0
