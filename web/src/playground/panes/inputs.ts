import { element } from "../../ui/dom";
import type { Option } from "../engine/protocol";
import type { Project } from "../project/project";
import { tool } from "../widgets";

type Control = HTMLInputElement | HTMLSelectElement;

/** Whether a value that was set for an earlier text of the program can stay. */
export function fits({ kind, least, most, choices }: Option, value: string): boolean {
  if (choices.length > 0) return choices.includes(value);
  if (kind === "boolean") return value === "true" || value === "false";
  if (kind !== "integer" && kind !== "real") return true;
  const isNumber = kind === "integer" ? /^-?\d+$/.test(value) : Number.isFinite(Number(value));
  return isNumber && (least === "" || (Number(least) <= Number(value) && Number(value) <= Number(most)));
}

function controlFor({ kind, least, most, choices, value }: Option): Control {
  if (choices.length > 0) {
    const menu = element("select", {}, ...choices.map((choice) => element("option", { value: choice }, choice)));
    menu.value = value;
    return menu;
  }
  if (kind === "boolean") return element("input", { type: "checkbox", ...(value === "true" && { checked: "" }) });
  const isNumber = kind === "integer" || kind === "real";
  if (least === "") return element("input", { type: isNumber ? "number" : "text", step: "any", value });
  // A power of ten that gives a real from a hundred to a thousand places.
  const step = kind === "integer" ? 1 : Number(`1e${Math.floor(Math.log10(Number(most) - Number(least) || 1)) - 2}`);
  return element("input", { type: "range", min: least, max: most, step: String(step), value });
}

interface Actions {
  setOption(name: string, value: string | undefined): void;
  setArguments(text: string): void;
  chooseMailbox(): void;
  emptyMailbox(): void;
}

/** What a program is given: its options, its arguments and its mailbox. */
export class Inputs {
  readonly element = element("div", { class: "inputs" });
  private readonly options = element("div", { class: "options", role: "group", "aria-label": "Options" });
  private readonly arguments = element("input", { type: "text", autocapitalize: "off", spellcheck: "false" });
  private readonly mailbox = tool("mailbox", "Mailbox", () => this.actions.chooseMailbox());
  private readonly empty = tool("close", "Empty the mailbox", () => this.actions.emptyMailbox());
  /** By declaration, so that a control is not replaced under the hand. */
  private rows = new Map<string, HTMLElement>();

  constructor(private readonly actions: Actions) {
    this.arguments.addEventListener("input", () => actions.setArguments(this.arguments.value));
    const field = element("label", {}, element("span", {}, "Arguments"), this.arguments);
    this.element.append(this.options, element("div", { class: "given" }, field, this.mailbox, this.empty));
  }

  show(project: Project): void {
    if (this.arguments.value !== project.arguments) this.arguments.value = project.arguments;
    this.mailbox.lastChild?.replaceWith(element("span", {}, project.mailbox?.name ?? "Mailbox"));
    this.empty.hidden = !project.mailbox;
  }

  showOptions(options: Option[]): void {
    const keyed = options.map((option) => [JSON.stringify({ ...option, value: "" }), option] as const);
    this.rows = new Map(keyed.map(([key, option]) => [key, this.rows.get(key) ?? this.row(option)]));
    const wanted = [...this.rows.values()];
    for (const row of [...this.options.children]) if (!wanted.includes(row as HTMLElement)) row.remove();
    wanted.forEach((row, index) => {
      if (this.options.children[index] !== row) this.options.insertBefore(row, this.options.children[index] ?? null);
    });
  }

  private row(option: Option): HTMLElement {
    const control = controlFor(option);
    const readout = control.type === "range" ? element("output", {}, option.value) : undefined;
    control.ariaLabel = option.name;
    control.addEventListener("input", () => {
      const value = control.type === "checkbox" ? String((control as HTMLInputElement).checked) : control.value;
      readout?.replaceChildren(value);
      // One that stands at its default follows the program's.
      this.actions.setOption(option.name, value === option.defaultValue ? undefined : value);
    });
    return element("label", {}, element("span", { title: option.name }, option.name), control, readout ?? "");
  }
}
