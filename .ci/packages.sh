#!/usr/bin/env bash
# Makes the three packages and tests them: Linux's as it is, and Windows' under Wine. The Mac's can only be linked.
# It compares them with build/release/lrun.
# shellcheck source=tools/support/setup.sh
source "$(dirname "$(readlink -f "$0")")/../tools/support/setup.sh"
# shellcheck source=tests/packages/wine.sh
source "$ROOT/tests/packages/wine.sh"
cd "$ROOT"

step() { printf '\n-- %s (at %d:%02d)\n' "$1" $((SECONDS / 60)) $((SECONDS % 60)); }

install_missing "${TEST_PACKAGES[@]}" wine:wine wine64 7zip:7zz file:file unzip:unzip clang-tidy:clang-tidy
tools/run --version

step "Libraries"
# Much of this is configuring, which takes one core.
printf '%s\n' macos windows linux | xargs -n 1 -P "$(nproc)" tools/cross-libraries

step "Packages"
rm -f build/lrun-*.{zip,tar.gz}
tools/package windows linux macos

step "The packages for macOS and Linux"
for archive in build/lrun-*-{macos,linux}-*; do bash tests/packages/archive.sh "$archive"; done

step "The package for Windows"
work=$(mktemp -d)
trap 'stop_wine; rm -rf "$work"' EXIT
start_wine "$work/wine"
despite_wine bash tests/packages/archive.sh build/lrun-*-windows-*
unzip -q build/lrun-*-windows-* -d "$work"
exe=$(echo "$work"/lrun-*/lrun.exe)
bash tests/packages/windows/system.sh "$exe"

step "The language and the command line on Windows"
wine_command "$exe" "$work/lrun"
despite_wine bash tests/packages/portable.sh "$work/lrun"
printf 'tests/cli/%s_test.sh\n' interrupt output watch |
  LRUN=$work/lrun LRUN_UNDER_WINE=1 xargs -n 1 -P "$(nproc)" bash
if [[ -d ../shared ]]; then despite_wine python3 ../shared/cases/run "$work/lrun"; fi

step "clang-tidy on the layer for Windows"
clang-tidy -p build/windows --quiet --checks=-bugprone-suspicious-include \
  build/windows/src/CMakeFiles/llang_platform.dir/Unity/*.cxx
