print "a"
frame()
frame()
print "b"
step()
if args == 1 then stop
frame()

# run:
# out: a
# out: END OF FRAME 1
# out: END OF FRAME 2
# out: b
# out: END OF FRAME 3
# run: 1
# model: 1 15 10 0 10 1 0 0 0 1 0 0 0 1 3005pta.dat
# model: 0 STEP
# model: 0 !LLANG FRAME
# model: 0 STEP
# model: 0 !LLANG FRAME
# model: 1 15 10 0 10 1 0 0 0 1 0 0 0 1 3005ptb.dat
# model: 0 STEP
# run: --frame 1
# model: 1 15 10 0 10 1 0 0 0 1 0 0 0 1 3005pta.dat
# run: --frame 2
# run: --frame 3
# out: b
# run: --frame last
# model: 1 15 10 0 10 1 0 0 0 1 0 0 0 1 3005ptb.dat
# model: 0 STEP
# run: --frame last 1
# out: b
# run: --frame 0
# status: 2
# error: --frame cannot be "0"
# run: --frame 4
# status: 2
# error: there is no frame 4: the program has 3 frames
