# Lists the parts of the model in the mailbox, commonest first: how many, which part, and in which colour.
# The argument is the most lines to list.
#
#     lrun examples/parts-list.l -i ship.ldr --format text

if not input then fail("no model: give one with -i")

counts = [:]
for piece in input then counts[name(piece), colour(piece)] += 1

# Each lot is [[part, colour], count]. Counting downwards makes the biggest sort first.
lots = sort(items(counts), lot => [-lot[1], lot[0]])
lines = max(0, min(floor(number(args, len(lots))), len(lots)))

def face_up(line) { print turn(line, -90, "x") }

face_up(len(input) " parts in " len(lots) " lots")
for (kind, shade), count in slice(lots, 0, lines) {
  face_up(text(count) in 14 " x " kind " " "in" in shade " " shade)
}
