# run: 1
# out: <3034><3024>
# says: warning: these plates make 2 separate pieces
# says: loose: 1 plate from the cell [7, 5, 1]
if args == 1 {
  cells = [[7, 5, 1]: 4]
  for x in 8 { for z in 2 { cells[x, 0, z] = 4 } }
  print join(plates(cells), "")
}
# run: 2
# error: a cell's layer must be a whole number, not 0.5
if args == 2 then print plates([[0, 0.5, 0]: 4])
# run: 3
# error: no colour is called "gren"
if args == 3 then print plates([[0, 0, 0]: "gren"])
# run: 4
# error: the cells of plates must be a map
if args == 4 then print plates([1, 2])
# run: 5
# out: 16 <91405>
# out: 16
if args == 5 {
  cells = [:]
  for x in 16 { for z in 16 { for layer in 2 { cells[x, layer, z] = "black" } } }
  print len(plates(cells)) / 2 " " plates(cells, true)[0]
  print len(plates(cells, false)) / 2
}
# run: 6
# error: large must be true or false, not 16
if args == 6 then print plates([:], 16)
# run: 7
# out: <3024>
# says: warning: no size that is made in their colour fills the cells of 1 plate
# says: not made: 1 x 1 in Sand Red, from the cell [2, 0, 0]
if args == 7 then print plates([[2, 0, 0]: "sand red"])
