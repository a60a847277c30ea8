# run: 1
# error: log's n must be above 0, not 0
if args == 1 then print log(0)
# run: 2
# error: log's base must be above 0, not -1
if args == 2 then print log(2, -1)
# run: 3
# error: log's base cannot be 1
if args == 3 then print log(2, 1)

# run:
print [log(1), log(2), log(1000, 10), log(0.125, 2)]  # out: 0 0.6931471805599453 3 -3
print round(log(pow(10, 5000), 10), 6)  # out: 5000
