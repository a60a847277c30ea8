"""Holds size and put to a table of the room that parts take."""

import json
import math
from pathlib import Path

from checks.asking import Lrun, read_table, tally


def faults_in_row(row: dict[str, str], size: str, position: list[float]) -> list[str]:
    wanted_size = " ".join(row[key] for key in ("studs_x", "plates", "studs_z"))
    wanted_position = [-float(row[key]) for key in ("least_x", "underside_y", "least_z")]
    faults = [f"the size of {row['part']} is {size}, not {wanted_size}"] if size != wanted_size else []
    if math.dist(position, wanted_position) > 0.01:
        faults.append(f"{row['part']} is put at {position}, not {wanted_position}")
    return faults


def check(lrun: Lrun, table: Path) -> list[str]:
    rows = read_table(table)
    sizes = lrun.run("".join(f"print size(<{row['part']}>)\n" for row in rows), "--format", "text").splitlines()
    placed = json.loads(lrun.run("".join(f"put(<{row['part']}>, 0, 0, 0)\n" for row in rows), "--format", "json"))
    return tally("sizes", [faults_in_row(row, size, part["position"])
                           for row, size, part in zip(rows, sizes, placed["parts"], strict=True)])
