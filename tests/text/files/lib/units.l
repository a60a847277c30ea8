print "units"
stud = 20
model "lamp" {
  | 1 46 0 0 0 1 0 0 0 1 0 0 0 1 3062b.dat
}
model "shade.dat" {
  | 2 24 0 0 0 1 1 1
}
