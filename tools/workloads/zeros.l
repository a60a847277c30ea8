# Tests a growing text of zeros, which counts as false.
digits = ""
for i in args {
  if not digits then digits = digits "0"
}
print len(digits)
