print "first"  # out: first
import "files/lib/walls.l"  # out: units
import "files/lib/../lib/UNITS.l"
# This file's names hide no built-in from the others.
def len(x) { return "mine" }
sum = 0
stud = 10
print width([1, 2]) " " len(1) " " <lamp> " " name(part("shade"))  # out: 32 mine <lamp> shade
print pick([x => x + 1])  # out: 2
print width(["a"])
# error: 
# says: from imports.l:10
