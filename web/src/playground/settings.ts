import { element } from "../ui/dom";
import type { Limits } from "./engine/protocol";

/** Not what is still being typed. */
const settled = (field: HTMLInputElement) => Number(field.defaultValue);

function settle(field: HTMLInputElement, value: number): void {
  const within = Math.min(Math.max(Math.round(value), Number(field.min)), Number(field.max));
  field.value = field.defaultValue = String(within);
}

/** The limits of a run, and its seed. They start lower than the command line's, so that a mistake costs seconds. */
export class Settings {
  private readonly seedField = this.field(0, 0, Number.MAX_SAFE_INTEGER);
  private readonly steps = this.field(50_000_000, 1, Number.MAX_SAFE_INTEGER, "steps");
  private readonly parts = this.field(100_000, 1, 1_000_000, "parts");
  private readonly mebibytes = this.field(256, 1, 1024, "mebibytes");
  readonly element = element(
    "div",
    { class: "settings" },
    element("label", {}, "Seed of random", this.seedField),
    element("label", {}, "Most steps", this.steps),
    element("label", {}, "Most parts", this.parts),
    element("label", {}, "Most memory, in MiB", this.mebibytes),
  );

  /** `onChange` is told of the limit that has changed, if it is not the seed. */
  constructor(private readonly onChange: (changed: Partial<Limits>) => void) {}

  get limits(): Limits {
    return { steps: settled(this.steps), parts: settled(this.parts), mebibytes: settled(this.mebibytes) };
  }

  setLimits(limits: Partial<Limits>): void {
    for (const name of ["steps", "parts", "mebibytes"] as const) {
      settle(this[name], limits[name] ?? settled(this[name]));
    }
  }

  get seed(): number {
    return settled(this.seedField);
  }

  set seed(seed: number) {
    settle(this.seedField, seed);
  }

  private field(value: number, least: number, most: number, limit?: keyof Limits): HTMLInputElement {
    const field = element("input", { type: "number", value: String(value), min: String(least), max: String(most) });
    field.addEventListener("change", () => {
      settle(field, Number.isNaN(field.valueAsNumber) ? value : field.valueAsNumber);
      this.onChange(limit ? { [limit]: settled(field) } : {});
    });
    return field;
  }
}
