#!/usr/bin/env python3
"""Renews the tables in partmaps/ that say what the shops list and sell.

    tools/shop_tables.py shop-numbers NUMBERS TITLES --ldraw DATE --bricklink DATE --rebrickable DATE
    tools/shop_tables.py part-colours PART_COLOURS NUMBERS TITLES --offered DATE --rebrickable DATE
    tools/shop_tables.py colours COLOURS --ldraw DATE --bricklink DATE --rebrickable DATE --studio DATE

The dates are those of the catalogues that the facts come from, and go into the table's heading. The files are TSV.
Lines that start with # are comments, and the first other line names the columns:

    NUMBERS        ldraw, bricklink, rebrickable: blank where the shop is not known to list the part
    TITLES         part, title: every part of the official LDraw library
    PART_COLOURS   part, current, rare: LDraw's codes, with spaces between them
    COLOURS        ldraw, name, rgb, alpha, bricklink, rebrickable_if_different (? if unknown), studio_code
"""

import argparse
import collections
import csv
import re
from collections.abc import Iterable
from pathlib import Path

PARTMAPS = Path(__file__).resolve().parent.parent / "partmaps"

SHOP_NUMBERS_HEADING = """\
# Every part of the LDraw library of {ldraw}, and its numbers in the shops. Made by tools/shop_tables.py, and sorted.
# The numbers are main ones in the catalogues of BrickLink, {bricklink}, and of Rebrickable (rebrickable.com),
# {rebrickable}. They were matched to LDraw's by program, and only samples were checked.
# part NUMBER BRICKLINK REBRICKABLE: = is LDraw's number, and - means that none is known.
# same NUMBER OTHER: a former or a second number of that part."""

PART_COLOURS_HEADING = """\
# The colours that common parts exist in. Made by tools/shop_tables.py, and sorted.
# like NUMBER OTHER...: other moulds of the part, which can take its place in most models.
# part NUMBER CURRENT... / RARE...
#   CURRENT: on offer in {offered}, at Pick a Brick or in the BrickLink Designer Program.
#   RARE: not on offer there, but it has an element number in the data of Rebrickable (rebrickable.com), {rebrickable}.
#   A colour that was given up before about 1995 may be missing.
# same NUMBER OTHER: the shops sell NUMBER as the item that OTHER is."""

COLOURS_HEADING = """\
# LDraw's colours, of {ldraw}: CODE RRGGBB ALPHA BRICKLINK REBRICKABLE COMMON NAME [OTHER NAME...]
# BRICKLINK and REBRICKABLE are the numbers in the lists of BrickLink, {bricklink}, and of Rebrickable
# (rebrickable.com), {rebrickable}, and - if none is known. COMMON is * for a solid colour that plain bricks are
# commonly sold in. Other names are BrickLink's. tools/shop_tables.py keeps those two columns, and renews the rest."""

STUDIO_COLOURS_HEADING = """\
# The colours that Studio, as of {studio}, has codes of its own for: LDRAW STUDIO. Made by tools/shop_tables.py."""

# The words of a title that tell moulds apart only by what is hidden once the part is built in.
MOULD = re.compile(r",? (with|without|and) (Centre (Studs?|Tube)|Understud|Inner (Stopper Ring|Walls)|Underside Details"
                   r"|(Hollow|Solid|Open|Blocked Open|Blocked Hollow) Studs?|Inside Axle Holder|Hole in Spout"
                   r"|(Bottom|A?[Ss]ymmetric) Stud Holder|Ribs between Studs)\b"
                   r"| with(out)? Groove(?= with 1 Centre Stud)")


def read_tsv(path: Path) -> list[dict[str, str]]:
    lines = [line for line in path.read_text(encoding="utf-8").splitlines() if not line.startswith("#")]
    return list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE, restval=""))


def read_titles(path: Path) -> dict[str, str]:
    return {row["part"].lower(): row["title"] for row in read_tsv(path)}


def read_items(path: Path) -> dict[str, tuple[str, str]]:
    items = {row["ldraw"].lower(): (row["bricklink"], row["rebrickable"]) for row in read_tsv(path)}
    for part, item in items.items():
        # lrun writes these into XML and CSV as they are.
        if not all(re.fullmatch(r"([a-z0-9][a-z0-9-]*)?", number) for number in item):
            raise SystemExit(f"{path}: {part} has a number with other signs than small letters, digits and hyphens")
    return items


def write_table(name: str, heading: str, given: argparse.Namespace, rows: Iterable[str]) -> None:
    lines = [heading.format_map(vars(given)), *rows]
    (PARTMAPS / name).write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")


def other_numbers(titles: dict[str, str]) -> dict[str, str]:
    """A former number's title names the new one. A second number has its part's title, after an equals sign."""
    titled = collections.defaultdict(list)
    for part, title in titles.items():
        titled[title].append(part)
    others = {}
    for part, title in titles.items():
        if (moved := re.match(r"~moved to (\S+)", title.lower())) and moved[1] in titles:
            others[part] = moved[1]
        elif title.startswith("=") and len(titled[title[1:]]) == 1:
            others[part] = titled[title[1:]][0]
    return others


def write_shop_numbers(given: argparse.Namespace) -> None:
    titles = read_titles(given.titles)
    items = dict.fromkeys(titles, ("", "")) | read_items(given.numbers)
    rows = [" ".join(["part", part, *("=" if number == part else number or "-" for number in item)])
            for part, item in items.items()]
    rows += [f"same {part} {other}" for part, other in other_numbers(titles).items()]
    write_table("shop-numbers.txt", SHOP_NUMBERS_HEADING, given, sorted(rows))


def write_part_colours(given: argparse.Namespace) -> None:
    colours = {row["part"]: [*sorted(row["current"].split(), key=int), "/", *sorted(row["rare"].split(), key=int)]
               for row in read_tsv(given.part_colours)}
    items = collections.defaultdict(lambda: ("", ""), read_items(given.numbers))
    rows = [" ".join(["part", part, *codes]) for part, codes in colours.items()]

    # BrickLink's number alone would join moulds that Rebrickable tells apart, and that came in different colours.
    part_of_item = {items[part]: part for part in sorted(colours) if items[part][1]}
    rows += [f"same {part} {part_of_item[item]}" for part, item in items.items()
             if item in part_of_item and part not in colours]

    shapes = {part: MOULD.sub("", title) for part, title in read_titles(given.titles).items() if part in colours}
    for part in shapes:
        like = [other for other in shapes if colours[other] != colours[part]
                and (shapes[other] == shapes[part] or items[other][0] == items[part][0] != "")]
        if like:
            rows.append(" ".join(["like", part, *sorted(like)]))
    write_table("part-colours.txt", PART_COLOURS_HEADING, given, sorted(rows))


def write_colours(given: argparse.Namespace) -> None:
    old_rows = [line.split() for line in (PARTMAPS / "colours.txt").read_text(encoding="utf-8").splitlines()]
    kept = {row[0]: row[5:] for row in old_rows if row[0] != "#"}
    colours = sorted(read_tsv(given.colours), key=lambda colour: int(colour["ldraw"]))
    rows = []
    for colour in colours:
        code, rebrickable = colour["ldraw"], colour["rebrickable_if_different"].replace("?", "-")
        common, *names = kept.get(code, ["-"])
        rows.append(" ".join([code, colour["rgb"].lstrip("#").upper(), colour["alpha"], colour["bricklink"] or "-",
                              rebrickable or code, common, *dict.fromkeys([colour["name"], *names])]))
    write_table("colours.txt", COLOURS_HEADING, given, rows)
    write_table("studio-colours.txt", STUDIO_COLOURS_HEADING, given,
                [f"{colour['ldraw']} {colour['studio_code']}" for colour in colours if colour["studio_code"]])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    tables = parser.add_subparsers(required=True, metavar="TABLE")
    for name, write, files, dates in [
        ("shop-numbers", write_shop_numbers, ["numbers", "titles"], ["ldraw", "bricklink", "rebrickable"]),
        ("part-colours", write_part_colours, ["part_colours", "numbers", "titles"], ["offered", "rebrickable"]),
        ("colours", write_colours, ["colours"], ["ldraw", "bricklink", "rebrickable", "studio"]),
    ]:
        table = tables.add_parser(name)
        table.set_defaults(write=write)
        for file in files:
            table.add_argument(file, type=Path)
        for date in dates:
            table.add_argument(f"--{date}", required=True, metavar="DATE")
    given = parser.parse_args()
    given.write(given)


if __name__ == "__main__":
    main()
