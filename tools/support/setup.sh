# shellcheck shell=bash
# Sourced by the project's scripts: what each needs installed, and how lrun is built. All of it speaks on standard error
# and leaves standard input alone, because both other streams may be carrying a model.
set -euo pipefail

ROOT=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../.." && pwd)

# Debian's names. PACKAGE:COMMAND is not needed where that command was installed some other way.
BUILD_PACKAGES=(g++:c++ cmake:cmake ninja-build:ninja libboost-dev libboost-program-options-dev libeigen3-dev
  libfmt-dev libgmp-dev libjpeg-dev liblcms2-dev libstb-dev libzip-dev nlohmann-json3-dev zlib1g-dev fonts-open-sans)
# shellcheck disable=SC2034
TEST_PACKAGES=("${BUILD_PACKAGES[@]}" catch2 librapidcheck-dev bsdutils:script python3:python3 zip:zip zsh:zsh
  imagemagick:mogrify colord-data ghostscript poppler-utils:pdftotext qpdf:qpdf)

is_installed() {
  [[ $1 == *:* ]] && command -v "${1#*:}" >/dev/null && return
  dpkg-query --show --showformat '${db:Status-Status}\n' "${1%:*}" 2>/dev/null | grep -qx installed
}

# install_missing PACKAGE...
install_missing() {
  local package missing=() as_root=()
  for package; do is_installed "$package" || missing+=("${package%:*}"); done
  ((${#missing[@]})) || return 0
  if ! command -v apt-get >/dev/null; then
    # There is no telling what such a system has until something fails.
    UNCHECKED_PACKAGES=${missing[*]}
    return
  fi
  if (($(id -u) != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "As root, run: apt-get update && apt-get install ${missing[*]}" >&2
      exit 2
    fi
    as_root=(sudo)
  fi
  echo "Installing ${missing[*]}" >&2
  local apt=(${as_root[@]+"${as_root[@]}"} env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
  # One unreachable source fails the update, though the others may have all that is needed.
  "${apt[@]}" update </dev/null >&2 || true
  if ! "${apt[@]}" install --yes --no-install-recommends "${missing[@]}" </dev/null >&2; then
    echo "Could not install ${missing[*]}" >&2
    exit 2
  fi
}

# Node, and the packages that web/ names.
install_web_tools() {
  install_missing nodejs:node npm:npm
  if ! node -e 'process.exit(parseInt(process.versions.node) >= 18 ? 0 : 1)' </dev/null 2>/dev/null; then
    echo "This needs Node 18 or later, with npm: see https://nodejs.org" >&2
    exit 2
  fi
  [[ $ROOT/web/node_modules/.package-lock.json -nt $ROOT/web/package-lock.json ]] && return
  echo "Installing the packages of web/" >&2
  (cd "$ROOT/web" && npm ci --ignore-scripts --loglevel=error) </dev/null >&2
}

# configure PRESET [CMAKE_OPTION...]
configure() {
  (cd "$ROOT" && cmake --log-level=WARNING --preset "$@") </dev/null >&2 && return
  if [[ -n ${UNCHECKED_PACKAGES-} ]]; then
    echo "Install what your system calls these Debian packages: $UNCHECKED_PACKAGES" >&2
  fi
  exit 2
}

# build PRESET [TARGET]: silent when there is nothing to do.
build() {
  cmake --build "$ROOT/build/$1" --target "${2:-all}" </dev/null 2>&1 |
    while IFS= read -r line; do
      [[ $line == *"Re-checking globbed"* || $line == *"no work to do"* ]] || printf '%s\n' "$line" >&2
    done
}

# Names the starter library in LRUN_TEST_LIBRARY, unless that names another. Fails if it cannot be had.
# It lies where lrun does not look, so that no other test depends on it.
get_test_library() {
  [[ -z ${LRUN_TEST_LIBRARY-} ]] || return 0
  local zip=$ROOT/build/test-library/starter-library.zip
  if [[ ! $zip -nt $ROOT/partmaps/regular-parts.txt ]]; then "$ROOT/tools/starter-library" "$zip" </dev/null || return; fi
  export LRUN_TEST_LIBRARY=$zip
}

# run_tests PRESET [CTEST_OPTION...]
run_tests() {
  (cd "$ROOT" && ctest --parallel "$(getconf _NPROCESSORS_ONLN)" --preset "$@")
}
