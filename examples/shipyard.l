# A three-masted pirate ship, with fourteen guns and a crew of ten.
#
#     lrun examples/shipyard.l > ship.ldr
#
# A place is x studs from the keel, h plates above the rim of the hull, and z studs behind the bow.
# A piece is one part or a list of parts: `move`, `turn` and `for` take either.

black = 0; blue = 1; green = 2; red = 4; brown = 6; yellow = 14; white = 15; tan = 19; sand = 28
amber = 46; wood = 70; grey = 71; iron = 72; navy = 272; gold = 297; wine = 320
nougat = 84; gilt = 191   # most plates and arches are not made in gold, so they are gilt: Bright Light Orange

# ---- Placing pieces ----

def placed(piece, x, h, z, angle) { return move(turn(piece, angle), 20 * x, -8 * h, 20 * z) }
def raised(piece, h) { return placed(piece, 0, h, 0) }
def put(piece, x, h, z, angle) { for p in placed(piece, x, h, z, angle) then print at 0, 0, 0, p }

# One to port and one to starboard. A quarter circle needs a further quarter turn to be its own mirror image.
def both(piece, x, h, z, angle) { put(piece, x, h, z, angle); put(piece, -x, h, z, -angle) }
def corners(piece, x, h, z, angle) { put(piece, x, h, z, angle); put(piece, -x, h, z, 90 - angle) }

# ---- Walls: a wall is a list of [width, piece] ----

bricks = [<3005>, <3004>, <3622>, <3010>]                           # by length
plates = [<3024>, <3023b>, <3623>, <3710>, <78329>, <3666>]
tiles = [<3070b>, <3069b>, <63864>, <2431>]

# A plain course. Its first part is cut short, to stagger the joints.
def course(sizes, shade, length, first) {
  wall = []
  while length > 0 {
    size = min(len(sizes), length)
    if first and not wall then size = min(first, size)
    if size == 5 and shade == sand then size = 4                    # no such plate is made
    wall += [[size, sizes[size - 1] in shade]]
    length -= size
  }
  return wall
}

# An ornamented wall is spelt, a letter for each piece, and stands on the height it is given.
ornaments = [
  "w": [2, raised([<60592> in black, <38320> in gold], 6)],              # window
  "o": [1, raised(<3062b> in gold, 3) + raised(<3062b> in gold, 6)],     # column
  "l": [2, raised(<30136> in wine, 3) + raised(<30136> in wine, 6)],     # logs
  "s": [1, raised(<20310> in gold, 3)],                                  # scroll
  "b": [2, raised(<3004> in black, 3)],                                  # beam
  "f": [4, raised(<15332> in wood, 6) + raised(<2431> in black, 7)],     # fence
  "n": [1, raised(<3005> in wine, 3) + raised(<4589> in gold, 6)],       # newel
  "p": [4, raised(<3659> in gilt, 3)],                                   # arch over a port
  "d": [2, raised(<85984> in black, 0)]]                                 # drip edge
def spelt(word) { return [ornaments[letter] for letter in word] }

# Both sides of the ship, from z towards the stern; and both halves of a bulkhead, from x outwards.
def along(wall, x, h, z) { for width, piece in wall { both(piece, x, h, z + width / 2.0, 270); z += width } }
def across(wall, x, h, z, angle) { for width, piece in wall { both(piece, x + width / 2.0, h, z, angle); x += width } }
def planks(h, from, to) {
  for row in 6 then along(course(plates, [tan, sand][row % 2], to - from, [3, 5, 2, 4, 3, 5][row]), row + 0.5, h, from)
}

# ---- The hull ----

ports = range(13, 44, 6)
cannon = placed(<3020> in wood, 0, 1, 0, 90) + raised(<2527> in red, 2) + move(<518> in iron, 0, -44, -30)

def hull() {
  put(<2557c01> in black, 0, 0, 6)
  for z in range(16, 44, 8) then put(<2560> in brown, 0, -9, z)
  put(<2559c01> in black, 0, 0, 51)
  for z in range(12, 45, 8) then both(<3020> in wood, 1, -11, z, 90)      # these tie the sections together
  step()
  along(course(bricks, black, 32), 7.5, -6, 12)
  for z in [11, 45] then both(<3004> in black, 7.5, -3, z, 90)
  for z in range(16, 41, 6) then both(<3010> in black, 7.5, -3, z, 90)
  along(spelt("bpbpbpbpbpbp"), 7.5, -3, 9)
  along(course(bricks, black, 3), 7.5, 0, 45)
  step()
  for z in ports { both(<3003> in wood, 4, -9, z); both(cannon, 5, -9, z, 270) }
  step()
}

def rounded_bow(shade, h) { corners(<30565> in shade, 5, h, 3); put(<3032> in shade, 0, h, 3) }
def main_deck() {
  flap = move(turn(turn(<2335> in red, 180), 90, "z"), 20, 0, 0)
  lid = [<2540> in gold, move(turn(flap, -50, "x"), 0, 2, -20)]           # over a gun port, swung open
  rounded_bow(gilt, 1)
  put(<91988> in gilt, 0, 1, 6)
  both(<3623> in gilt, 5.5, 1, 7.5)
  both(<54200> in gold, 7.5, 0, 7.5)
  for z in range(9, 52, 2) {
    if find(ports, z) < 0 then put(<4282> in gilt, 0, 1, z)
    else { put(<91988> in gilt, 0, 1, z); both(lid, 7.5, 1, z, 270) }
  }
  put(<91988> in gilt, 0, 1, 53); both(<3795> in gilt, 3, 1, 55); put(<3832> in gilt, 0, 1, 57)
  step()
  planks(2, 12, 40)
  # The bulwarks, with a gap for the guns on deck, and a ledge outside that leaves room for the shrouds.
  along(course(bricks, wine, 28, 2), 6.5, 4, 12)
  for z in [12, 24, 32] { both(<3008> in wine, 6.5, 7, z + 4, 90); both(<4162> in black, 6.5, 8, z + 4, 90) }
  along(course(tiles, black, 4), 6.5, 5, 20)
  for ledge, z in [["dd", 8], ["ddddd", 18], ["dddddddd", 36]] then along(spelt(ledge), 7.5, 1, z)
  for z in [13, 17, 29, 35] then both(<3069b> in black, 7.5, 2, z, 90)
  for z in [30.5, 33.5] then both(<3070b> in black, 7.5, 2, z)
  step()
}

# ---- The bow ----

def forecastle() {
  for h in [4, 7] {
    corners(<48092> in wine, 3, h, 5)
    put(<3009> in wine, 0, h, 1.5)
    along(course(bricks, wine, 7, h - 3), 6.5, h, 5)
    across(course(bricks, wine, 6, h - 3), 0, h, 11.5)
  }
  rounded_bow(gilt, 8)
  rounded_bow(tan, 9)
  put(<3456> in gilt, 0, 8, 8)
  across(course(plates, gilt, 7, 3), 0, 8, 11.5)
  planks(9, 5, 12)
  along(course(plates, tan, 7, 3), 6.5, 9, 5)
  corners(<21229> in wood, 3, 15, 5)
  corners(<27507> in black, 3, 16, 5)
  along(spelt("nfnn"), 6.5, 9, 5)
  across(spelt("n"), 2, 9, 1.5)
  # The beak, and on it a golden mermaid.
  put(<3747b> in black, 0, 0, 1.5)
  put(<54383> in tan, -1.5, 1, -2); put(<54384> in tan, 1.5, 1, -2); put(<3795> in wood, 0, 2, -2, 90)
  both(<4286> in wine, 1.5, 4, 0.5)
  mermaid = raised(<51345>, 5) + raised(<973>, 9) + raised([<3626c>, <4530>], 12)
  for p in mermaid + arm(<3818>, -1, -40, <3820>, []) + arm(<3819>, 1, -40, <3820>, []) then put(p in gold, 0, 6, -4.5)
  step()
}

# The bowsprit is built level, with the jib on it, and then tipped up on its hinge.
def bowsprit() {
  spar = turn(<6134> in wood, 180) + placed(<3795> in wood, 0, 1, -2.5, 90)
  for z in [0, -2, -5] then spar += placed(<15573> in wood, 0, 2, z)
  spar += placed(<2465> in wood, 0, 5, -7.5, 90) + placed(<4162> in wood, 0, 6, -3.5, 90)
  spar += placed(<60479> in wood, 0, 2, -13.5, 90) + placed(<60477> in gilt, 0, 5, -16)
  for row in 7 {
    shade = [tan, wine][row % 2]
    spar += placed(<60481a> in shade, 0, 11 + 6 * row, row - 14)
    for h in [8 + 6 * row, 11 + 6 * row] {
      z = row - 13.5
      for studs, piece in course(bricks, shade, 6 - row, 2 + h % 2) {
        spar += placed(piece, 0, h, z + studs / 2.0, 90)
        z += studs
      }
    }
  }
  put(<3937> in wood, 0, 12, 1.5, 180)
  put(move(turn(move(spar, 0, -10, 0), -28, "x"), 0, 10, 0), 0, 12, 1.5)
  step()
}

# ---- The stern ----

# A cabin above its lowest course: a gold line, windows, a cornice, and the deck that roofs it.
def cabin(h, from, windows, cornice) {
  along(course(plates, gilt, 58 - from), 6.5, h + 1, from)
  along(spelt(windows), 6.5, h + 1, from)
  along(spelt(cornice), 6.5, h + 7, from)
  across(course(plates, gilt, 5), 1, h + 1, from + 0.5)
  across(spelt("owl"), 1, h + 1, from + 0.5)
  put(<3659> in gilt, 0, h + 10, from + 0.5)
  across(spelt("bb"), 2, h + 7, from + 0.5)
  across(course(plates, gilt, 6), 0, h + 1, 57.5)
  across(spelt("www"), 0, h + 1, 57.5, 180)
  across(spelt("sbsb"), 0, h + 7, 57.5, 180)
  for z in range(from + 1, 58, 2) then put(<91988> in gilt, 0, h + 11, z)
  step()
}

def quarterdeck() {
  along(course(bricks, wine, 14), 6.5, 4, 40)
  across(course(bricks, wine, 5, 3), 1, 4, 40.5)
  both(<3660b> in wine, 5.5, 4, 55, 270)
  both(<3747b> in wine, 4.5, 4, 57, 270)
  across([[2, <3660b> in wine], [2, <3660b> in wine]], 0, 4, 57.5, 180)
  across(course(tiles, gold, 4), 0, 5, 58.5)
  cabin(4, 40, "lowowowowowo", "bsbsbsbsbsbs")
  planks(16, 40, 52)
  along(course(bricks, wine, 12, 2), 6.5, 18, 40)
  along(course(plates, gilt, 12), 6.5, 19, 40)
  along(spelt("nfn"), 6.5, 19, 40)
  across(spelt("nnn"), 1, 16, 40.5)
  for stair in 4 {
    for n in stair + 1 then both(<3004> in wood, 5, 5 + 3 * n, 36.5 + stair)
    both(<3069b> in tan, 5, 6 + 3 * stair, 36.5 + stair)
  }
  post = raised(<3245c> in wood, -3) + [<3700> in wood] + raised(<3069b> in gold, 1)
  put(post + move(turn(<4790> in wood, -90, "x"), 0, 10, 30), 0, 25, 40.5)
  step()
}

def poop() {
  lantern = raised(<4740> in black, 1) + raised(<3062b> in amber, 4) + raised(<4740> in black, 5)
  along(course(bricks, wine, 6, 3), 6.5, 18, 52)
  across(course(bricks, wine, 5, 2), 1, 18, 52.5)
  across(course(bricks, wine, 6, 3), 0, 18, 57.5)
  cabin(18, 52, "owwo", "sbbs")
  planks(30, 52, 58)
  along(course(plates, tan, 6), 6.5, 30, 52)
  along(spelt("nfn"), 6.5, 30, 52)
  across(spelt("fnn"), 0, 30, 57.5)
  both([<14716> in wine] + lantern + raised(<59900> in gold, 8), 4.5, 39, 56.5)
  step()
}

# ---- Masts and sails ----

# A sail is a striped wall on its side, bent by two seams of hinge plates. Its courses count from -reach to reach.
def level(n) { return 24 * n - 12 + 8 * (n > 2) - 8 * (n < -2) }
def stripe(n) { return [tan, wine][(abs(n) + 1) / 3 % 2] }
def cloth(size, reach) {
  panel = move(tiles[size - 1] in stripe(reach), 0, level(-reach) - 8, 0)
  for n in range(-reach, reach + 1) {
    if n or size > 1 then panel += move(bricks[size - 1] in stripe(n), 0, level(n), 0)
  }
  return move(panel + move(plates[size - 1] in stripe(reach), 0, level(reach) + 24, 0), 10 * size, 0, 10)
}
def seams(p, x, z) { return move(p in wine, x, 60, z) + move(p in wine, x, -68, z) }

# The panels are given from the foot up, each by its reach.
def sail(reaches) {
  canvas = cloth(3, reaches[0]) + seams(<2430>) + seams(<3024>, 50, 10)
  for i in range(1, len(reaches)) {
    canvas = move(turn(canvas, 20) + seams(<2429>), 80, 0, 0) + cloth(4, reaches[i]) + seams(<2430>)
  }
  reach = reaches[-1]
  canvas = move(turn(canvas, 20) + seams(<2429>) + move(cloth(1, reach), -20, 0, 0), 30, 0, -10)
  yard = [move(<6541> in wood, 0, -12, 0)]
  for n in range(-reach - 2, reach + 3) { if n then yard += move(<3062b> in wood, 0, level(n), 0) }
  yard += move(<98138> in gold, 0, level(-reach - 2) - 8, 0) + move(<6141> in gold, 0, level(reach + 2) + 24, 0)
  whole = turn(canvas, -18 - 10 * len(reaches)) + yard
  return move(turn(turn(whole, 90, "z"), 180), 2, 10, -30)
}

# Round bricks up to a height, with an iron band now and then.
def pole(z, h, to) {
  while h < to {
    if to - h < 3 or h % 10 == 0 { h += 1; put(<4032a> in black, 0, h, z) }
    else { h += 3; put(<3941> in wood, 0, h, z) }
  }
}
# A length of mast, whose last brick has a pin to carry a yard.
def hoist(z, h, to, reaches) {
  pole(z, h, to - 3)
  put(<6232> in wood, 0, to, z, 90)
  put(sail(reaches), 0, to, z)
  step()
}

# A platform at h, and the shrouds that climb to it from clips at x and foot.
def top(z, h, shrouds, x, foot) {
  pole(z, h - 6, h - 2)
  put(<3035> in black, 0, h - 1, z + 1)
  put(<3032> in black, 0, h, z)
  both(<60470b> in black, 3.5, h, z + 2, 270)
  for side in [1.5, 2.5] then both(<15712> in black, x, foot, z + side)
  lean = atan(20 * (x - 4.5), 8 * (h - foot - 1))
  both(turn(shrouds in black, lean - 90, "x"), (x + 4.5) / 2, (h + foot + 0.5) / 2, z + 2, 90)
}
def masthead(z, h, flag) {
  put(<3942c> in wood, 0, h + 6, z)
  put(<63965a> in black, 0, h + 8, z)
  put(flag, 0, h + 21, z)
  step()
}

def masts() {
  hoist(13, 2, 64, [8, 8, 7, 7])
  top(13, 70, <2541>, 7.5, 2)
  put(<11213> in wood, 0, 71, 13)
  hoist(13, 71, 102, [6, 6, 5])
  masthead(13, 102, <2335p30> in black)

  hoist(30, 2, 64, [9, 9, 8, 8])
  top(30, 70, <2541>, 7.5, 2)
  nest = placed(<30565> in wood, 2, 0, -2) + raised(<30056> in wood, 6) + raised(<27507> in gold, 7)
  for quarter in 4 then put(nest, 0, 71, 30, 90 * quarter)                # the crow's nest,
  put(<6143> in wood, 2, 74, 30)                                          # and a step for the lookout
  hoist(30, 71, 114, [7, 7, 6])
  hoist(30, 114, 138, [5, 4])
  masthead(30, 138, <2525p31> in black)

  hoist(47, 16, 52, [6, 5])
  top(47, 58, <6057>, 6.5, 20)
  put(<11213> in wood, 0, 59, 47)
  hoist(47, 59, 89, [5, 4, 4])
  masthead(47, 89, <4495a> in red)
}

# ---- Cargo and crew ----

def cargo() {
  both(cannon, 4, 2, 22, 270)
  for x in [0.5, 1.5] { for z in range(17, 28, 2) then both(<2412b> in wood, x, 3, z, 90) }
  put(raised(<4738a> in wood, 4) + move(<4739a> in gold, 0, -49, 0), 0, 2, 36)
  put(raised(<2489> in wood, 5) + raised(<3068bp30> in white, 6), 5, 2, 15)
  put(raised(<2489> in wood, 5) + raised(<18674> in wood, 6) + raised(<2343> in gold, 11), -5, 2, 33)
  for x in [2.5, 3.5, 4.5, 5.5] { for z in [18.5, 19.5] then both(<6141> in black, x, 3, z) }      # shot
  put(<30150> in nougat, -4.5, 3, 16)
  for z in [15, 16, 17] { put(<3062b> in amber, -5, 6, z); put(<3062b> in green, -4, 6, z) }
  capstan = raised(<60474> in black, 1) + raised(<92947> in wood, 4) + raised(<98284> in black, 5)
  put(capstan + raised(<4032a> in gold, 6), 0, 9, 8)
  put(<2546p01> in red, 3.5, 33, 52.5)
  step()
}

# An arm, lifted by some degrees, with its hand and what that holds. The side is -1 for the right and 1 for the left.
def arm(sleeve, side, lift, hand, held) {
  fist = [hand] + move(turn(held, 14.5, "x"), 0, -0.82, -9.89)
  limb = [sleeve] + move(turn(fist, 45, "x"), 5 * side, 18.89, -9.9)
  return move(turn(turn(limb, -lift, "x"), -9.79 * side, "z"), 15.55 * side, -63, 0)
}
def pirate(torso, sleeves, trousers, face, hat, held, lift, captain) {
  leg = <3816c> in trousers; hand = <3820> in yellow
  if captain { leg = turn(<2532> in brown, -2.5, "x"); hand = <2531> in grey }
  body = move([leg, <3817c> in trousers], 0, -28, 0) + raised(<3815b> in black, 5) + raised(torso in sleeves, 9)
  body += arm(<3818> in sleeves, -1, lift, <3820> in yellow, held) + arm(<3819> in sleeves, 1, 20, hand, [])
  return move(body + raised([face in yellow, hat], 12), 0, 0, 1.25)
}

def crew() {
  cutlass = <2530> in grey; pistol = <2562> in iron; rag = <2543>; tricorne = <2544>
  musket = move(<2561> in brown, 0, -18, 0); spyglass = move(<64644> in gold, 0, -10, 0)
  put(pirate(<973p36>, black, black, <3626bp47>, <2528a> in black, cutlass, 80, true), 0, 30, 53.5)
  put(pirate(<973p34>, blue, white, <3626bp44>, tricorne in brown, [], 40), 0, 16, 44.5)
  put(pirate(<973p38>, white, wine, <3626bp40>, rag in red, pistol, 60), 3.5, 16, 44, 270)
  put(pirate(<973p31>, red, blue, <3626bp35>, rag in blue, musket, 60), -2.5, 16, 47, 90)
  put(pirate(<973p32>, blue, white, <3626bp49>, rag in red, cutlass, 60), 4.5, 2, 26, 270)
  put(pirate(<973p33>, red, grey, <3626bp48>, rag in black, pistol, 60), -4.5, 2, 26, 90)
  put(pirate(<973p31>, red, black, <3626bp42>, tricorne in black, [], 30), 3.5, 2, 33, 270)
  put(pirate(<973p34>, navy, tan, <3626bp46>, tricorne in black, cutlass, 70), 4, 9, 5.5)
  put(pirate(<973p33>, red, white, <3626bp43>, rag in blue, pistol, 50), -4, 9, 5.5)
  put(pirate(<973p32>, blue, red, <3626bp3n>, turn(rag in red, 30), spyglass, 90), 2.5, 74, 30, 270)
}

hull(); main_deck(); forecastle(); bowsprit(); quarterdeck(); poop(); masts(); cargo(); crew()
