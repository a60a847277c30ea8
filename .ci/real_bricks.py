#!/usr/bin/env python3
"""Holds lrun inspect and bricks() against models whose answers are known.

    .ci/real_bricks.py LRUN STRUCTURES MODELS PARTS_LIBRARY

STRUCTURES has models of plain bricks, and their verdicts.tsv. MODELS has real sets.
"""

import csv
import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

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


def inspect(lrun: str, model: Path, library: Path) -> Any:
    found = subprocess.run([lrun, "inspect", model, "--format", "json", "--library", library], stdout=subprocess.PIPE)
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


def main() -> None:
    lrun, structures, models, library = sys.argv[1], *map(Path, sys.argv[2:])
    with open(structures / "verdicts.tsv", encoding="utf-8") as table:
        verdicts = list(csv.DictReader(table, delimiter="\t"))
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
    if faults:
        sys.exit("\n".join(faults))
    print(f"inspect agrees on {len(verdicts)} structures, and raises no false alarm on {len(sets)} sets")


if __name__ == "__main__":
    main()
