#!/usr/bin/env bash
# An installed lrun stands alone, with its man page and completions.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

cmake --install "$(dirname "$LRUN_BINARY")" --prefix "$SCRATCH/prefix" >log
expect_status 0 prefix/bin/lrun - --format text <<<'print 6 * 7'
expect_same "$(<out)" 42
expect_in prefix/share/man/man1/lrun.1 "\"$("$LRUN" --version)\""
cmp prefix/share/bash-completion/completions/lrun "$ROOT/packaging/lrun.bash"
cmp prefix/share/zsh/site-functions/_lrun "$ROOT/packaging/_lrun"
