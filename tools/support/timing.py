"""How tools/benchmark measures a command, and prints what it found."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple, NoReturn

MEGABYTE = 1_000_000

Command = Sequence[str | Path]


class Seconds(NamedTuple):
    processor: float
    elapsed: float


def give_up(command: Command, messages: str = "") -> NoReturn:
    sys.exit(f"{messages}benchmark: this failed: {' '.join(map(str, command))}")


def output_of(command: Command) -> bytes:
    done = subprocess.run(command, stdout=subprocess.PIPE, check=False)
    if done.returncode != 0:
        give_up(command)
    return done.stdout


def seconds_of(command: Command, expected_error: str | None = None) -> Seconds:
    """The output is thrown away. Ends the script if the command fails, unless its messages hold the expected error."""
    words = [str(word) for word in command]
    with tempfile.TemporaryFile() as messages:
        streams = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0), (os.POSIX_SPAWN_DUP2, messages.fileno(), 2)]
        start = time.perf_counter()
        _, status, usage = os.wait4(os.posix_spawnp(words[0], words, os.environ, file_actions=streams), 0)
        elapsed = time.perf_counter() - start
        messages.seek(0)
        said = messages.read().decode(errors="replace")
    if status != 0 and not (os.WIFEXITED(status) and expected_error and expected_error in said):
        give_up(command, said)
    return Seconds(usage.ru_utime + usage.ru_stime, elapsed)


def peak_bytes(command: Command) -> int:
    # By way of time(1), since a child of this process would start out with Python's own peak.
    done = subprocess.run(["time", "-f", "%M", *command], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=True)
    return int(done.stderr.split()[-1]) * 1024


@dataclass
class Bench:
    lrun: Path
    runs: int
    scratch: Path

    def best(self, *commands: Command, expected_error: str | None = None) -> list[float]:
        """The least processor time of each. They take turns, so that a busy spell is fair to all."""
        rounds = [[seconds_of(command, expected_error).processor for command in commands] for _ in range(self.runs)]
        return [min(times) for times in zip(*rounds)]


def table(heads: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    for row in [heads, ["---"] * len(heads), *rows]:
        print("| " + " | ".join(row) + " |")
    print(flush=True)
