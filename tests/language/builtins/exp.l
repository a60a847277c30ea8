# run: 1
# error: exp(710) overflows
if args == 1 then print exp(710)

# run:
print [exp(0), exp(1), exp(-1000)]  # out: 1 2.718281828459045 0
