#!/usr/bin/env bash
# archive.sh ARCHIVE: unpacked in a folder with spaces and accents in its name, a package does all that $LRUN does.
# One for Windows needs start_wine first. One for macOS is only looked at.
archive=$(realpath "$1")
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/packages/wine.sh
source "$ROOT/tests/packages/wine.sh"
# shellcheck source=tests/picture/samples.sh
source "$ROOT/tests/picture/samples.sh"

mkdir "Zoë's modèles 積木" && cd Zo*
cmake -E tar xf "$archive"
cd lrun-*/
for file in README.md LICENSE docs/install.md examples/hello.ldr notices/{README.txt,LGPL-3,GPL-3,MPL-2.0} \
  notices/{fonts-open-sans,lcms2,libeigen3,libgmp,libjpeg,libzip,zlib}.txt; do
  [[ -s $file ]] || fail "the package lacks $file"
done
(($(stat -c %s starter-library.zip) <= 8000000)) || fail "the starter library is larger than 8 MB"

packaged=$PWD/lrun
case $archive in
  *-macos-*)
    expect_in <(file lrun) "Mach-O 64-bit arm64 executable"
    expect_same "$(python3 "$ROOT/tests/packages/mach_o.py" <lrun | xargs)" "/usr/lib/libSystem.B.dylib signed"
    exit
    ;;
  *-windows-*)
    expect_same "$(objdump -p lrun.exe | sed -n 's/.*DLL Name: //p' | sort -f | xargs)" \
      "ADVAPI32.dll KERNEL32.dll msvcrt.dll ntdll.dll"
    wine_command "$PWD/lrun.exe" "$packaged"
    ;;
  *) expect_in <(file lrun) "statically linked" ;;
esac

# expect_alike WORD...: both builds give the same status, output and messages.
expect_alike() {
  local status=0
  ALLOWED_STATUS='1 2' "$LRUN" "$@" >wanted-out 2>wanted-err </dev/null || status=$?
  expect_status "$status" "$packaged" "$@" </dev/null
  cmp out wanted-out || fail "the output differs: $*"
  expect_same "$(<err)" "$(<wanted-err)"
}

while IFS= read -r example; do
  expect_alike "$example" --seed 7
  # Some want a model to work on.
  [[ ! -s err ]] || expect_alike "$example" --seed 7 --input examples/pirate-ship.ldr
done < <(find examples -name '*.l' -o -name '*.ldr' -o -name '*.mpd')
for command in explain check; do expect_alike "$command" examples/pirate-ship.ldr; done
expect_alike build examples/maze.l

cat >numbers.l <<'END'
for i in 3000 { print [sin(i / 7), cos(i * 1.1), tan(i / 41), atan(i, 77), sqrt(i)] }
for i in 3000 { print [pow(i / 9, 2.5), log(i + 1), exp(i / 50), i * 1.37 % 0.7] }
for i in 140 { print [pow(2, i) - 1, -pow(3, i) % 5000000011, pow(2, i) * 1.5, shift(-5, i)] }
print [pow(7, 100000), pow(0.1, 320), pow(10.0, 308)]
END
expect_alike numbers.l --format text
expect_same "$(wc -l <out)" 6141
echo 'def down(n) { if n == 0 { return 0 }; return 1 + down(n - 1) }; print down(99000); print down(-1)' >deep.l
expect_alike deep.l --format text
expect_same "$(<out)" 99000

# Pictures give the same studs.
make_pictures pictures
echo 'for row in pixels(48, 32) { print row }' >studs.l
for picture in pictures/*; do expect_alike studs.l --input "$picture" --format text; done

# Saves with each cipher that Studio has used, and the other compression that libzip reads.
cp examples/hello.ldr model.ldr
for method in em=ZipCrypto em=AES256 m=BZip2; do
  7zz a -tzip -psoho0909 "-m$method" "clé $method.io" model.ldr >/dev/null
  expect_status 0 "$packaged" "clé $method.io" --format text
  expect_same "$(<out)" hello
done
# This byte is the last of the entry's check.
python3 -c 'import sys; b = bytearray(sys.stdin.buffer.read()); b[b.rindex(b"PK\1\2") - 1] ^= 1; sys.stdout.buffer.write(b)' \
  <"clé em=AES256.io" >damaged.io
expect_status 2 "$packaged" damaged.io
expect_in err "cannot unpack this archive"

# Every system draws the same pixels, though its zlib may pack them differently.
expect_same_pixels() { cmp <(convert "$1" ppm:-) <(convert "$2" ppm:-) || fail "the pixels of $1 differ"; }
for ending in io png pdf; do
  expect_status 0 "$packaged" examples/race-car.l --library starter-library.zip -o résultat.$ending
  expect_same "$(<err)" ""
  "$LRUN" examples/race-car.l --library starter-library.zip -o wanted.$ending
done
expect_same_pixels résultat.png wanted.png
for name in résultat wanted; do
  python3 -m zipfile -e $name.io $name
  pdftotext $name.pdf $name/booklet.txt
  pdftoppm -r 30 $name.pdf $name/page
done
qpdf --check résultat.pdf >/dev/null
expect_in résultat/booklet.txt race-car
expect_same_pixels {résultat,wanted}/thumbnail.png
diff -r --exclude thumbnail.png résultat wanted

# It finds the files that it came with.
unset LDRAWDIR LEOCAD_LIB
expect_status 0 "$packaged" examples/tower.l --library starter-library.zip -o tour.html
expect_same "$(<err)" ""
expect_in tour.html "<script"

# An arch is judged by its shape in that library. Every system finds the same stress in a staircase on top of it.
"$LRUN" - >arch.ldr <<'END'
print at 0, 0, 0, <3659> in 4
for n in range(1, 12) { print at 40 * n, -24 * n, 10, <3001> in 1 }
END
expect_status 0 "$packaged" inspect arch.ldr
expect_not_in out "not judged"
expect_in out "Floating  none"
expect_in out "the weakest joint needs 71% of its grip"
echo '1 4 0 -720 0 1 0 0 0 1 0 0 0 1 3659.dat' >>arch.ldr
expect_status 1 "$packaged" inspect arch.ldr
expect_in out "Floating  1 part"

"$packaged" "clé em=AES256.io" --watch --format text -o suivi.txt 2>log &
await grep -qx hello suivi.txt
"$LRUN" build - <<<'print "again"' >model.ldr
7zz a -tzip -psoho0909 -mem=AES256 "clé em=AES256.io" model.ldr >/dev/null
await grep -qx again suivi.txt
kill -INT $!
expect_end 130 $!
