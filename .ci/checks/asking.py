"""How the checks run lrun, and read the tables of what it should answer."""

import csv
import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

Question = TypeVar("Question")
Answer = TypeVar("Answer")


@dataclass(frozen=True)
class Lrun:
    """The binary, and the parts library that it is given."""
    binary: Path
    library: Path

    def call(self, *words: str | Path, source: str = "", statuses: tuple[int, ...] = (0,)) -> tuple[int, str]:
        """Gives the status and the output. Any other status ends the script."""
        done = subprocess.run([self.binary, *words, "--library", self.library], input=source, capture_output=True,
                              encoding="utf-8", errors="surrogateescape", check=False)
        if done.returncode not in statuses:
            sys.exit(f"{done.stderr}lrun {' '.join(map(str, words))} ended with status {done.returncode}")
        return done.returncode, done.stdout

    def run(self, source: str, *options: str | Path) -> str:
        return self.call("-", *options, source=source)[1]

    def inspect(self, model: Path | str) -> Any:
        """The JSON report of a file or of a model's text, with the status as one more key."""
        status, output = self._inspect(model, "json")
        return json.loads(output) | {"status": status}

    def marked(self, model: Path | str) -> str:
        """The model, flattened, with the parts at fault in red."""
        return self._inspect(model, "ldr")[1]

    def _inspect(self, model: Path | str, form: str) -> tuple[int, str]:
        if isinstance(model, Path):
            return self.call("inspect", model, "--format", form, statuses=(0, 1))
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "model.ldr"
            path.write_text(model, encoding="utf-8", errors="surrogateescape")
            return self._inspect(path, form)


def on_all_cores(ask: Callable[[Question], Answer], questions: Iterable[Question]) -> list[Answer]:
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return list(pool.map(ask, questions))


def read_table(path: Path) -> list[dict[str, str]]:
    lines = [line for line in path.read_text(encoding="utf-8").splitlines() if not line.startswith("#")]
    if not (rows := list(csv.DictReader(lines, delimiter="\t"))):
        sys.exit(f"{path} has no rows")
    return rows


def yes_or_no(count: int) -> str:
    return "yes" if count else "no"


def differences(found: dict[str, Any], wanted: dict[str, str]) -> list[str]:
    """A wanted value of - allows any."""
    return [f"{key} is {found[key]}, not {value}" for key, value in wanted.items()
            if value not in ("-", str(found[key]))]


def tally(what: str, trials: list[list[str]]) -> list[str]:
    """Prints how many trials had no fault, and gives the faults of the others."""
    print(f"{what}: {trials.count([])} of {len(trials)} are right")
    return [f"{what}: {fault}" for faults in trials for fault in faults] if trials else [f"{what}: nothing was tried"]
