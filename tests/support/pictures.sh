# shellcheck shell=bash
# Sourced by the tests that look at what lrun draws, after support/shell.sh. ImageMagick is the reader.

size_of() { identify -format %wx%h "$1"; }

# hue_at PICTURE ACROSS DOWN: "r", "g" or "b" if that channel stands out there, else "white" or "other". Both are percents.
hue_at() {
  local at="p{w*$2/100,h*$3/100}" r g b
  read -r r g b < <(convert "$1" -format "%[fx:int(255*$at.r)] %[fx:int(255*$at.g)] %[fx:int(255*$at.b)]\n" info:)
  if ((r + g + b == 765)); then
    echo white
  elif ((r > g + 40 && r > b + 40)); then
    echo r
  elif ((g > r + 40 && g > b + 40)); then
    echo g
  elif ((b > r + 40 && b > g + 40)); then
    echo b
  else
    echo other
  fi
}
