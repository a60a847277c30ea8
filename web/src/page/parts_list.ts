import type { Part } from "../viewer";
import { element } from "../ui/dom";

const mostRows = 500;

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** A dab of its colour, its title, and below that its number and the colour's name. */
export function describePart({ kind, paint }: Part): HTMLElement[] {
  const [red, green, blue, alpha] = paint.face;
  const swatch = element("span", { class: "swatch" });
  swatch.style.setProperty("--colour", `rgb(${red} ${green} ${blue} / ${alpha / 255})`);
  const number = kind.name.replace(/\.dat$/i, "");
  const title = kind.block ? kind.title || number : "Not in the parts library";
  const details = element("small", {}, [number, paint.name].filter(Boolean).join(" · "));
  return [swatch, element("span", { class: "part-name" }, element("span", {}, title), details)];
}

/** The parts of one kind and colour together, the commonest first. */
function lotsOf(parts: Part[]): Part[][] {
  const lots = new Map<string, Part[]>();
  for (const part of parts) {
    const key = `${part.colour} ${part.paint.name} ${part.kind.name}`;
    const lot = lots.get(key) ?? [];
    lots.set(key, lot);
    lot.push(part);
  }
  return [...lots.values()].sort((a, b) => b.length - a.length);
}

/** A row for each lot. Choosing one tells of its parts, and choosing it again of none. */
export class PartsList {
  readonly element = element("ul");

  constructor(private readonly onChoose: (parts: Part[]) => void) {}

  show(parts: Part[]): void {
    this.element.replaceChildren();
    this.append(lotsOf(parts));
  }

  clearChoice(): void {
    this.element.querySelector("[aria-pressed=true]")?.setAttribute("aria-pressed", "false");
  }

  /** A photograph in bricks may have a colour for each part, so rows come in portions. */
  private append(lots: Part[][]): void {
    this.element.append(...lots.slice(0, mostRows).map((lot) => element("li", {}, this.row(lot))));
    if (lots.length <= mostRows) return;
    const more = element("button", { type: "button" }, `${counted(lots.length - mostRows, "more row")}…`);
    const item = this.element.appendChild(element("li", {}, more));
    more.addEventListener("click", () => {
      this.append(lots.slice(mostRows));
      item.nextElementSibling?.querySelector("button")?.focus();
      item.remove();
    });
  }

  private row(lot: Part[]): HTMLElement {
    const count = element("span", { class: "count" }, `${lot.length.toLocaleString("en")}×`);
    const description = lot.slice(0, 1).flatMap(describePart);
    const row = element("button", { type: "button", "aria-pressed": "false" }, ...description, count);
    row.addEventListener("click", () => {
      const isChosen = row.getAttribute("aria-pressed") === "false";
      this.clearChoice();
      row.setAttribute("aria-pressed", String(isChosen));
      this.onChoose(isChosen ? lot : []);
    });
    return row;
  }
}
