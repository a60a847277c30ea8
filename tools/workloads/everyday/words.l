# Texts: a long one is split, and its words are counted in a map. It has 100,000 words, of 2 to 15 letters.
syllables = ["ba", "ri", "stu", "mo", "ke", "pla", "ti", "on", "ver", "ul"]
def word_for(n) {
  word = ""
  while n > 0 {
    word = word syllables[n % 10]
    n /= 10
  }
  return word
}

seed = 1
words = []
for i in 100000 {
  seed = seed * 16807 % 2147483647
  words += [word_for(1 + seed % (1 + seed / 7 % 20000))]
}
page = join(words, " ")

total = 0
for pass in args {
  counts = [:]
  for word in split(page, " ") { counts[word] += 1 }
  total += len(counts) + max(values(counts))
}
print total
