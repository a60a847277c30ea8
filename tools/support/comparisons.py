"""Times lrun beside Lua 5.4, LuaJIT's interpreter and awk, and stops if two of them disagree about an answer."""

import hashlib
import shutil
import statistics
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

from support.timing import MEGABYTE, Bench, Command, output_of, peak_bytes, seconds_of, table

PROGRAMS = Path(__file__).resolve().parents[1] / "workloads"
# Each program takes one argument, which sets how much work it does.
WELL_KNOWN = {
    "n-body": 100_000, "spectral-norm": 350, "mandelbrot": 500, "n-queens": 11, "fannkuch": 9, "binary-trees": 14,
    "primes": 600, "maze": 20, "letter-counts": 150, "fizz-buzz": 2_000,
}
EVERYDAY = {
    "particles": 6_000, "orders": 1_000, "closures": 15_000, "terrain": 50, "life": 1_000, "voxels": 40,
    "search-tree": 100, "formulas": 3_000, "routes": 50, "rays": 600, "words": 15,
}
# Each tries one thing, such as calls or bits.
NARROW = {
    "counting": 20_000_000, "collatz": 100_000, "recursion": 40, "sieve": 5_000_000, "sorting": 300_000, "grid": 1_000,
    "geometry": 2_000_000, "bits": 3_000_000, "building": 500_000, "scanning": 1_000,
}
SETS = {"everyday": EVERYDAY, "well-known": WELL_KNOWN, "narrow": NARROW}
SIZES = EVERYDAY | WELL_KNOWN | NARROW
# Their work grows faster than their argument.
NOT_PROPORTIONAL = {"collatz", "sieve", "sorting", "life"}
# Each would take quadratic time if it copied its list or read its whole text.
IDIOMS = {"queue": 500_000, "second-name": 1_000_000, "zeros": 1_000_000}
IN_BRICKS = {"counting"}

Row = tuple[str, str]  # the measure, and what was found


def check_agreement(name: str, answers: Sequence[bytes]) -> None:
    if len(set(answers)) != 1:
        sys.exit(f"benchmark: the answers to {name} differ: {answers}")


def write_long_program(path: Path, size: int) -> int:
    """Writes about that many bytes of core L, with every part in a place of its own. Gives what it will print."""
    head, clip, plus, envelope = "3626bp02", "4085c", "3005pwl", "3069bp01"
    total = 0
    with path.open("w", encoding="ascii") as file:
        def write_step(row: int, parts: Sequence[str]) -> int:
            lines = [f"1 14 {40 * at} 0 {-40 * row} 1 0 0 0 1 0 0 0 1 {part}.dat\n" for at, part in enumerate(parts)]
            return file.write("".join(lines) + "0 STEP\n")

        row = 0
        while size > 0:
            size -= write_step(row, [head, clip, head, plus, *(f"3005pt{digit}" for digit in str(row % 100))])
            total += row % 100
            row += 1
        write_step(row, [envelope, head])
    return total


def write_town(path: Path, parts: int) -> None:
    rotations = ["1 0 0 0 1 0 0 0 1", "0 0 1 0 1 0 -1 0 0", "-1 0 0 0 1 0 0 0 -1", "0 0 -1 0 1 0 1 0 0"]
    with path.open("w", encoding="ascii") as file:
        for at in range(parts):
            file.write(f"1 {at % 15 + 1} {at % 1000 * 40} 0 {at // 1000 * 40} {rotations[at % 4]} 3003.dat\n")


def source_of(name: str) -> Path:
    return next(PROGRAMS.rglob(f"{name}.l"))


def program_of(bench: Bench, name: str) -> Path:
    source = source_of(name)
    if name not in IN_BRICKS:
        return source
    bricks = bench.scratch / f"{name}.ldr"
    output_of([bench.lrun, "build", source, "-o", bricks])
    return bricks


def workload(bench: Bench, name: str) -> list[float]:
    size = str(SIZES[name])
    lua, own = source_of(name).with_suffix(".lua"), source_of(name).with_suffix(".luajit")
    commands: list[Command] = [[bench.lrun, "--format", "text", program_of(bench, name), size], ["lua5.4", lua, size],
                               ["luajit", "-joff", own if own.exists() else lua, size]]
    check_agreement(name, [output_of(command) for command in commands])
    return bench.best(*commands)


def running(bench: Bench, title: str, names: Sequence[str]) -> None:
    times = {name: workload(bench, name) for name in names}
    over_lua = [lua / own for own, lua, _ in times.values()]
    over_luajit = [luajit / own for own, _, luajit in times.values()]
    means = [statistics.geometric_mean(ratios) for ratios in (over_lua, over_luajit)]
    rows = [[name, *(f"{1000 * seconds:.0f}" for seconds in times[name]), f"{lua:.2f}", f"{luajit:.2f}"]
            for name, lua, luajit in zip(names, over_lua, over_luajit)]
    table([title, "lrun, ms", "Lua 5.4, ms", "luajit -joff, ms", "Speed over Lua", "Speed over luajit -joff"],
          [*rows, ["geometric mean", "", "", "", *(f"{mean:.2f}" for mean in means)]])


def start_up(bench: Bench) -> list[Row]:
    source, hello = bench.scratch / "hello.l", bench.scratch / "hello.ldr"
    source.write_text('print "hello"\n', encoding="ascii")
    output_of([bench.lrun, "build", source, "-o", hello])
    commands: list[Command] = [[bench.lrun, hello], [shutil.which("lua5.4") or "", "-e", "print(1)"]]
    rounds = [[seconds_of(command).elapsed for command in commands] for _ in range(100 * bench.runs)]
    own, lua = (1000 * statistics.median(times) for times in zip(*rounds))
    return [("Start-up, time over Lua's", f"{own / lua:.2f} ({own:.2f} ms, {lua:.2f} ms)")]


def long_program(bench: Bench, size: int) -> Command:
    path = bench.scratch / f"long-{size}.ldr"
    total = write_long_program(path, size)
    check_agreement(path.name, [output_of([bench.lrun, "--format", "text", path]), f"{total}\n".encode()])
    return [bench.lrun, path]


def reading(bench: Bench) -> list[Row]:
    size = 50 * MEGABYTE
    command = long_program(bench, size)
    own, awk, tenth = bench.best(command, ["awk", "{n[$15]++}", command[1]], long_program(bench, size // 10))
    peak = peak_bytes(command)
    return [("A 50 MB program, speed over awk", f"{awk / own:.2f} ({1000 * own:.0f} ms, {1000 * awk:.0f} ms)"),
            ("Its peak memory over its size", f"{peak / size:.2f}"),
            ("Its time over a 5 MB program's", f"{own / tenth:.1f}")]


def printing(bench: Bench) -> list[Row]:
    commands: list[Command] = [[bench.lrun, PROGRAMS / "printing.l", "2000000"],
                               ["lua5.4", PROGRAMS / "printing.lua", "2000000"]]
    check_agreement("printing", [hashlib.sha256(output_of(command)).digest() for command in commands])
    own, lua = bench.best(*commands)
    peak = peak_bytes(commands[0]) / MEGABYTE
    return [("Printing 2 million parts, speed over Lua",
             f"{lua / own:.2f} ({1000 * own:.0f} ms, {1000 * lua:.0f} ms)"),
            ("Its peak memory", f"{peak:.1f} MB")]


def mailbox(bench: Bench) -> list[Row]:
    parts, town, source = 500_000, bench.scratch / "town.ldr", bench.scratch / "count.l"
    source.write_text("print len(input)\n", encoding="ascii")
    command: Command = [bench.lrun, "--format", "text", source, "--input", town]
    write_town(town, 1)
    least = peak_bytes(command)
    write_town(town, parts)
    check_agreement("mailbox", [output_of(command), f"{parts}\n".encode()])
    each, line = (peak_bytes(command) - least) / parts, town.stat().st_size / parts
    return [("Memory for a part of --input", f"{each:.0f} bytes, of which {line:.0f} are its line of the file")]


def scaling(bench: Bench) -> list[Row]:
    sizes = {name: size for name, size in (EVERYDAY | NARROW).items() if name not in NOT_PROPORTIONAL}
    growth = {}
    for name, size in {**sizes, **IDIOMS, "printing": 2_000_000}.items():
        program = program_of(bench, name)
        small, large = bench.best([bench.lrun, program, str(size // 10)], [bench.lrun, program, str(size)])
        growth[name] = large / small
    worst = max(growth, key=lambda name: growth[name])
    return [("Ten times the work, worst time", f"{growth[worst]:.1f} ({worst})")]


MEASURES: dict[str, Callable[[Bench], list[Row]]] = {
    "start-up": start_up, "reading": reading, "printing": printing, "mailbox": mailbox, "scaling": scaling,
}
