import { counted, describePart } from "../../page/parts_list";
import { element } from "../../ui/dom";
import { Timeline } from "../../ui/timeline";
import type { Model, Part } from "../../viewer";
import { tool } from "../widgets";
import { Stage } from "./stage";

/** What the program printed. */
export class OutputPane {
  readonly element = element("section", { class: "pane card output", "aria-label": "Output" });
  /** The model that is shown. */
  text = "";
  /** Whether its run came to a good end. */
  isWhole = false;
  private readonly stage: Stage;
  private readonly timeline?: Timeline;
  private readonly summary = element("span", { class: "detail" });
  private readonly badge = element("span", { class: "badge" });
  private readonly picked = element("div", { class: "picked card", role: "status" });
  private readonly inspectButton: HTMLElement;
  private model?: Model;

  constructor(onPick: (part: Part | undefined) => void, onInspect: () => void, ...below: Node[]) {
    this.stage = new Stage("The model that the program printed", onPick);
    this.timeline = this.stage.viewer && new Timeline(this.stage.viewer);
    this.inspectButton = tool("inspect", "Inspect", () => {
      this.inspectButton.ariaPressed = String(!this.isInspecting);
      onInspect();
    });
    this.inspectButton.ariaPressed = "false";
    this.stage.element.append(this.badge, this.picked);
    const header = element("header", {}, element("h2", {}, "Output"), this.summary, this.inspectButton);
    this.element.append(header, this.stage.element, this.timeline?.element ?? "", ...below);
  }

  get isInspecting(): boolean {
    return this.inspectButton.ariaPressed === "true";
  }

  clear(): void {
    [this.text, this.isWhole, this.model] = ["", false, undefined];
    this.summary.textContent = this.badge.textContent = "";
    this.describe(undefined);
    this.timeline?.hide();
    this.stage.clear("Running…");
  }

  async show(text: string, isWhole: boolean): Promise<void> {
    this.isWhole = isWhole;
    this.badge.textContent = "";
    if (text !== this.text || !this.model) {
      this.text = text;
      this.model = await this.stage.show(text);
    }
    this.describe(undefined);
    if (!this.model) return;
    const { parts, frames } = this.model;
    const missing = parts.filter((part) => !part.kind.block).length;
    const facts = [counted(parts.length, "part"), frames.length > 1 && counted(frames.length, "frame")];
    this.summary.textContent = [...facts, missing > 0 && `${missing} shown as boxes`].filter(Boolean).join(" · ");
    this.stage.say(parts.length === 0 ? "Nothing was printed." : "");
    this.timeline?.reset(this.model);
  }

  /** Shows the model as it was when that many parts had been printed. */
  showFirst(count: number): void {
    this.timeline?.hide();
    this.summary.textContent = `${counted(count, "part")} so far`;
    this.stage.say("");
    this.stage.viewer?.showFirst(count);
  }

  /** After a run that failed or was stopped. */
  markAsOutdated(): void {
    this.describe(undefined);
    if (!this.text) return this.stage.say("Nothing was printed.");
    this.badge.textContent = this.isWhole ? "Last good model" : "Unfinished";
  }

  /** Lights a part, and tells of it. */
  describe(part: Part | undefined, ...more: Node[]): void {
    this.stage.mark("highlight", part ? [part.index] : []);
    this.picked.replaceChildren(...(part ? [...describePart(part), ...more] : []));
  }

  /** The indexes count within the last frame, which has that many parts. */
  markInLastFrame(mark: "highlight" | "error", indexes: number[], frameSize = 0): void {
    const start = (this.model?.parts.length ?? 0) - frameSize;
    this.stage.mark(mark, indexes.map((index) => start + index));
  }

  picture(): Promise<Blob> | undefined {
    return this.stage.viewer?.picture();
  }
}
