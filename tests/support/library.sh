# shellcheck shell=bash
# Sourced by the tests that depend on which parts library there is, after support/shell.sh.

# made_up_part NUMBER TITLE [LINE...]: adds it to the library in the folder "library".
made_up_part() {
  mkdir -p library/parts library/p
  printf '%s\n' "0 $2" "${@:3}" >"library/parts/$1.dat"
}

# with_library COMMAND...
with_library() { LEOCAD_LIB=$SCRATCH/library LDRAWDIR=$SCRATCH/library "$@"; }

# Whatever this machine has installed, these tests start with a library that knows nothing and says so.
mkdir -p empty-library/parts empty-library/p
touch empty-library/subset.txt empty-library/parts/0.dat
export LEOCAD_LIB=$SCRATCH/empty-library LDRAWDIR=$SCRATCH/empty-library

# A post of 1 x 1 studs and 6 plates with a stud on top, and an arm that reaches 7 units further in -z.
made_up_part 9001 'Post  1 x  1 with Arm' '4 16 -10 0 -10 10 0 -10 10 48 10 -10 48 10' '3 16 0 0 -17 0 8 -17 0 0 0' \
  '1 16 0 0 0 1 0 0 0 1 0 0 0 1 stud.dat'
