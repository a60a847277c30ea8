#!/usr/bin/env bash
# The shape that docs/architecture.md describes: one-way stages, one door, and one layer that knows the system.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/support/shell.sh"

# The stages from the bottom up, as the manual's table has them. Those after api are clients of the door.
# shellcheck disable=SC2016 # the backticks are Markdown's
mapfile -t stages < <(sed -n '/^## Stages/,/^## [^S]/s/^| `\([a-z]*\)` |.*/\1/p' "$ROOT/docs/architecture.md")

# faults_in TREE: one line for each breach.
faults_in() (
  cd "$1"
  local stage allowed='llang' is_client=false
  for stage in src/*/; do
    [[ " ${stages[*]} " == *" $(basename "$stage") "* ]] || echo "$stage is not in the table of stages"
  done
  { grep -rn '#include "' include || true; } | grep -v '#include "llang/' || true
  for stage in "${stages[@]}"; do
    if $is_client; then allowed='llang|platform|base'; fi
    allowed+="|$stage"
    grep -rnE '#include "[a-z]+/' "src/$stage" | grep -vE "#include \"($allowed)/" || true
    [[ $stage != api ]] || is_client=true
    # A flag in a text, such as "--input" or "with -I".
    $is_client || [[ $stage == platform ]] ||
      grep -rnP '^(?!\s*//)[^"]*("([^"\\]|\\.)*"[^"]*)*"(([^"\\]|\\.)*[ (])?(--[a-z]{2}|-[Iio]\b)' "src/$stage" || true
  done
  # The standard library's headers have no ending, so one with .h is a system's, unless it is a known library's.
  grep -rnE '#include <([^>]*\.h|csignal|filesystem|thread)>' include src | grep -v '^src/platform/' |
    grep -vE '<(fmt/.*|fast_float/.*|gmp|zip|zlib|jpeglib|jerror|lcms2|stb.*|emscripten.*)\.h>' || true
  # Their last digit depends on the system: see base/portable_math.hpp.
  grep -rnE 'std::(a?(sin|cos|tan)h?|atan2|pow|exp2?|log(2|10)?|cbrt|hypot)\(' src || true
  # With every case named, the compiler finds each place that a new kind must be taught.
  grep -rn '^ *default:' src | grep -v '^src/platform/' || true
  local folder later='output|builtins|nodes|specialise|lowering|'
  for folder in values output builtins nodes specialise; do
    later=${later#"$folder|"}
    grep -rnE "#include \"runtime/(${later%|})/" "src/runtime/$folder" || true
  done
)

expect_same "$(faults_in "$ROOT")" ""

# breach FILE LINE: it must be noticed.
breach() {
  rm -rf copy && mkdir copy && cp -r "$ROOT/src" "$ROOT/include" copy
  mkdir -p "copy/$(dirname "$1")"
  echo "$2" >"copy/$1"
  faults_in copy >faults 2>&1
  expect_in faults "$(dirname "$1")/"
}
breach src/ldraw/new.cpp '#include "tree/tree.hpp"'
breach src/cli/new.cpp '#include "runtime/run.hpp"'
breach include/llang/new.hpp '#include "base/format.hpp"'
breach src/cli/new.cpp '#include <unistd.h>'
breach src/runtime/new.cpp 'fail("too much", "raise it with --max-parts");'
breach src/runtime/new.cpp 'return std::sin(angle);'
breach src/runtime/new.cpp '    default: return 0;'
breach src/runtime/values/new.cpp '#include "runtime/nodes/nodes.hpp"'
breach src/unheard/new.cpp ''
