# run: 1
# error: rgb's r must be from 0 to 255, not 256
if args == 1 then rgb(256, 0, 0)
# run: 2
# error: rgb's g must be from 0 to 255, not -1
if args == 2 then rgb(0, -1, 0)
# run: 3
# error: rgb's b must be from 0 to 255, not 255.5
if args == 3 then rgb(0, 0, 255.5)

# run:
print at 0, 0, 0, <3001> in rgb(255.4, 127.5, 1)
# model: 1 0x2FF8001 0 0 0 1 0 0 0 1 0 0 0 1 3001.dat
