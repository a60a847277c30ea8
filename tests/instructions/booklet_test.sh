#!/usr/bin/env bash
# What -o NAME.pdf writes, as poppler reads it.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
source "$ROOT/tests/support/library.sh"

# booklet NAME WORD...: makes NAME.pdf, and its text in NAME.txt.
booklet() {
  expect_status 0 "$LRUN" "${@:2}" -o "$1.pdf"
  qpdf --check "$1.pdf" >checked || fail "$(<checked)"
  pdftotext -raw "$1.pdf" "$1.txt"
}
# The sum of the counts, such as 3×, in standard input.
counted() { grep -o '[0-9]\+×' | awk '{ sum += $0 } END { print sum }'; }
line() { echo "1 $1 $2 $3 0 1 0 0 0 1 0 0 0 1 $4"; }

# The boxes of the steps count every part once, and so does the closing list.
printf 'import "shapes"\nput(bricks(hollow(ball(10, 8, 10, "blue"))))\n' >ball.l
parts=$("$LRUN" ball.l | grep -c '^1 ')
booklet ball ball.l
expect_in ball.txt "$parts parts in"
expect_in ball.txt "$("$LRUN" ball.l | ALLOWED_STATUS=1 "$LRUN" inspect - 2>/dev/null | sed -n 's/^Size *//p')"
expect_same "$(sed '/All parts/,$d' ball.txt | counted)" "$parts"
expect_same "$(sed -n '/All parts/,$p' ball.txt | counted)" "$parts"
expect_in ball.txt "Brick 2 x 4"
expect_in ball.txt "Blue"
expect_in ball.txt "seen from below"
pdfinfo ball.pdf >info
expect_in info "(A4)"

booklet again ball.l
cmp ball.pdf again.pdf
booklet letter ball.l --paper letter
pdfinfo letter.pdf >info
expect_in info "(letter)"

# Too long a booklet is refused, and the old file stays.
pages=$(pdfinfo ball.pdf | awk '/^Pages/ { print $2 }')
expect_status 1 "$LRUN" ball.l -o ball.pdf --max-pages $((pages - 1))
expect_in err "would have $pages pages, and the limit is $((pages - 1))"
expect_in err "raise the limit with --max-pages"
cmp ball.pdf again.pdf
booklet exact ball.l --max-pages "$pages"
echo 'for i in 90000 { put(brick(1, 1), i % 300, 0, i / 300) }' >field.l
expect_status 1 "$LRUN" field.l -o field.pdf
expect_in err "more pages than the limit of 500"
echo 'x = 1' >nothing.l
expect_status 1 "$LRUN" nothing.l -o nothing.pdf
expect_in err "this model has no parts"
[[ ! -e field.pdf && ! -e nothing.pdf ]] || fail "a refused booklet left a file"

# A submodel comes before the step that needs it, once. Its name stays text.
name='a) Tj (b\c Ölçü Ж 城'
{
  echo "0 FILE main.ldr" && echo "0 Two (2) posts"
  line 2 0 0 3034.dat && echo "0 STEP"
  line 4 -40 -24 "$name.ldr" && line 4 40 -24 "$name.ldr"
  echo "0 FILE $name.ldr"
  line 16 0 0 3003.dat && echo "0 STEP" && line 14 0 -24 3003.dat
} >posts.mpd
booklet posts show posts.mpd
expect_in posts.txt "Two (2) posts"
expect_same "$(tr -d '\f' <posts.txt | grep -E '^(Submodel|Make |The model)' | paste -sd '|')" \
  "Submodel A: $name|Make 2|The model, continued"
expect_in posts.txt "2× A"
expect_in posts.txt "5 parts in 3 lots"

# A program is listed a statement to a step.
booklet program show "$ROOT/examples/fibonacci.ldr"
expect_in program.txt "if count == null then count = 10"
expect_in program.txt "while count > 0 { … }"
expect_not_in program.txt "Turn the model"
expect_not_in err "not-held"
echo 'print "a statement of far more parts than any other step may have"' >long.l
booklet long build long.l
expect_in long.txt "$(<long.l)"
expect_not_in long.txt "Nothing was found"
echo 'if args { print 1 } else { print 2 }' >blocks.l
booklet blocks build blocks.l
for words in "print 1" "print 2" "if args { … } else { … }"; do expect_in blocks.txt "$words"; done

# A box says what its pictures cannot.
{ line 7 0 0 3023b.dat && line 71 60 0 3023b.dat && line 4 120 0 3023b.dat && line 4 180 0 3069b.dat; } >alike.ldr
booklet alike show alike.ldr
sed '/All parts/,$d' alike.txt | paste -sd ' ' >steps.txt
for words in "Light Grey" "Light Bluish Grey" 3069b; do expect_in steps.txt "$words"; done
expect_not_in steps.txt Red

{ line 4 0 0 3001.dat && line 4 0 -200 3001.dat; } >floating.ldr
booklet floating show floating.ldr
expect_in err "in 1 step nothing was found to hold a part"
expect_in floating.txt "Nothing was found to hold this yet"

echo 'for x in 20 { for z in 10 { put(plate(1, 1) in ("red" if x < 19 else "white"), x, 0, z) } }' >flag.l
booklet flag flag.l
expect_in flag.txt "Square 2 of 2: row 1, column 2"
expect_same "$(sed '/All parts/,$d' flag.txt | grep -o '[0-9]*× 3024' | paste -sd ' ')" "160× 3024 30× 3024 10× 3024"
{ echo 'put(plate(6, 8), -3, -1, 7)' && cat flag.l; } >backed.l
booklet backed backed.l
expect_in backed.txt "It starts 19 studs from the left edge of the backing, and 5 from its top edge."
