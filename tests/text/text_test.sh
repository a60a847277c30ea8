#!/bin/bash
# The programs in this folder carry their own expectations, as those of tests/language do.
here=$(dirname "${BASH_SOURCE[0]}")
exec bash "$here/../language/programs_test.sh" "$here"/*.l "$here"/scopes/*.l "$here"/*.ldr
