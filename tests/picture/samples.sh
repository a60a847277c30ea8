# shellcheck shell=bash
# Sourced by what wants pictures of every kind that lrun reads, as another program writes them.

# Real colour profiles, from the packages colord-data and ghostscript.
PROFILES=/usr/share/color/icc

# make_pictures FOLDER
make_pictures() (
  mkdir -p "$1" && cd "$1" || return
  draw() { convert -seed 7 -size 48x32 plasma: -depth 8 "$@"; }
  draw -sampling-factor 2x2 plain.jpg
  draw -sampling-factor 2x1 -interlace JPEG progressive.jpg
  head -c -2 progressive.jpg >endless.jpg
  head -c -40 plain.jpg >cut.jpg
  draw -colorspace CMYK -profile "$PROFILES/ghostscript/default_cmyk.icc" cmyk.jpg
  draw -colorspace Gray -profile "$PROFILES/ghostscript/sgray.icc" grey.jpg
  for name in adobe.{jpg,png,bmp}; do draw -profile "$PROFILES/colord/AdobeRGB1998.icc" "$name"; done
  draw -profile "$PROFILES/colord/ProPhotoRGB.icc" -depth 16 PNG48:deep.png
  draw -set gamma 0.7 gamma.png
  draw -colors 200 -compress RLE BMP3:runs.bmp
  draw -colors 16 BMP2:palette.bmp
  draw -define bmp:subtype=RGB565 masks.bmp
)
