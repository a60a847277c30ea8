# shellcheck shell=bash
# Sourced by the tests of lrun inventory, after support/shell.sh.

# parts COLOUR NAME...
parts() { printf '1 %s 0 0 0 1 0 0 0 1 0 0 0 1 %s.dat\n' "$@"; }
# Each as NUMBER/COLOUR/QUANTITY, by a real XML parser.
wanted() {
  python3 -c 'import sys, xml.etree.ElementTree as xml
print(*("/".join(item.findtext(key) for key in ("ITEMID", "COLOR", "MINQTY")) for item in xml.parse(sys.argv[1]).getroot()))' "$1"
}

# lots MODEL [KEY...]: each as PART/COLOUR/QUANTITY, or with those keys of the JSON. The warnings are in the file "err".
lots() {
  "$LRUN" inventory "$1" --format json 2>err | python3 -c 'import json, sys
keys = sys.argv[1:] or ("part", "colour", "quantity")
print(*("/".join(str(lot[key]) for key in keys) for lot in json.load(sys.stdin)["lots"]))' "${@:2}"
}
# The lines of the tables in the file "err", with single spaces.
remarks() { sed -n 's/^   \+//p' err | tr -s ' '; }
