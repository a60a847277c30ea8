import { element } from "../ui/dom";
import type { Limits } from "./engine/protocol";

/** Not what is still being typed. */
const settled = (field: HTMLInputElement) => Number(field.defaultValue);

/** The limits of a run, and its seed. They start lower than the command line's, so that a mistake costs seconds. */
export class Settings {
  private readonly seedField = this.field(0, 0, Number.MAX_SAFE_INTEGER);
  private readonly steps = this.field(50_000_000, 1, Number.MAX_SAFE_INTEGER);
  private readonly parts = this.field(100_000, 1, 1_000_000);
  private readonly mebibytes = this.field(256, 1, 1024);
  readonly element = element(
    "div",
    { class: "settings" },
    element("label", {}, "Seed of random", this.seedField),
    element("label", {}, "Most steps", this.steps),
    element("label", {}, "Most parts", this.parts),
    element("label", {}, "Most memory, in MiB", this.mebibytes),
  );

  constructor(private readonly onChange: () => void) {}

  get limits(): Limits {
    return { steps: settled(this.steps), parts: settled(this.parts), mebibytes: settled(this.mebibytes) };
  }

  get seed(): number {
    return settled(this.seedField);
  }

  set seed(seed: number) {
    this.seedField.value = this.seedField.defaultValue = String(seed);
  }

  private field(value: number, least: number, most: number): HTMLInputElement {
    const field = element("input", { type: "number", value: String(value), min: String(least), max: String(most) });
    field.addEventListener("change", () => {
      const typed = Number.isNaN(field.valueAsNumber) ? value : Math.round(field.valueAsNumber);
      field.value = field.defaultValue = String(Math.min(Math.max(typed, least), most));
      this.onChange();
    });
    return field;
  }
}
