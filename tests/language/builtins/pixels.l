# The picture has two rows: red, red, white and nothing; then blue, blue, nothing and nothing.
# run: --input files/flag.png
red = rgb(200, 0, 0); blue = rgb(0, 0, 100); white = rgb(255, 255, 255)
print pixels(4) == [[red, red, white, null], [blue, blue, null, null]]     # out: true
print pixels(2) == [[rgb(100, 0, 50), null]]                               # out: true
print len(pixels(1)) " " len(pixels(10)) " " len(pixels(3, 7))             # out: 1 5 7
print len(input)                                                           # out: 0

# run:
# error: pixels needs a picture, and there is none
# says: name a PNG or JPEG with --input

# run: --input files/other.gif
# status: 2
# error: lrun cannot read this kind of picture
