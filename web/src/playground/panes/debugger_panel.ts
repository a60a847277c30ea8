import { element } from "../../ui/dom";
import type { Pause } from "../engine/protocol";
import { type Steps, describePlace } from "../steps";
import { tool } from "../widgets";
import { Heads } from "./heads";

export type Move = "step" | "over" | "back" | "onward";

interface Actions {
  run(): void;
  stop(): void;
  move(move: Move): void;
  toggleBreakpoint(): void;
}

const mostVariables = 200;

/** The buttons that run a program, their keys, and the variables of a run that has paused. */
export class DebuggerPanel {
  readonly element = element("div", { class: "debugger" });
  private readonly status = element("span", { class: "status", role: "status" });
  private readonly variables = element("dl", { class: "variables", "aria-label": "Variables", tabindex: "0" });
  private readonly heads = new Heads();
  private readonly back: HTMLButtonElement;
  private shown = new Map<number, string>();

  constructor(actions: Actions) {
    this.back = tool("back", "Back", () => actions.move("back"), "Shift+F11");
    const tools = [
      tool("run", "Run", () => actions.run(), "Ctrl+Enter"),
      tool("stop", "Stop", () => actions.stop(), "Shift+F8"),
      tool("step", "Step", () => actions.move("step"), "F11"),
      tool("over", "Step over", () => actions.move("over"), "F10"),
      tool("onward", "Continue", () => actions.move("onward"), "F8"),
      this.back,
      tool("breakpoint", "Breakpoint", () => actions.toggleBreakpoint(), "F9"),
    ];
    tools[0]?.classList.add("primary");
    this.element.append(element("div", { class: "tools", role: "group", "aria-label": "Run" }, ...tools));
    this.element.append(this.status, this.variables);
    addEventListener("keydown", (event) => {
      const key = `${event.ctrlKey || event.metaKey ? "Ctrl+" : ""}${event.shiftKey ? "Shift+" : ""}${event.key}`;
      const pressed = tools.find(({ title }) => title.endsWith(`(${key})`));
      if (pressed) event.preventDefault();
      pressed?.click();
    });
    this.leave();
  }

  show(pause: Pause, steps: Steps | undefined): void {
    const command = steps?.at(pause.sites.at(-1));
    const place = (command && describePlace(command)) || "in another file";
    const depth = pause.sites.length > 1 ? ` · ${(pause.sites.length - 1).toLocaleString("en")} deep in calls` : "";
    this.status.textContent = `Paused at ${place}${depth}`;
    this.back.disabled = false;
    const rows = pause.values.slice(0, mostVariables).map(({ variable, shown }) => {
      const { name = "?", head = "" } = steps?.listing.variables[variable] ?? {};
      const isChanged = this.shown.get(variable) !== shown;
      const term = element("dt", {}, head ? this.heads.picture(head) : "", element("span", {}, name));
      return element("div", { class: isChanged ? "changed" : "" }, term, element("dd", { title: shown }, shown));
    });
    this.variables.replaceChildren(...rows);
    this.variables.hidden = false;
    const changed = this.variables.querySelector<HTMLElement>(".changed");
    if (changed) this.variables.scrollTop = changed.offsetTop - this.variables.clientHeight / 2 + changed.offsetHeight;
    this.shown = new Map(pause.values.map(({ variable, shown }) => [variable, shown]));
  }

  leave(status = ""): void {
    this.status.textContent = status;
    this.back.disabled = true;
    this.variables.hidden = true;
    this.shown.clear();
  }
}
