old = greet  # says: "greet" is still unset here
if old then old() else print "none"  # out: none
def greet() { print "hello" }
