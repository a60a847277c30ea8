#!/usr/bin/env python3
"""Holds inspect, inventory, size, put and bricks() against known answers, and lrun's pictures against LeoCAD's.

    PYTHONPATH=tools .ci/real_bricks.py LRUN MATERIAL STARTER_LIBRARY [CHECK...]

The folder MATERIAL has:
    structures/, wanted/joints/, wanted/strength/   models, and their verdicts.tsv
    wanted/joints/sizes.tsv                         the room that parts take
    models/                                         real sets, and Studio saves in folders
    ldraw/library.zip                               a parts library that has all their parts
    ldraw/shop-numbers.tsv                          what the shops list: the columns ldraw, bricklink and rebrickable
"""

import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from checks import joints, orders, pictures, planted_faults, real_sets, sizes, strength, structures
from checks.asking import Lrun


def empty_library(folder: Path) -> Path:
    (folder / "parts").mkdir()
    (folder / "parts/0.dat").touch()
    (folder / "subset.txt").touch()
    return folder


def checks_of(material: Path, full: Lrun, starter: Lrun, bare: Lrun) -> dict[str, Callable[[], list[str]]]:
    if not (sets := sorted(material.glob("models/*.mpd"))):
        sys.exit("there are no sets to try")
    return {
        "structures": lambda: structures.check(bare, material / "structures"),
        "joints": lambda: joints.check(full, material / "wanted/joints"),
        "starter-joints": lambda: joints.check(starter, material / "wanted/joints", may_lack_parts=True),
        "sizes": lambda: sizes.check(full, material / "wanted/joints/sizes.tsv"),
        "strength": lambda: strength.check(bare, material / "wanted/strength"),
        "false-alarms": lambda: real_sets.check_false_alarms(bare, [*sets, *material.glob("models/*/*.io")]),
        "rates": lambda: real_sets.check_rates(full, sets),
        "planted-faults": lambda: planted_faults.check(full, sets),
        "orders": lambda: orders.check(full, sets, material / "ldraw/shop-numbers.tsv"),
        "pictures": lambda: pictures.check(full, sets),
    }


def main() -> None:
    if len(sys.argv) < 4:
        sys.exit(__doc__)
    binary, material, starter = (Path(word).resolve() for word in sys.argv[1:4])
    with tempfile.TemporaryDirectory() as folder:
        libraries = (material / "ldraw/library.zip", starter, empty_library(Path(folder)))
        checks = checks_of(material, *(Lrun(binary, library) for library in libraries))
        names = sys.argv[4:] or list(checks)
        if unknown := [name for name in names if name not in checks]:
            sys.exit(f"there is no check {unknown[0]}; choose from {', '.join(checks)}")
        faults = [fault for name in names for fault in checks[name]()]
    if faults:
        sys.exit("\n".join(faults))


if __name__ == "__main__":
    main()
