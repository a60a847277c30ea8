#!/bin/bash
# Runs programs that carry their own expectations; README.md beside this file lists the keywords.
# usage: programs_test.sh [PROGRAM...]    (default: all in the folders beside this file)
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
programs=()
for given in "$@"; do
  [[ $given == /* ]] || given=$PWD/$given
  programs+=("$given")
done
shopt -s nullglob
(($#)) || programs=("$here"/*/*.{ldr,l})
# shellcheck source=tests/support/shell.sh
source "$here/../support/shell.sh"

LC_ALL=C # bash matches patterns faster in it
keyword='(^0 //|^#| #) (run|pipe|out|model|error|says|stderr|status|explain):( (.*))?$'
declare -A expected
failures=0
runs=0

report() {
  printf '%s, run "%s": %s\n' "${program#"$ROOT"/}" "${expected[run]:-}" "$1" >&2
  failures=$((failures + 1))
}

# compare WHAT WANTED GOT
compare() {
  [[ $2 == "$3" ]] || report "$1 differs (< wanted, > got):"$'\n'"$(diff <(echo "$2") <(echo "$3") | head -n 20)"
}

# lrun ARGUMENT...: sets $out, $err and $status.
lrun() {
  status=0
  ALLOWED_STATUS='1 2' "$LRUN" "$@" <"$SCRATCH/in" >"$SCRATCH/out" 2>"$SCRATCH/err" || status=$?
  IFS= read -rd '' out <"$SCRATCH/out" || true
  IFS= read -rd '' err <"$SCRATCH/err" || true
}

# The tests of the language read unset names and throw results away on purpose. Those of the text form test the warnings.
drop_slips() {
  [[ $program == "$here"/* && $err == *".l:"*": warning: "* ]] || return 0
  err=$(awk '/^[^ ]/ { is_slip = /warning: .*(never assigned|thrown away|no list gives a text)$/ } !is_slip' <<<"$err")
  err+=${err:+$'\n'}
}

check_status() {
  local wanted_status=${expected[status]:-${expected[error]:+1}}
  [[ $status == "${wanted_status:=0}" ]] || report "status $status, not $wanted_status"$'\n'"$err"
}

check_messages() {
  drop_slips
  check_status
  local line rest=$err
  if [[ -v expected[stderr] || ! -v expected[says] ]]; then
    compare "standard error" "${expected[stderr]:-}" "$err"
    return
  fi
  while IFS= read -r line; do
    [[ $rest == *"$line"* ]] || report "standard error lacks \"$line\":"$'\n'"$err"
    rest=${rest#*"$line"}
  done <<<"${expected[says]%$'\n'}"
  [[ $rest != *": error: "* ]] || report "there are further errors:"$'\n'"$err"
}

# Writes the program as text and that text as bricks, once. Fails for one that cannot be parsed.
translate() {
  [[ $translated != "$program" ]] || return 0
  ALLOWED_STATUS='1 2' "$LRUN" explain "$name" >"$SCRATCH/explained.l" 2>"$SCRATCH/err" || return 1
  "$LRUN" build "$SCRATCH/explained.l" >"$SCRATCH/built.ldr" 2>"$SCRATCH/err" || report "build fails: $(<"$SCRATCH/err")"
  translated=$program
}

# Tracing, explaining and building must all leave the model and the status as they are.
check_other_forms() {
  local model=$out wanted_status=$status form
  if ! translate; then
    ((wanted_status != 0)) || report "explain fails: $(<"$SCRATCH/err")"
    return
  fi
  for form in --trace explained.l built.ldr; do
    if [[ $form == --trace ]]; then lrun --trace "$name" "${words[@]}"; else lrun "$SCRATCH/$form" "${words[@]}"; fi
    compare "the model with $form" "$model" "$out"
    ((status == wanted_status)) || report "with $form the status is $status, not $wanted_status"$'\n'"$err"
  done
}

# check_run more|last
check_run() {
  local header=$'0 L Lang output\n0 Name: output.ldr\n' words
  runs=$((runs + 1))
  : >"$SCRATCH/in"
  if [[ -v expected[pipe] ]]; then
    read -ra words <<<"${expected[pipe]}"
    "$LRUN" "${words[@]}" >"$SCRATCH/in" || report "the first program of the pipe fails"
  fi
  # shellcheck disable=SC2162 # a backslash keeps a space within an argument
  read -a words <<<"${expected[run]:-}"
  if [[ -v expected[explain] ]]; then
    lrun explain "$name"
    compare "the explanation" "${expected[explain]}" "$out"
    ((status == 0)) || report "explain ends with status $status"
  fi
  if [[ -v expected[out] || ! -v expected[model] ]]; then
    lrun --format text "$name" "${words[@]}"
    compare "the text" "${expected[out]:-}" "$out"
    check_messages
    # Of a program's failing runs, only the last is tried in the other forms.
    [[ $status == 0 || $1 == last || -v expected[model] ]] || return 0
  fi
  lrun "$name" "${words[@]}"
  if [[ -v expected[model] ]]; then
    [[ ${expected[model]} == "0 FILE "* ]] || expected[model]=$header${expected[model]}$'0 STEP\n'
    compare "the model" "${expected[model]}" "$out"
    check_messages
  else
    check_status
  fi
  check_other_forms
}

translated=
for program in "${programs[@]}"; do
  cd "${program%/*}"
  name=${program##*/}
  expected=()
  mapfile -t lines <"$name"
  for text in "${lines[@]}"; do
    [[ $text == *:* && $text =~ $keyword ]] || continue
    key=${BASH_REMATCH[2]} value=${BASH_REMATCH[4]}
    if [[ $key == run && ${#expected[@]} != 0 ]]; then
      check_run more
      expected=()
    fi
    case $key in
      run | pipe | status) expected[$key]=$value ;;
      error) expected[error]=yes expected[says]+="error: $value"$'\n' ;;
      *) expected[$key]+=$value$'\n' ;;
    esac
  done
  if ((${#expected[@]})); then check_run last; else report "it expects nothing"; fi
done
echo "${#programs[@]} programs, $runs runs, $failures failures"
((runs > 0 && failures == 0))
