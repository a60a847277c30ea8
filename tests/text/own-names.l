# A later built-in yields to a name of the program's, wherever that name can be seen.
def twice(n) { return 2 * n }
def apply(sum, x) { return sum(x) }
print apply(twice, 4) " " sum([1, 2])  # out: 8 3
zip = twice
def zipped() { return zip(5) }
print zipped()  # out: 10
keys = keys(["a": 1])
print keys  # out: a

# No name captures a built-in that a form is rewritten into.
def dict() { return "mine" }
def given() { return "mine" }
bind = 1; unpack = 2; items = 3; unset = 4; import = 5; temp = 6; new_list = 7
def f(a = 8, b = 9) { return a b }
for k, v in ["k": x => x + bind] then print k v(1) f(b = 0) [temp for i in 1] dict()  # out: k2806mine
print unpack items unset import temp new_list  # out: 234567
