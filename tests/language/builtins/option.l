height = option("height", 12, 1, 40)
roof = option("Roof", "red", ["red", "blue", 4])
print [height / 8, roof, option("lean", 1, 0, 2.5) / 2, option("lit", false), option("piece", <3001>), option("sign", "-")]
if false then option("unreached", 0)

# run:
# out: 1 red 0.5 false <3001> -
# run: --set height=40 --set roof=BLUE --set lean=5e-1 --set Lit=true --set piece=3003 --set sign=a\ b --set unreached=1
# out: 5 blue 0.25 true <3003> a b
# run: --set height=1 --set height=+16 --set roof=04 --set lean=1
# out: 2 4 0.5 false <3001> -
# run: --set height=41
# status: 2
# error: the option height cannot be "41"
# says: it is a whole number from 1 to 40
# run: --set height=2.5
# status: 2
# error: the option height cannot be "2.5"
# says: it is a whole number from 1 to 40
# run: --set height=
# status: 2
# error: the option height cannot be ""
# says: it is a whole number
# run: --set roof=pink
# status: 2
# error: the option roof cannot be "pink"
# says: it is one of red, blue, 4
# run: --set lean=nan
# status: 2
# error: the option lean cannot be "nan"
# says: it is a number from 0 to 2.5
# run: --set lit=1
# status: 2
# error: the option lit cannot be "1"
# says: it is true or false
# run: --set piece=a/b
# status: 2
# error: the option piece cannot be "a/b"
# says: it is a part's number
# run: --set height
# status: 2
# error: --set cannot be "height"
# says: such as height=12
# run: --set colour=4
# status: 2
# error: the program has no option "colour"
# says: its options are height, lean, lit, piece, roof, sign, unreached
# run: --set hieght=4
# status: 2
# error: the program has no option "hieght"
# says: did you mean height?
