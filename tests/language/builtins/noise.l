# run: 1
# error: each value of noise must be a number, not "a"
if args == 1 then print noise(1, "a")
# run: 2
# error: noise needs a point of 1, 2 or 3 numbers, not vec(1, 2, 3, 4)
if args == 2 then print noise(vec(1, 2, 3, 4))

# run: --seed 1
# These digits are the same on every system.
print noise(0.5, 2, -7.25)  # out: 0.16506756204928713
print noise(3) == noise(3, 0, 0) and noise(3, 4) == noise(vec(3, 4))  # out: true
print noise(1) != 0 and noise(1) != noise(2) and abs(noise(pow(10.0, 300), -pow(2, 63))) <= 1  # out: true
