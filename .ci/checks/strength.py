"""Holds inspect to the verdicts on structures that hold, break or tip over, at several angles."""

import itertools
from pathlib import Path

from checks.asking import Lrun, differences, on_all_cores, read_table, tally, yes_or_no
from checks.flat_model import ANGLES, FlatModel

# A stress may be off by the larger of these.
SHARE_OFF, AMOUNT_OFF = 0.01, 0.001


def faults_in(lrun: Lrun, model: str, verdict: dict[str, str]) -> list[str]:
    found = lrun.inspect(model)
    stress, wanted = found["stress"], float(verdict["stress"])
    if stress is None:
        return ["strength is not judged"]
    answers = {"stable": yes_or_no(stress < 1), "tips": yes_or_no(found["tipping_pieces"])}
    faults = differences(found | answers, {"stable": verdict["stable"], "tips": verdict["tips"], "status": "0"})
    if abs(stress - wanted) > max(SHARE_OFF * wanted, AMOUNT_OFF):
        faults.append(f"stress is {stress}, not {wanted}")
    return faults


def check(lrun: Lrun, folder: Path) -> list[str]:
    def faults_at(trial: tuple[dict[str, str], float]) -> list[str]:
        verdict, angle = trial
        model = FlatModel((folder / verdict["file"]).read_text(encoding="utf-8")).turned(angle)
        return [f"{verdict['file']} at {angle} degrees: {fault}" for fault in faults_in(lrun, model, verdict)]

    trials = itertools.product(read_table(folder / "verdicts.tsv"), ANGLES)
    return tally(f"strength and balance, at {len(ANGLES)} angles", on_all_cores(faults_at, trials))
