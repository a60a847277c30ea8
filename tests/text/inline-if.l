def name_of(n) { return "none" if n == 0 else "one" if n == 1 else "many" }
print [name_of(n) for n in 3]  # out: none one many
print (1 if true else 1 / 0) (1 / 0 if false else 2)  # out: 12
# It is looser than or, and tighter than joining.
print "a" 1 or 0 if false else 5 "b"  # out: a5b
if true then print 1 if false else 2 else print 3  # out: 2
for i in 3 {
  if (true if i == 1 else false) then break
  print i  # out: 0
}
