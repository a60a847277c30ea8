#!/bin/sh
# What shell.sh gives the tests as $LRUN. A shell loses the status of a command in $(...), <(...), a condition or a
# function called from one, so a status that the test did not allow is written down here, and fails the test at its end.
"$LRUN_BINARY" "$@"
status=$?
case " 0 ${ALLOWED_STATUS-} " in
  *" $status "*) ;;
  *) printf 'unexpected status %s: lrun %s\n' "$status" "$*" >>"$TEST_FAULTS/noted" ;;
esac
exit "$status"
