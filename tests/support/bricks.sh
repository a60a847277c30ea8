# shellcheck shell=bash
# Sourced by the tests that write small brick programs, after support/shell.sh.

declare -A PART_OF=(
  [print]=3069bp01 [print-at]=3069bp0l [if]=2412b [then]=30258p02 [else]=30258p01 [while]=3680c02 [for]=4175
  [stop]=30260p01 [true]=2780 [null]=60592 [toolbox]=98368 [def]=33009-f1 [call]=3962b [return]=25892 [break]=3835
  [random]=64776p01 [input]=4345bp03 [paint]=12885 [times]=3647 [comma]=33085 [args]=3626ap01 [X]=3626bp02
  [Y]=3626bp03 [F]=3626bp04 ['=']=4085c ['==']=60475b ['+']=3005pwl ['-']=3005pwm ['<']=35464 ['(']=99780 [')']=99781
)

# bricks SHORTHAND: a line of LDraw for each word, and for each character of a number or a "text". The words are those
# above, <3001> for any part, @name for a submodel's use, name: for its start, and ; for the end of a step.
bricks() {
  local word words index place='1 1 0 0 0 1 0 0 0 1 0 0 0 1'
  read -ra words -d '' <<<"$1" || true
  for word in "${words[@]}"; do
    case $word in
      \;) echo '0 STEP' ;;
      *:) echo "0 FILE ${word%:}" ;;
      @*) echo "$place ${word#@}" ;;
      \<*\>) echo "$place ${word:1:-1}.dat" ;;
      [0-9]* | \"*)
        word=${word//\"/}
        for ((index = 0; index < ${#word}; index++)); do echo "$place 3005pt${word:index:1}.dat"; done
        ;;
      *) echo "$place ${PART_OF[$word]}.dat" ;;
    esac
  done
}
