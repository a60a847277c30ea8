# run: 1
# error: -270 degrees has no tangent
if args == 1 then print tan(-270)

# run:
print [tan(0), tan(45), tan(135), tan(180), tan(-45), tan(pow(10, 30) * 360 + 45)]  # out: 0 1 -1 0 -1 1
print [round(tan(30), 12), round(tan(60), 12), round(tan(100), 12)]  # out: 0.57735026919 1.732050807569 -5.671281819618
