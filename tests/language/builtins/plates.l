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
