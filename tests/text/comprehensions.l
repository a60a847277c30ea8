x = [1, 2, 3]
print [x * x for x in x if x != 2] ":" x  # out: 1 9:1 2 3
print [[a, b] for a in 3 if a for b in a]  # out: 1 0 2 0 2 1
print len([[0 for x in 3] for y in 2][1]) len([1 for x in 0])  # out: 30
print [v: k for k, v in ["a": 1, "b": 2]]  # out: 1:a 2:b
print ["odd" if n % 2 else "even"
       for n in 2]  # out: even odd
print [do { twice = [n for m in 2]; return twice } for n in 2]  # out: 0 0 1 1

def tree(depth) { return [[n, tree(depth - 1), n] for n in depth] if depth else "." }
print tree(2)  # out: 0 0 . 0 0 1 0 . 0 1

# A submodel has no locals, and still its comprehension survives recursion.
level = 0
submodel nest {
  level += 1
  if level > 2 then return "."
  first, second = [n do { run nest } n for n in 2]
  return first "-" second
}
print do { run nest }  # out: 00.0-1.10-1.1
