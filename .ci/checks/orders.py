"""Holds the lists that inventory writes for real sets to the numbers that the shops are known to list."""

import csv
import json
from pathlib import Path
from xml.etree import ElementTree

from checks.asking import Lrun, read_table

# Of the parts of all the sets, a shop's list may lack this share: stickers, flexible parts and some prints.
MOST_LEFT_OUT = 0.02


def inventory(lrun: Lrun, model: Path, form: str) -> str:
    return lrun.call("inventory", model, "--format", form)[1]


def ordered(lrun: Lrun, model: Path, shop: str) -> list[tuple[str, int]]:
    text = inventory(lrun, model, shop)
    if shop == "bricklink":
        return [(item.findtext("ITEMID", ""), int(item.findtext("MINQTY", ""))) for item in ElementTree.XML(text)]
    return [(row["Part"], int(row["Quantity"])) for row in csv.DictReader(text.splitlines())]


def check(lrun: Lrun, sets: list[Path], shop_numbers: Path) -> list[str]:
    numbers = read_table(shop_numbers)
    lots = [lot for model in sets for lot in json.loads(inventory(lrun, model, "json"))["lots"]]
    total = sum(lot["quantity"] for lot in lots)
    official = {row["ldraw"] for row in numbers}
    copies = [lot for lot in lots if lot["part"].partition(" - ")[2] in official]
    print(f"{sum(lot['quantity'] for lot in copies)} official parts are taken for a set's own")
    faults = [f"{lot['part']} is taken for the set's own part" for lot in copies]
    for shop in ("bricklink", "rebrickable"):
        listed = {row[shop] for row in numbers}
        orders = {model.name: ordered(lrun, model, shop) for model in sets}
        wrong = [(name, number, count) for name, items in orders.items() for number, count in items
                 if number not in listed]
        left_out = total - sum(count for items in orders.values() for _, count in items)
        print(f"{shop}: of {total} parts, {left_out} are left out, and {sum(count for *_, count in wrong)} in "
              f"{len({name for name, *_ in wrong})} of {len(sets)} sets have a number that it is not known to list")
        faults += [f"{name}: {shop} is not known to list {number}" for name, number, _ in wrong]
        if not 0 <= left_out <= total * MOST_LEFT_OUT:
            faults.append(f"the lists for {shop} lack {left_out} of {total} parts")
    return faults
