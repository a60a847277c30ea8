# run: 1
# error: hsl's saturation must be from 0 to 100, not 101
if args == 1 then hsl(0, 101, 50)

# run:
print [hsl(d, 100, 50) - 0x2000000 for d in [0, 60, 120, 240, 300]] == [0xFF0000, 0xFFFF00, 0xFF00, 0xFF, 0xFF00FF]  # out: true
print [hsl(-120, 100, 50), hsl(390, 100, 50)] == [rgb(0, 0, 255), rgb(255, 128, 0)]  # out: true
print [hsl(9, 0, 50), hsl(9, 70, 0), hsl(9, 70, 100)] == [rgb(128, 128, 128), rgb(0, 0, 0), rgb(255, 255, 255)]  # out: true
print hsl(210, 50, 40) == rgb(51, 102, 153)  # out: true
