#!/usr/bin/env bash
# The limit of 256 MiB, for files, pipes and archives.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

limit=$((256 * 1024 * 1024))
program='1 4 0 0 0 1 0 0 0 1 0 0 0 1 3069bp01.dat
1 4 0 0 0 1 0 0 0 1 0 0 0 1 3005pt7.dat
0 '

# model BYTES: the program, and a comment that fills it up.
model() {
  printf '%s' "$program"
  head -c $(($1 - ${#program})) /dev/zero | tr '\0' x
}

# pack ARCHIVE ENTRY=FILE...
pack() {
  python3 - "$@" <<'END'
import sys, zipfile
with zipfile.ZipFile(sys.argv[1], "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
    for entry, path in (word.split("=") for word in sys.argv[2:]):
        archive.write(path, entry)
END
}

model "$limit" >full.ldr
expect_status 0 "$LRUN" --format text full.ldr
expect_same "$(cat out)" 7
pack full.io model.ldr=full.ldr
expect_status 0 "$LRUN" --format text full.io
expect_same "$(cat out)" 7

# What an archive unpacks to is counted over all the entries that are read.
printf 0 >part.dat
cp full.io over.io
mkdir CustomParts
cp part.dat CustomParts/
zip -q over.io CustomParts/part.dat
expect_status 1 "$LRUN" over.io
expect_in err "over.io: error: this archive unpacks to more than the limit of 256 MiB"

printf x >>full.ldr
expect_status 1 "$LRUN" full.ldr
expect_in err "full.ldr: error: this file holds more than the limit of 256 MiB"
expect_status 1 "$LRUN" - < <(yes 0)
expect_in err "<stdin>: error: this file holds more than the limit of 256 MiB"

# An archive that claims to be small is stopped by what comes out of it.
pack liar.io model.ldr=full.ldr
python3 - <<'END'
import pathlib, struct
path = pathlib.Path("liar.io")
path.write_bytes(path.read_bytes().replace(struct.pack("<I", 256 * 2**20 + 1), struct.pack("<I", 100)))
END
ALLOWED_STATUS='1 2' "$LRUN" liar.io >out 2>err && fail "an archive that lies about its size was run"
grep -qE 'more than the limit of 256 MiB|cannot unpack this archive' err || fail "$(cat err)"
