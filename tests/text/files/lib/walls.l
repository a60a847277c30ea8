import "units.l"
def width(list) { return stud * sum(list) + len(list) }
def pick(functions) { return functions[0](1) }
