# run: 1
# error: round's n must be a number, not "a"
if args == 1 then round("a")
# run: 2
# error: round's digits must be a whole number
if args == 2 then print round(1, 0.5)
# run: 3
# error: this real overflows
if args == 3 then print round(pow(10.0, 308) * 1.7, -308)

# run:
print [round(2.4), round(2.5), round(-2.5), round(-0.4), round(0.49999999999999994)]  # out: 2 3 -3 0 0
print round(6.9) / 2  # out: 3
print [round(2.567, 2), round(-0.125, 2), round(2.5, 0) / 2, round(0.1 + 0.2, 5)]  # out: 2.57 -0.13 1.5 0.3
# 1.115 is held as a little less than that.
print [round(1.115, 2), round(0.1, 1000), round(5.5, -1000), round(1234.5, -2)]  # out: 1.11 0.1 0 1200
print [round(7, 2) / 2, round(-1250, -2), round(49, -2), round(5, -2000000000)]  # out: 3 -1300 0 0
print round(vec(1.25, 2), 1)  # out: 1.3 2
for digits in [2] then print round(2.567, digits)  # out: 2.57
