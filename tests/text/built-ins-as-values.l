f = abs
print [g(-2.5) for g in [f, floor, ceil]]  # out: 2.5 -3 -2
print f == abs  # out: true
# Optional and repeated parameters.
r, m = round, max
print r(2.55) " " r(2.25, 1) " " m([1, 4]) " " m(1, 9, 3, 2, 5)  # out: 3 2.3 4 9
def apply(action, x = 3, with = range) { return action(with(x)) }
print apply(sum) " " apply(len, "ab", with = reverse)  # out: 3 2
print bind(min, 4, 5)(6) " " sort([-3, 1, 2], abs) " " fill(2, sqrt)[1](9.0) == 3  # out: 4 1 2 -3 true
for name, action in ["up": ceil] then print name action(0.5)  # out: up1
make = dict
print make(1, 2)  # out: 1:2
print make(1, 2, 3, 4)  # out: 1:2 3:4
