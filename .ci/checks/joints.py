"""Holds inspect to the verdicts on small models of parts that are not regular, at several angles."""

import itertools
import zipfile
from pathlib import Path

from checks.asking import Lrun, differences, on_all_cores, read_table, tally, yes_or_no
from checks.flat_model import ANGLES, FlatModel


def check(lrun: Lrun, folder: Path, may_lack_parts: bool = False) -> list[str]:
    verdicts = {row["file"]: row for row in read_table(folder / "verdicts.tsv")}
    models = {name: FlatModel((folder / name).read_text(encoding="utf-8")) for name in verdicts}
    if may_lack_parts:
        with zipfile.ZipFile(lrun.library) as archive:
            present = {Path(path).name.lower() for path in archive.namelist()}
        for name in verdicts:
            if lacking := {part.file.lower() for part in models[name].parts} - present:
                print(f"{name} is left out, as {lrun.library.name} lacks {', '.join(sorted(lacking))}")
                del models[name]

    def faults_in(trial: tuple[str, float]) -> list[str]:
        name, angle = trial
        found = lrun.inspect(models[name].turned(angle))
        answers = {key: yes_or_no(found[key]) for key in ("overlaps", "floating")}
        wanted = {key: verdicts[name][key] for key in answers} | {"unmeasured": "0"}
        return [f"{name} at {angle} degrees: {fault}" for fault in differences(found | answers, wanted)]

    return tally(f"joints with {lrun.library.name}, at {len(ANGLES)} angles",
                 on_all_cores(faults_in, itertools.product(models, ANGLES)))
