# shellcheck shell=bash
# Completion of lrun for bash. It does not need the bash-completion package.

_lrun_offer() {
  local match
  while IFS= read -r match; do COMPREPLY+=("$match"); done < <(compgen "$@")
}

_lrun() {
  local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} verb=run has_operand='' at
  # bash splits --format=json into three words.
  [[ $before == = ]] && before=${COMP_WORDS[COMP_CWORD - 2]}
  [[ $word == = ]] && word=''
  for ((at = 1; at < COMP_CWORD; at++)); do
    case ${COMP_WORDS[at]} in
      --vars | --trace | --strict | --strength | --watch | --view | --help | -h | --version | --verbose | -- | --*=* | -[oiI]?*) ;;
      -?*) if [[ ${COMP_WORDS[at + 1]} == = ]]; then ((at += 2)); else ((at += 1)); fi ;;
      check | explain | build | disguise | show | inspect | inventory | parts) verb=${COMP_WORDS[at]} has_operand=yes && break ;;
      *) has_operand=yes && break ;;
    esac
  done

  local options='--output --partmap --library --color --help --version' formats='ldr text json'
  case $verb in
    run) options+=' --format --arguments --set --frame --input --include --vars --trace --watch --view --seed --max-steps
                    --max-parts --max-memory' ;;
    check) options+=' --format --include --watch --view --max-parts' ;;
    inspect) options+=' --format --include --strict --strength --watch --view --max-parts' ;;
    inventory) options+=' --format --include --watch --max-parts' formats='text json bricklink rebrickable' ;;
    explain) options+=' --include --watch' ;;
    build) options+=' --include --watch --view --max-parts' ;;
    disguise) options+=' --as --include --watch --view --max-parts' ;;
    show) options+=' --frame --include --watch --view --max-parts' ;;
    parts) options+=' --view' ;;
  esac
  [[ $options != *--view* ]] || options+=' --size --camera --paper --max-pages'

  COMPREPLY=()
  local files='@(l|ldr|mpd|io|L|LDR|MPD|IO)'
  case $before in
    --version) _lrun_offer -W --verbose -- "$word" && return ;;
    --frame) _lrun_offer -W last -- "$word" && return ;;
    --format) _lrun_offer -W "$formats" -- "$word" && return ;;
    --paper) _lrun_offer -W 'a4 letter' -- "$word" && return ;;
    --color) _lrun_offer -W 'auto always never' -- "$word" && return ;;
    --arguments | --set | --size | --camera | --seed | --max-steps | --max-parts | --max-pages | --max-memory) return ;;
    -I | --include) _lrun_offer -d -- "$word" && return ;;
    --partmap) files=json ;;
    --library) files='@(zip|bin)' ;;
    -o | --output) files='*' ;;
    -i | --input) files='@(ldr|mpd|io|png|jpg|jpeg|bmp|LDR|MPD|IO|PNG|JPG|JPEG|BMP)' ;;
    --as) ;;
    *)
      [[ $word == -* ]] && _lrun_offer -W "$options" -- "$word" && return
      [[ $verb == parts ]] && return
      [[ $has_operand ]] || _lrun_offer -W 'check explain build disguise show inspect inventory parts' -- "$word"
      ;;
  esac
  local restore_extglob
  restore_extglob=$(shopt -p extglob)
  shopt -s extglob
  _lrun_offer -f -X "!*.$files" -- "$word"
  $restore_extglob
  _lrun_offer -d -- "$word"
}

complete -o filenames -F _lrun lrun
