#!/usr/bin/env bash
# lrun sees in another program's pictures what that program sees, and names its formats for all that it does not read.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/picture/samples.sh
source "$ROOT/tests/picture/samples.sh"

if ! command -v mogrify >/dev/null || [[ ! -d $PROFILES/colord || ! -d $PROFILES/ghostscript ]]; then
  echo "This needs ImageMagick, and the colour profiles of colord and Ghostscript" >&2
  exit 77
fi

make_pictures pictures
echo 'for row in pixels(48, 32) { for colour in row { print colour - rgb(0, 0, 0) } }' >studs.l

# expect_near PICTURE LEVELS CONVERT_ARGUMENT...: no sample is further than that from ImageMagick's.
expect_near() {
  expect_status 0 "$LRUN" studs.l --input "pictures/$1" --format text
  expect_same "$(<err)" ""
  convert "${@:3}" -depth 8 rgb:wanted
  local furthest
  furthest=$(python3 -c '
seen = b"".join(int(line).to_bytes(3, "big") for line in open("out"))
print(max(abs(a - b) for a, b in zip(seen, open("wanted", "rb").read(), strict=True)))')
  ((furthest <= $2)) || fail "a sample of $1 is $furthest from ImageMagick's"
}

for name in plain.jpg progressive.jpg runs.bmp palette.bmp; do expect_near "$name" 0 "pictures/$name"; done
expect_near endless.jpg 0 pictures/progressive.jpg
expect_near masks.bmp 1 pictures/masks.bmp
# ImageMagick converts colours with two bytes to a sample, and so rounds differently.
for name in adobe.{jpg,png} cmyk.jpg grey.jpg deep.png; do
  expect_near "$name" 4 "pictures/$name" -profile "$PROFILES/colord/sRGB.icc"
done
expect_near adobe.bmp 4 pictures/adobe.png -profile "$PROFILES/colord/sRGB.icc"

expect_status 2 "$LRUN" studs.l --input pictures/cut.jpg
expect_in err "pictures/cut.jpg: error: cannot read this picture: it is cut short or damaged"

# The content decides, and the name only where the content is no model.
cp pictures/runs.bmp misnamed.gif
expect_status 0 "$LRUN" studs.l --input misnamed.gif --format text
for kind in gif tiff webp psd ico; do convert pictures/plain.jpg "$kind:unnamed-$kind"; done
for kind in tga ppm pcx xpm; do convert pictures/plain.jpg "named.$kind"; done
echo '<svg xmlns="http://www.w3.org/2000/svg"/>' >named.svg
printf '\0\0\0\030ftypheic\0\0\0\0' >unnamed-heic
for file in unnamed-* named.*; do
  expect_status 2 "$LRUN" studs.l --input "$file"
  expect_in err "$file: error: lrun cannot read this kind of picture"
  expect_in err "save it as a PNG, JPEG or BMP"
done

# A bad profile costs a warning, and not the picture.
{ head -c 2 pictures/plain.jpg && printf '\377\342\0\24ICC_PROFILE\0\1\1junk' && tail -c +3 pictures/plain.jpg; } >pictures/odd.jpg
expect_status 0 "$LRUN" studs.l --input pictures/odd.jpg --format text
expect_in err "odd.jpg: warning: this picture's colour profile is damaged"
cmp out <("$LRUN" studs.l --input pictures/plain.jpg --format text)
