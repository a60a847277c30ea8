def change() { args = "new" }
change()
print args  # out: new
