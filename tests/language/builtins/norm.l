# run: 1
# error: norm's v must be a vector, not 3
if args == 1 then print norm(3)

# run:
print [norm(vec(3, -4)) / 2, norm([2, 3, 6]), norm([])]  # out: 2.5 7 0
