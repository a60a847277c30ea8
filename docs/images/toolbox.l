# Prints toolbox.png: each part of the toolbox above its name.
columns = 6
shown = 0

def enlarged(p, times) { return transform(p, [times, 0, 0, 0, times, 0, 0, 0, times]) }

# The part is turned to face the reader.
def show(label, p, times, spin, tilt) {
  global shown
  x = shown % columns * 220
  y = shown / columns * 200
  print at x, y, 0, enlarged(turn(turn(p, spin), tilt, "x"), times)
  for i in len(label) { print at x + 20 * i - 10 * (len(label) - 1), y + 76, 0, label[i] in 15 }
  shown = shown + 1
}

show("toolbox", move(<98368>, 0, -12, 0) in 4, 2.2, 110, 15)
show("times", <3647> in 72, 4, 20, 15)
show("divide", move(<18920>, 0, 6, 0) in 71, 2.6, 0, 0)
show("remainder", move(<96874>, 0, 20, -60) in 25, 1.1, 60, 25)
show("not", <30261p04> in 15, 2.6, 15, 0)
show("and", move(<30104>, 0, 0, -150) in 72, 0.7, 60, 40)
show("or", <4496> in 70, 1, 0, 0)
show("open", <99780> in 1, 2.5, 55, 20)
show("close", move(<99781>, 0, -10, 0) in 1, 2.5, 55, 20)
show("comma", move(<33085>, 16, 0, 15) in 14, 2.5, 90, 90)
show("random", <64776p01> in 4, 1.5, 30, 20)
show("input", move(<4345bp03>, 0, -24, 0) in 14, 1.8, 205, 15)
show("else", <30258p01> in 15, 2.6, 15, 0)
show("for", move(<4175>, 0, -24, 0) in 71, 1.8, 30, 20)
show("break", move(<3835>, 0, -10, 0) in 72, 1.8, 90, 0)
show("continue", move(<42511>, 0, -6, 0) in 2, 1.9, 70, 15)
show("define", move(<33009-f1>, 0, 0, -15) in 70, 1.8, 60, 15)
show("call", move(<3962b>, 0, 14, 0) in 72, 1.7, 20, 10)
show("return", <25892> in 19, 2, 90, 80)
show("item", move(<10830p01>, 0, 16, 0) in 72, 1.9, 0, 0)
show("paint", move(<12885>, 0, 24, 0) in 1, 2.2, 0, 0)
show("space", move(<3004p90>, 0, -12, 0) in 1, 2.6, 20, 15)
