#!/usr/bin/env python3
"""Holds lrun inspect, lrun inventory and bricks() against models whose answers are known.

    .ci/real_bricks.py LRUN STRUCTURES MODELS PARTS_LIBRARY SHOP_NUMBERS

STRUCTURES has models of plain bricks, and their verdicts.tsv. MODELS has real sets. SHOP_NUMBERS is a table
of the numbers that the shops list, with the columns ldraw, bricklink and rebrickable.
"""

import csv
import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

# Lays the shape of the model in the mailbox anew. Its bricks have their origin in the middle of their top.
REBUILD = """
cells = [:]
for p in input {
  wide, high, deep = size(p)
  x, y, z = position(p)
  for i in wide { for j in deep { cells[x / 20.0 - wide / 2.0 + i, -y / 24 - 1, z / 20.0 - deep / 2.0 + j] = 4 } }
}
put(bricks(cells))
"""

# By set and line. This 1 x 6 plate shares a stud with a 1 x 8.
TRUE_SLIPS = {("10179", 1434)}

# Of the parts of all the sets, a shop's list may lack this share: stickers, flexible parts and some prints.
MOST_LEFT_OUT = 0.02


def inspect(lrun: str, model: Path, library: Path) -> Any:
    found = subprocess.run([lrun, "inspect", model, "--format", "json", "--library", library], stdout=subprocess.PIPE)
    if found.returncode not in (0, 1):
        sys.exit(f"{model.name}: inspect ended with status {found.returncode}")
    return json.loads(found.stdout) | {"status": found.returncode}


def faults_in_structure(lrun: str, model: Path, verdict: dict[str, str], library: Path) -> list[str]:
    found = inspect(lrun, model, library)
    wanted = {"parts": verdict["parts"], "judged": verdict["parts"], "floating": verdict["floating"],
              "pieces": verdict["pieces"], "overlaps": verdict["overlaps"],
              "status": "0" if (verdict["overlaps"], verdict["floating"]) == ("no", "0") else "1"}
    found["overlaps"] = "yes" if found["overlaps"] else "no"
    faults = [f"{key} is {found[key]}, not {value}"
              for key, value in wanted.items() if value not in ("-", str(found[key]))]
    if verdict["pieces"] == "1":
        with tempfile.NamedTemporaryFile(suffix=".ldr") as rebuilt:
            subprocess.run([lrun, "-", "--input", model], input=REBUILD.encode(), stdout=rebuilt, check=True)
            ours = inspect(lrun, Path(rebuilt.name), library)
        print(f"{model.name}: {found['parts']} bricks, and {ours['parts']} from its cells")
        if (ours["status"], ours["pieces"], ours["size"]) != (0, 1, found["size"]) or ours["parts"] > found["parts"]:
            faults.append(f"its cells gave {ours}")
    return faults


def false_alarms(lrun: str, model: Path, library: Path) -> list[str]:
    found = inspect(lrun, model, library)
    errors = [one for one in found["diagnostics"] if one["severity"] == "error"]
    return [f"line {one['line']}: {one['message']}"
            for one in errors if (model.name[:5], one["line"]) not in TRUE_SLIPS]


def read_table(path: Path) -> list[dict[str, str]]:
    lines = [line for line in path.read_text(encoding="utf-8").splitlines() if not line.startswith("#")]
    return list(csv.DictReader(lines, delimiter="\t"))


def inventory(lrun: str, model: Path, library: Path, form: str) -> str:
    return subprocess.run([lrun, "inventory", model, "--format", form, "--library", library],
                          capture_output=True, check=True, encoding="utf-8").stdout


def ordered(lrun: str, model: Path, library: Path, shop: str) -> list[tuple[str, int]]:
    text = inventory(lrun, model, library, shop)
    if shop == "bricklink":
        return [(item.findtext("ITEMID", ""), int(item.findtext("MINQTY", ""))) for item in ElementTree.XML(text)]
    return [(row["Part"], int(row["Quantity"])) for row in csv.DictReader(text.splitlines())]


def faults_in_orders(lrun: str, sets: list[Path], library: Path, numbers: list[dict[str, str]]) -> list[str]:
    lots = [lot for model in sets for lot in json.loads(inventory(lrun, model, library, "json"))["lots"]]
    total = sum(lot["quantity"] for lot in lots)
    official = {row["ldraw"] for row in numbers}
    copies = [lot for lot in lots if lot["part"].partition(" - ")[2] in official]
    print(f"{sum(lot['quantity'] for lot in copies)} official parts are taken for a set's own")
    faults = [f"{lot['part']} is taken for the set's own part" for lot in copies]
    for shop in ("bricklink", "rebrickable"):
        listed = {row[shop] for row in numbers}
        orders = {model.name: ordered(lrun, model, library, shop) for model in sets}
        wrong = [(name, number, count) for name, items in orders.items() for number, count in items
                 if number not in listed]
        left_out = total - sum(count for items in orders.values() for _, count in items)
        print(f"{shop}: of {total} parts, {left_out} are left out, and {sum(count for *_, count in wrong)} in "
              f"{len({name for name, *_ in wrong})} of {len(sets)} sets have a number that it is not known to list")
        faults += [f"{name}: {shop} is not known to list {number}" for name, number, _ in wrong]
        if not 0 <= left_out <= total * MOST_LEFT_OUT:
            faults.append(f"the lists for {shop} lack {left_out} of {total} parts")
    return faults


def main() -> None:
    lrun, structures, models, library, shop_numbers = sys.argv[1], *map(Path, sys.argv[2:])
    verdicts = read_table(structures / "verdicts.tsv")
    sets = sorted(models.glob("*.mpd"))
    if not verdicts or not sets:
        sys.exit("there are no models to try")
    with tempfile.TemporaryDirectory() as folder:
        bare = Path(folder)
        (bare / "parts").mkdir()
        (bare / "parts/0.dat").touch()
        (bare / "subset.txt").touch()
        faults = [f"{row['file']}: {fault}" for row in verdicts
                  for fault in faults_in_structure(lrun, structures / row["file"], row, bare)]
        faults += [f"{model.name}: {fault}" for model in sets for which in (library, bare)
                   for fault in false_alarms(lrun, model, which)]
        faults += [f"{model.name}: {fault}" for model in models.glob("*/*.io")
                   for fault in false_alarms(lrun, model, bare)]
    faults += faults_in_orders(lrun, sets, library, read_table(shop_numbers))
    if faults:
        sys.exit("\n".join(faults))
    print(f"inspect agrees on {len(verdicts)} structures, and raises no false alarm on {len(sets)} sets")


if __name__ == "__main__":
    main()
