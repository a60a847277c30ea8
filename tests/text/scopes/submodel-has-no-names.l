x = "x"
submodel show { print x }
def call_show(x) { run show }
call_show(1)  # out: x
