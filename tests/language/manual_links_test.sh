#!/usr/bin/env bash
# Every link of the manual leads to a file and a heading that exist, and the README lists every page.
# shellcheck source=tests/support/shell.sh
source "$(dirname "${BASH_SOURCE[0]}")/../support/shell.sh"

# anchors PAGE: its headings, as GitHub spells them in a link.
anchors() { sed -nE 's/^#+ //p' "$1" | tr 'A-Z ' 'a-z-' | tr -cd 'a-z0-9_\n-'; }

# links PAGE: where its links lead, but for those to the web. Code is left out, as "a[i](x)" is no link.
# shellcheck disable=SC2016 # the backticks are Markdown's
links() { sed -E '/^```/,/^```/d; s/`[^`]*`//g' "$1" | grep -oE '\]\([^):]+\)' | sed 's/^..//; s/.$//'; }

for page in "$ROOT"/README.md "$ROOT"/docs/*.md; do
  while read -r link; do
    file=${page%/*}/${link%%#*}
    [[ $link != \#* ]] || file=$page
    [[ -e $file ]] || fail "$page: no file for the link $link"
    [[ $link != *\#* ]] || grep -qxF -- "${link#*#}" <<<"$(anchors "$file")" || fail "$page: no heading for the link $link"
  done < <(links "$page")
done

for page in "$ROOT"/docs/*.md; do expect_in "$ROOT/README.md" "(docs/${page##*/})"; done
