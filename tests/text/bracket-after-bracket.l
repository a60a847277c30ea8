# Where no value could be a function, a bracket behind a bracket joins.
a = [1]
def seven() { return 7 }
print a[0](-2) * 2  # out: 1-4
# says: this joins two values, and is no call
print seven()(1) (3)(4)  # out: 7134
