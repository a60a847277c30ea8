# Repaints the model in the mailbox. A colour is a name from the list below, or an LDraw number.
#
#     lrun examples/repaint.l -i ship.ldr               a rainbow, from top to bottom
#     lrun examples/repaint.l -i ship.ldr blue          every part blue
#     lrun examples/repaint.l -i ship.ldr red blue      only the red parts blue

codes = ["black": 0, "blue": 1, "green": 2, "red": 4, "pink": 13, "yellow": 14, "white": 15, "tan": 19, "orange": 25,
         "lime": 27, "brown": 70, "grey": 71, "purple": 85]
rainbow = [4, 25, 14, 10, 322, 1, 85]

def code_of(word) {
  if has(codes, word) then return codes[word]
  if number(word) == null then fail("no colour is called " word)
  return word
}

if not input then fail("no model: give one with -i")
if len(args()) > 2 then fail("give two colours at most")
chosen = [code_of(word) for word in args()]

heights = [position(piece)[1] for piece in input]
top = min(heights)
span = max(heights) - top + 1

def shade(piece) {
  if len(chosen) == 0 then return rainbow[floor((position(piece)[1] - top) * len(rainbow) / span)]
  if len(chosen) == 1 or colour(piece) == chosen[0] then return chosen[-1]
  return colour(piece)
}

for piece in input then print at 0, 0, 0, piece in shade(piece)
