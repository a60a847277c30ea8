# shellcheck shell=bash
# Sourced, after setup.sh, by the scripts that build for another system: its compiler, and the libraries that lrun needs
# there. Both take minutes to get, so they are kept in the user's cache, where every checkout finds them.

CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/lrun

# cached FOLDER RECIPE COMMAND...: has the command fill the folder, unless it has done so by that recipe before. The
# recipe is noted last, so what an interrupt left half done is done again.
cached() (
  local folder=$1 recipe=$2
  shift 2
  mkdir -p "$(dirname "$folder")"
  exec 8>"$folder.lock"
  flock 8
  [[ ! -d $folder || $(cat "$folder.recipe" 2>/dev/null) != "$recipe" ]] || exit 0
  rm -rf "$folder.recipe" "$folder"
  echo "Making $folder" >&2
  trap 'tail -n 30 "$folder.log" >&2; echo "That failed; all of it is in $folder.log" >&2' EXIT
  ("$@") </dev/null >"$folder.log" 2>&1
  trap - EXIT
  printf '%s\n' "$recipe" >"$folder.recipe"
)

create_conda_environment() {
  if ! command -v micromamba >/dev/null; then
    echo "This needs micromamba, a single file: see https://mamba.readthedocs.io for how to install it"
    exit 2
  fi
  micromamba create --yes --quiet --override-channels --channel conda-forge --prefix "$@"
}

# conda_package NAME[=VERSION]: installs it from conda-forge in the folder $CACHE/conda/NAME.
conda_package() { cached "$CACHE/conda/${1%%=*}" "$1" create_conda_environment "$CACHE/conda/${1%%=*}" "$1"; }

# source_apt get|cache ARGUMENT...: apt with deb-src lists of its own, so that the system's stay as they are.
source_apt() {
  "apt-$1" -o Dir::Etc::SourceList=/dev/null -o "Dir::Etc::SourceParts=$CACHE/apt/sources" \
    -o "Dir::State::Lists=$CACHE/apt/lists" -o "Dir::Cache=$CACHE/apt/cache" -o "APT::Sandbox::User=$(id -un)" "${@:2}"
}

list_source_packages() {
  local file
  mkdir -p "$CACHE"/apt/{sources,lists/partial,cache}
  for file in /etc/apt/sources.list /etc/apt/sources.list.d/*.{list,sources}; do
    # Other publishers' repositories seldom have sources, and never these.
    grep -qsE '/(debian|ubuntu)' "$file" || continue
    sed -E 's/^deb /deb-src /; s/^Types:.*/Types: deb-src/' "$file" >"$CACHE/apt/sources/${file##*/}"
  done
  source_apt get update
}

download_source() {
  cached "$CACHE/apt" "$(date +%F)" list_source_packages
  local version
  # The installed version if there is one, or else the newest: a mirror may list a version whose files it lacks.
  for version in $2 $(source_apt cache showsrc --only-source "$1" | sed -n 's/^Version: //p' | sort -rV); do
    rm -rf "$CACHE/sources/$1" && mkdir "$CACHE/sources/$1"
    (cd "$CACHE/sources/$1" && source_apt get source --download-only --only-source "$1=$version") && return
  done
  return 1
}

# debian_source PACKAGE: downloads the files of that source package into $CACHE/sources/PACKAGE.
debian_source() {
  local installed
  installed=$(dpkg-query --show --showformat '${source:Package} ${source:Version}\n' | sed -n "s/^$1 //p" | sort -u)
  cached "$CACHE/sources/$1" "$installed" download_source "$1" "$installed"
}

# zig is a compiler for every system in one command, but CMake and configure want a command for each job.
write_zig_commands() {
  local job options
  mkdir -p "$CACHE/zig-commands"
  for job in cc c++ ar ranlib; do
    # zig compiles libc++ anew for each choice of these options, which takes minutes, so CMake's checks get them too.
    [[ $job == c* ]] && options='-target aarch64-macos.13.0 -O2 -g0 -s' || options=
    printf '#!/bin/sh\nZIG_GLOBAL_CACHE_DIR=%q ZIG_LOCAL_CACHE_DIR=%q exec %q %s %s "$@"\n' "$CACHE/zig" "$CACHE/zig" \
      "$(readlink -f "$CACHE/conda/zig/bin/zig")" "$job" "$options" >"$CACHE/zig-commands/aarch64-macos-$job"
  done
  chmod +x "$CACHE"/zig-commands/*
}

# emcc takes longer to start than a small file takes to compile, and GMP has five hundred. So it only links, for
# configure, and without the optimiser, which conda-forge has in too old a version.
write_wasm_cc() {
  mkdir -p "$CACHE/wasm-commands"
  printf '#!/bin/sh\ncase " $* " in *" -c "* | *" -E "*) exec %q %s "$@" ;; esac\nexec emcc "$@" %s\n' \
    "$CACHE/conda/emscripten/bin/clang" "$(emcc --cflags)" '-O0 --oformat=bare' >"$CACHE/wasm-commands/wasm-cc"
  chmod +x "$CACHE/wasm-commands/wasm-cc"
}

# use_toolchain windows|macos|linux|wasm: installs the compiler, and puts it in PATH. It sets TOOLCHAIN to CMake's
# options for it, LIBRARIES to the folder that tools/cross-libraries fills, and TOOLS to its cc, c++ and ar.
# shellcheck disable=SC2034
use_toolchain() {
  LIBRARIES=$CACHE/libraries/$1
  TOOLCHAIN=(--toolchain "$ROOT/cmake/toolchains/$1.cmake")
  case $1 in
    windows)
      install_missing g++-mingw-w64-x86-64-posix clang:clang++ lld:ld.lld
      TOOLS=(x86_64-w64-mingw32-{gcc-posix,g++-posix,ar})
      ;;
    macos)
      conda_package zig=0.15.2
      cached "$CACHE/zig-commands" "$(declare -f write_zig_commands)" write_zig_commands
      PATH=$CACHE/zig-commands:$PATH
      TOOLS=(aarch64-macos-{cc,c++,ar})
      ;;
    linux)
      TOOLCHAIN=()
      TOOLS=(cc c++ ar)
      ;;
    wasm)
      conda_package emscripten=4.0.9
      local conda=$CACHE/conda/emscripten
      PATH=$CACHE/wasm-commands:$conda/bin:$PATH
      cached "$CACHE/wasm-commands" "$(declare -f write_wasm_cc)" write_wasm_cc
      TOOLCHAIN=(--toolchain "$(echo "$conda"/lib/emscripten*/cmake/Modules/Platform/Emscripten.cmake)")
      TOOLS=(wasm-cc em++ emar)
      ;;
    *)
      echo "There is no system called $1: choose among windows, macos, linux and wasm" >&2
      exit 2
      ;;
  esac
}
