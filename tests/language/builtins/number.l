# run: +07
print [number(args), number("-2.50"), number(0, 5), number(true)]  # out: 7 -2.5 0 1
print [number("tall", 5), number("", 5), number(unset(), 5), number([1], 5), number(<3001>, 5)]  # out: 5 5 5 5 5
print [number("1x") == null, number("0") == null]  # out: true false
