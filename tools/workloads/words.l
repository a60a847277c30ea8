# Counts the words of a text with a map. The text has 15,000 words, drawn from 5,000.
seed = 1
words = []
for i in 15000 {
  seed = seed * 16807 % 2147483647
  n = seed % 5000
  words = words + [char(97 + n % 26) char(97 + n / 26 % 26) char(97 + n / 676) "ing"]
}
page = join(words, " ")
counts = dict()
for pass in args {
  for word in split(page, " ") { counts[word] = counts[word] + 1 }
}
print len(counts) " " max(values(counts))
