times = [0.5, 1.0 / 30, 0.001, 3600, 0, -1, 0.0009, 3600.5, "soon", null, pow(10, 400)]
print "a"
if args == "" {
  for i in 4 { frame(times[i]) }
} else {
  frame(times[args])
}
print "b"
frame()

# run:
# out: a
# out: END OF FRAME 1 (0.5 s)
# out: END OF FRAME 2 (0.033333 s)
# out: END OF FRAME 3 (0.001 s)
# out: END OF FRAME 4 (3600 s)
# out: b
# out: END OF FRAME 5
# run: 0
# model: 1 15 10 0 10 1 0 0 0 1 0 0 0 1 3005pta.dat
# model: 0 STEP
# model: 0 !LLANG FRAME 0.5
# model: 1 15 10 0 10 1 0 0 0 1 0 0 0 1 3005ptb.dat
# model: 0 STEP
# model: 0 !LLANG FRAME
# run: --frame 1 0
# model: 1 15 10 0 10 1 0 0 0 1 0 0 0 1 3005pta.dat
# run: 4
# out: a
# error: a frame lasts from 0.001 to 3600 seconds, not 0
# says: write 1.0 / 30
# run: 5
# out: a
# error: a frame lasts from 0.001 to 3600 seconds, not -1
# run: 6
# out: a
# error: a frame lasts from 0.001 to 3600 seconds, not 0.0009
# run: 7
# out: a
# error: a frame lasts from 0.001 to 3600 seconds, not 3600.5
# run: 8
# out: a
# error: frame's seconds must be a number, not "soon"
# run: 9
# out: a
# error: a frame lasts from 0.001 to 3600 seconds, not null
# run: 10
# out: a
# error: 1000
# says: is too large for a real
