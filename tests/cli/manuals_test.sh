#!/usr/bin/env bash
# The man page, the manual and both completions know the options that lrun knows.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

options_in() { grep -oE -- '--[a-z][a-z-]+' | sort -u; }

listed=$("$LRUN" --help | sed -n '/^Options:/,/^$/p')
all=$(options_in <<<"$listed")
expect_in <(echo "$all") --max-memory
expect_same "$(sed -n '/^.SH OPTIONS/,/^.SH EXIT/s/\\-/-/gp' "$ROOT/packaging/lrun.1.in" | options_in)" "$all"
expect_same "$(sed -n '/^## Options/,/^## Exit/p' "$ROOT/docs/command-line.md" | cut -s -d '|' -f 2 | options_in)" "$all"

# in_bash WORD...: what is offered for the last word.
in_bash() {
  # shellcheck disable=SC2016
  bash -c 'source "$0"; COMP_WORDS=(lrun "$@"); COMP_CWORD=$#; _lrun; printf "%s\n" "${COMPREPLY[@]}"' \
    "$ROOT/packaging/lrun.bash" "$@" | LC_ALL=C sort
}

# in_zsh WORD...: what the completion describes to zsh.
in_zsh() {
  # shellcheck disable=SC2016
  zsh -fc '_arguments() { print -rl -- $@ }; words=(lrun $@); source $0' "$ROOT/packaging/_lrun" "$@"
}

# The first is a run.
for verb in program.l check explain build disguise show inspect inventory parts; do
  accepted=$(for option in $all; do
    call=("$verb" missing.l "$option" 1)
    [[ $listed == *" $option "[[:upper:]]* ]] || unset 'call[3]'
    # Options are judged in order, so the wrong colour ends the call just after this one.
    ALLOWED_STATUS=2 "$LRUN" "${call[@]}" --color wrong >out 2>err || true
    grep -q "is no option of" err || echo "$option"
  done)
  expect_same "$(in_bash "$verb" -- | options_in)" "$accepted"
  expect_same "$(in_zsh "$verb" | options_in)" "$accepted"
done

rm out err
mkdir folder
touch "my ship.mpd" castle.io map.json notes.txt
expect_same "$(in_bash c)" $'castle.io\ncheck'
expect_same "$(in_bash -o out.ldr c)" $'castle.io\ncheck'
expect_same "$(in_bash check "")" $'castle.io\nfolder\nmy ship.mpd'
expect_same "$(in_bash --partmap m)" map.json
expect_same "$(in_bash -I "")" folder
expect_same "$(in_bash --format = j)" json
expect_same "$(in_bash --format x)" ""
expect_same "$(in_bash -o n)" notes.txt
