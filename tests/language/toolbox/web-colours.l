# run: 1
# error: "#ff800" is no web colour
# says: six digits
if args == 1 then print <3001> in "#ff800"

# run: 2
# error: no colour is called "00ff00"
# says: did you mean "#00ff00"?
if args == 2 then print <3001> in "00ff00"

# run: 3
# error: "#ff80zz" is no web colour
if args == 3 then print blend("#ff80zz", 4, 50)

# run:
print [colour(<3001> in c) - 0x2000000 for c in ["#FF8000", "#000100", "#00e005", "#f80"]] == [0xFF8000, 0x100, 0xE005, 0xFF8800]  # out: true
print blend("#000000", "#c86400", 50) == rgb(100, 50, 0)  # out: true
print nearest("#0000f0", ["red", "#00f"]) == rgb(0, 0, 255)  # out: true
print colour(bricks([[0, 0, 0]: "#102030"])[0]) == rgb(16, 32, 48)  # out: true
