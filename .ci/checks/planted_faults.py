"""Moves parts of real sets along their own upright, and counts how many of them inspect then finds at fault.

A part may be lifted if it is judged, and is not at fault already. It may be sunk if it also sits on a stud of a judged
part, as seats.py decides: otherwise there may be only air beneath it.

It is found if the marked model shows that very part in red, for an overlap or as part of a loose piece. To save time,
a run moves several parts that lie two studs or more apart. Those that end in one loose piece count neither way,
since any one of them may have loosened the others.
"""

import random
from dataclasses import dataclass
from pathlib import Path

from checks.asking import Lrun, on_all_cores
from checks.flat_model import FlatModel
from checks.seats import Box, Seats

RED = "4"
RUNS = 3  # for each set and each kind of fault
MOST_IN_A_RUN = 50
APART = 40  # in LDraw units, between their boxes
LOOSE = ("floating", "doubtful-joint")
# These mark parts too, but not for how they meet.
ESTIMATES = ("weak-joint", "tips-over")


@dataclass(frozen=True)
class Fault:
    name: str
    down: int
    least_found: float


FAULTS = (Fault("lifted by a plate", -8, 0.95), Fault("sunk by 4", 4, 0.97), Fault("sunk by 8", 8, 0.97))


def numbers_of(file: str) -> set[str]:
    """A set's copy of an official part, such as "6285 - 2532.dat", is reported under the official number."""
    name = file.lower().removesuffix(".dat")
    return {name, name.rpartition(" - ")[2]}


def are_apart(one: Box, other: Box) -> bool:
    return any(max(start - other_end, other_start - end) >= APART
               for (start, end), (other_start, other_end) in zip(one, other))


class RealSet:
    def __init__(self, lrun: Lrun, path: Path, seats: Seats) -> None:
        self.lrun, self.name = lrun, path.name
        self.model = FlatModel(lrun.marked(path))
        left_out = {kind["part"] for kind in lrun.inspect(path)["not_judged"]}
        judged = {index: part for index, part in enumerate(self.model.parts) if not left_out & numbers_of(part.file)}
        self.boxes = [seats.box_in_model(part) for part in self.model.parts]
        self.sound = [index for index, part in judged.items() if part.colour != RED]
        self.seated = sorted(seats.seated(judged).intersection(self.sound))

    def choose(self, candidates: list[int], seed: str) -> list[list[int]]:
        """The parts to move in each run. None is taken twice."""
        runs: list[list[int]] = [[] for _ in range(RUNS)]
        for index in random.Random(f"{seed} {self.name}").sample(candidates, len(candidates)):
            for run in runs:
                if len(run) < MOST_IN_A_RUN and all(are_apart(self.boxes[index], self.boxes[other]) for other in run):
                    run.append(index)
                    break
        return [run for run in runs if run]

    def plant(self, moved: list[int], down: int) -> dict[int, bool]:
        """Whether each part that counts is found."""
        text = self.model.text_with({index: self.model.parts[index].lowered(down) for index in moved})
        marked = FlatModel(self.lrun.marked(text)).parts
        findings = [(one["code"], set(one["parts"]).intersection(moved))
                    for one in self.lrun.inspect(text)["diagnostics"]]
        together = {index for code, parts in findings if code in LOOSE and len(parts) > 1 for index in parts}
        estimated = {index for code, parts in findings if code in ESTIMATES for index in parts}
        estimated -= {index for code, parts in findings if code in (*LOOSE, "overlap") for index in parts}
        return {index: marked[index].colour == RED and index not in estimated
                for index in moved if index not in together}


def check_fault(sets: list[RealSet], fault: Fault) -> list[str]:
    runs = [(one, moved) for one in sets
            for moved in one.choose(one.seated if fault.down > 0 else one.sound, fault.name)]
    outcomes = on_all_cores(lambda run: run[0].plant(run[1], fault.down), runs)
    counted = sum(map(len, outcomes))
    missed = [f"  {one.name}: {one.model.parts[index].line()}" for (one, _), outcome in zip(runs, outcomes)
              for index, is_found in outcome.items() if not is_found]
    rate = (counted - len(missed)) / max(counted, 1)
    print(f"{fault.name}: {rate:.1%} of {counted} parts are found; "
          f"{sum(len(moved) for _, moved in runs) - counted} more do not count")
    if rate >= fault.least_found:
        return []
    return [f"under {fault.least_found:.0%} of the parts {fault.name} are found. These are not:", *missed]


def check(lrun: Lrun, paths: list[Path]) -> list[str]:
    seats = Seats(lrun.library)
    sets = [RealSet(lrun, path, seats) for path in paths]
    return [line for fault in FAULTS for line in check_fault(sets, fault)]
