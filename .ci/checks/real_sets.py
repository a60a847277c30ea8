"""Holds inspect to what it may say of real sets. Their files have true slips, so most can be held only to rates."""

from pathlib import Path

from checks.asking import Lrun, differences, on_all_cores, tally

LEAST_JUDGED = 0.85
# These two are shares of the parts judged, so that judging fewer does not help.
FLOATING_UNDER = 0.03
OVERLAPS_UNDER = 0.03
CLEAN_SETS = ("10156", "1713", "5920", "5934")

# Among the regular parts, by set and line. This 1 x 6 plate shares a stud with a 1 x 8.
TRUE_SLIPS = {("10179", 1434)}


def number_of(model: Path) -> str:
    return model.name.replace("-", " ").split()[0]


def check_rates(lrun: Lrun, sets: list[Path]) -> list[str]:
    reports = on_all_cores(lrun.inspect, sets)
    parts, judged, floating, overlaps, doubtful = (
        sum(report[key] for report in reports)
        for key in ("parts", "judged", "floating", "overlaps", "doubtful_joints"))
    print(f"{len(sets)} sets: {judged / parts:.1%} of {parts} parts are judged. Of those, {floating / judged:.2%} "
          f"float, {doubtful / judged:.2%} are held doubtfully, and 1,000 have {1000 * overlaps / judged:.1f} overlaps")
    targets = {f"at least {LEAST_JUDGED:.0%} judged": judged >= LEAST_JUDGED * parts,
               f"under {FLOATING_UNDER:.0%} floating": floating < FLOATING_UNDER * judged,
               f"under {1000 * OVERLAPS_UNDER:.0f} overlaps in 1,000 parts": overlaps < OVERLAPS_UNDER * judged}
    by_number = dict(zip(map(number_of, sets), reports))
    clean = {"status": "0", "overlaps": "0", "floating": "0"}
    return [*(f"the sets miss the target of {target}" for target, is_met in targets.items() if not is_met),
            *tally("clean sets", [[f"{number}: {fault}" for fault in differences(by_number[number], clean)]
                                  for number in CLEAN_SETS])]


def check_false_alarms(bare: Lrun, models: list[Path]) -> list[str]:
    """With no part in the library only regular parts are judged, and every error among those is known."""
    def false_alarms(model: Path) -> list[str]:
        return [f"{model.name}:{one['line']}: {one['message']}" for one in bare.inspect(model)["diagnostics"]
                if one["severity"] == "error" and (number_of(model), one["line"]) not in TRUE_SLIPS]

    return tally("real models with an empty library", on_all_cores(false_alarms, models))
