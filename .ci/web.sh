#!/usr/bin/env bash
# Drives web/ in Chromium, with $LRUN or else the release build. Arguments name the tests to run, instead of all.
# shellcheck source=tools/support/setup.sh
source "$(dirname "$(readlink -f "$0")")/../tools/support/setup.sh"
export LRUN=${LRUN:-$ROOT/build/release/lrun}

install_web_tools
[[ -n ${CHROMIUM-} ]] || install_missing chromium:chromium
install_missing poppler-utils:pdftotext
"$ROOT/tools/page-template" "$(dirname "$LRUN")/page.html"

(($#)) || set -- "$ROOT"/web/tests/*.test.js
[[ $* != *playground* ]] || "$ROOT/tools/playground" --build-only
# One at a time, since drawing by software takes every core.
for test; do node --test "$test"; done
