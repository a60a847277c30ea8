# Builds texts: a thousand turns of the counting game, again and again.
total = 0
for pass in args {
  game = ""
  for i in range(1, 1001) {
    word = ""
    if i % 3 == 0 then word = word "fizz"
    if i % 5 == 0 then word = word "buzz"
    if word == "" then word = text(i + pass)
    game = game word ", "
  }
  total = total + len(game)
}
print total
