"""Holds inspect to the verdicts on models of plain bricks, and has bricks() lay each of them anew."""

from pathlib import Path

from checks.asking import Lrun, differences, read_table, tally, yes_or_no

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


def faults_in_structure(lrun: Lrun, model: Path, verdict: dict[str, str]) -> list[str]:
    found = lrun.inspect(model)
    wanted = {"parts": verdict["parts"], "judged": verdict["parts"], "floating": verdict["floating"],
              "pieces": verdict["pieces"], "overlaps": verdict["overlaps"],
              "status": "0" if (verdict["overlaps"], verdict["floating"]) == ("no", "0") else "1"}
    faults = differences(found | {"overlaps": yes_or_no(found["overlaps"])}, wanted)
    if verdict["pieces"] == "1":
        ours = lrun.inspect(lrun.run(REBUILD, "--input", model))
        print(f"{model.name}: {found['parts']} bricks, and {ours['parts']} from its cells")
        if (ours["status"], ours["pieces"], ours["size"]) != (0, 1, found["size"]) or ours["parts"] > found["parts"]:
            faults.append(f"its cells gave {ours}")
    return [f"{model.name}: {fault}" for fault in faults]


def check(lrun: Lrun, folder: Path) -> list[str]:
    verdicts = read_table(folder / "verdicts.tsv")
    return tally("structures", [faults_in_structure(lrun, folder / row["file"], row) for row in verdicts])
