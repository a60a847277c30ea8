a = [1, 2, 3, 4, 5]
print a[1:3] ":" a[:-1] ":" a[-2:] ":" a[:]  # out: 2 3:1 2 3 4:4 5:1 2 3 4 5
print a[::2] ":" a[::-1] ":" a[3:0:-2] ":" a[1::]  # out: 1 3 5:5 4 3 2 1:4 2:2 3 4 5
print len(a[9:]) len(a[3:1]) len(a[-9:9])  # out: 005
print "brick"[1:] " " "brick"[::-1][:2] " " a[1:][0]  # out: rick kc 2
print [a[0]: a[1:2]]  # out: 1:2
# The program's own name does not get in the way.
def section(x) { return "own" }
a = a[len(a) - 2:]
print a section(1)  # out: 4 5own
