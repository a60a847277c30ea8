# What is written as in another language gets a hint.
# status: 1
n ++
# stderr: other-languages.l:3:3: error: expected the end of this command, but found "+"
# stderr:   n ++
# stderr:     ^
# stderr:   help: write n += 1
print 2 ** 3
# stderr: other-languages.l:8:10: error: expected a value, but found "*"
# stderr:   print 2 ** 3
# stderr:            ^
# stderr:   help: pow(a, b) is a power, and bitxor(a, b) works on bits
// a comment
# stderr: other-languages.l:13:1: error: expected a command, but found "/"
# stderr:   // a comment
# stderr:   ^
# stderr:   help: a comment starts with #, and / already rounds down
if a && b then stop
# stderr: other-languages.l:18:6: error: expected "then" or "{", but found "&"
# stderr:   if a && b then stop
# stderr:        ^
# stderr:   help: write and; bitand(a, b) works on bits
print 'a'
# stderr: other-languages.l:23:7: error: expected the end of this command, but found "'"
# stderr:   print 'a'
# stderr:         ^
# stderr:   help: a text stands between straight double quotes
print “a”
# stderr: other-languages.l:28:7: error: expected the end of this command, but found "“"
# stderr:   print “a”
# stderr:         ^^^
# stderr:   help: a text stands between straight double quotes
for i in 1..3 {}
# stderr: other-languages.l:33:11: error: expected "then" or "{", but found "."
# stderr:   for i in 1..3 {}
# stderr:             ^
# stderr:   help: range(from, to) counts, and values side by side are joined
if a {} elif b {}
# stderr: other-languages.l:38:9: error: expected the end of this command, but found "elif"
# stderr:   if a {} elif b {}
# stderr:           ^^^^
# stderr:   help: write else if
let x = 1
# stderr: other-languages.l:43:1: error: "let" is no command
# stderr:   let x = 1
# stderr:   ^^^
# stderr:   help: a name needs no declaration: write name = value
done = 1 +
# stderr: other-languages.l:48:11: error: expected a value, but found the end of the line
# stderr:   done = 1 +
# stderr:             ^
