# A Brainfuck interpreter. The arguments are a program, and after a "!" its input.
#
#     lrun examples/brainfuck.l --format text -- ',[+.,]!hal'
#
# The tape grows to the right. A cell is a byte, and reads 0 once the input is used up.

source = "++++++++[>+++++++++++++>++++>++++++++++++<<<-]>.---.+++++++..+++.>.>++.<<+++.>>+++++++.------.++++++++.<<+.>+."
if args != null then source = args

# Pair the brackets, up to the start of the input.
end = find(source "!", "!")
partner = fill(end, 0)
open = []
for here in end {
  if source[here] == "[" then open += [here]
  if source[here] == "]" {
    if not open then fail("the bracket at " here + 1 " closes nothing")
    partner[here] = open[-1]
    partner[open[-1]] = here
    open = slice(open, 0, len(open) - 1)
  }
}
if open then fail("the bracket at " open[-1] + 1 " is never closed")

tape = [0]; head = 0
here = 0; unread = end + 1
line = ""
while here < end {
  order = source[here]
  if order == "+" then tape[head] = (tape[head] + 1) % 256
  else if order == "-" then tape[head] = (tape[head] - 1) % 256
  else if order == "[" and not tape[head] or order == "]" and tape[head] then here = partner[here]
  else if order == ">" {
    head += 1
    if head == len(tape) then tape[head] = 0
  } else if order == "<" {
    if head == 0 then fail("the move at " here + 1 " leaves the tape")
    head -= 1
  } else if order == "," {
    tape[head] = code(source[unread]) % 256 if unread < len(source) else 0
    unread += 1
  } else if order == "." {
    if tape[head] == 10 { print line; line = "" }
    else line = line char(tape[head]) in [14, 191, 27, 322, 13][len(line) % 5]
  }
  here += 1
}
if line != "" then print line
