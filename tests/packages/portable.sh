#!/usr/bin/env bash
# portable.sh LRUN: the tests that hold on every system and need only the command, on any build of it.
set -euo pipefail
LRUN=$(realpath "$1")
export LRUN
cd "$(dirname "$0")/.."

printf '%s\0' language/*/*.{l,ldr} | xargs -0 -n 20 -P "$(nproc)" bash language/programs_test.sh
printf '%s\0' assemble/build_test.sh check/check_test.sh cli/options_test.sh examples/core_examples_test.sh text/text_test.sh |
  xargs -0 -n 1 -P "$(nproc)" bash
