#!/usr/bin/env bash
# tools/run on machines that lack things, with mocks for the package tools and the build.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

mkdir -p checkout/tools checkout/build/release mocks elsewhere
cp -r "$ROOT/tools/run" "$ROOT/tools/support" checkout/tools
touch checkout/CMakeLists.txt
ln -s "$LRUN" checkout/build/release/lrun
for command in bash dirname readlink env grep; do ln -s "$(command -v "$command")" mocks; done
mock cmake 'echo building; cat >/dev/null'
mock apt-get 'echo installing; cat >/dev/null'
mock dpkg-query '[[ $* == *libgmp-dev ]] && echo installed'
mock id 'echo 0'

run() (cd elsewhere && PATH=$SCRATCH/mocks ../checkout/tools/run "$@")

# Only the model is on standard output; standard input and the folder are the caller's.
expect_status 0 run - --format text -o result <<<'print 6 * 7'
expect_same "$(<out)$(<elsewhere/result)" 42
expect_same "$(grep -E '^(update|install|ninja-build|libzip-dev|libgmp-dev|cmake|catch2)$' apt-get.log | xargs)" \
  "update install ninja-build libzip-dev"

# The starter library is cut when a result is to be seen, and only if lrun finds no library.
mock lrun "[[ \$2 != --verbose ]] || cat $SCRATCH/found"
mock starter-library 'echo cutting'
ln -sf "$SCRATCH/mocks/lrun" checkout/build/release/lrun
cp mocks/starter-library checkout/tools
echo 'Parts library: /parts' >found
run tower.l --view 2>err
echo 'Parts library: none' >found
run tower.io -i photo.png -o tower.ldr 2>err
[[ ! -e starter-library.log ]] || fail "the starter library was cut without need"
expect_status 0 run tower.l -o tower.png
expect_in starter-library.log checkout/build/release/starter-library.zip
expect_same "$(<out)" ""
# A failure to get it stops nothing.
mock starter-library 'exit 1'
cp mocks/starter-library checkout/tools
for output in --output=tower.pdf -otower.IO; do
  rm starter-library.log lrun.log
  expect_status 0 run tower.l "$output"
  expect_in starter-library.log starter-library.zip
  expect_same "$(grep -c -- "$output" lrun.log)" 2
done

# The page's template, and so Node, is needed only for a page.
mock page-template
cp mocks/page-template checkout/tools
run tower.l --view 2>err
[[ ! -e page-template.log ]] || fail "the page was built though there is a viewer"
run tower.l -o tower.html 2>err
echo 'Viewer: xdg-open, with the page' >found
run tower.l -o tower.png 2>err
run tower.l --view 2>err
expect_same "$(grep -c checkout/build/release/page.html page-template.log)" 2

mock id 'echo 1000'
expect_status 2 run --version
expect_in err "As root, run: apt-get update && apt-get install g++ ninja-build"
mock sudo
expect_status 0 run --version
expect_in sudo.log libzip-dev

rm mocks/apt-get mocks/dpkg-query
mock cmake 'exit 1'
expect_status 2 run --version
expect_in err "Install what your system calls these Debian packages: g++ ninja-build libboost-dev"
