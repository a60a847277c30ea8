import { element } from "../../ui/dom";
import type { Model, Part } from "../../viewer";
import { Editor } from "../editor/editor";
import type { Command, Diagnostic } from "../engine/protocol";
import type { Steps } from "../steps";
import { button } from "../widgets";
import { Stage } from "./stage";

const views = ["Text", "Bricks", "Both"] as const;
export type View = (typeof views)[number];

/** The program, as text and as bricks. */
export class ProgramPane {
  readonly element = element("section", { class: "pane card program", "aria-label": "Program" });
  readonly editor: Editor;
  private readonly stage = new Stage("The program's bricks", (part) => this.pick(part));
  private readonly fileName = element("span", { class: "detail" });
  private readonly buttons = views.map((view) => button(() => this.setView(view), view));
  private view: View = "Text";
  private steps?: Steps;
  /** Bricks are drawn only when they are seen. */
  private undrawn?: string;
  private bricks?: Model;
  private lit?: Command;
  private blamed: Command[] = [];

  constructor(onEdit: (text: string) => void, ...below: Node[]) {
    this.editor = new Editor(onEdit);
    const switcher = element("div", { class: "switcher", role: "group", "aria-label": "Show it as" }, ...this.buttons);
    this.element.append(
      element("header", {}, element("h2", {}, "Program"), this.fileName, switcher),
      element("div", { class: "spellings" }, this.stage.element, this.editor.element),
      ...below,
    );
  }

  /** `text` is missing if the program is of bricks. */
  open(name: string, text?: string): void {
    this.rename(name);
    this.editor.open(text);
    this.steps = this.undrawn = this.bricks = this.lit = undefined;
    this.stage.clear("Reading…");
    if (this.view !== "Both") this.setView(text === undefined ? "Bricks" : "Text");
  }

  rename(name: string): void {
    this.fileName.textContent = name;
  }

  setView(view: View): void {
    this.view = view;
    this.stage.element.hidden = view === "Text";
    this.editor.element.hidden = view === "Bricks";
    views.forEach((it, index) => this.buttons[index]?.setAttribute("aria-pressed", String(it === view)));
    void this.draw();
  }

  /** With no bricks, those before stay, under the remark. */
  showBricks(bricks: string, steps: Steps | undefined, remark: string): void {
    [this.steps, this.undrawn, this.bricks] = [steps, bricks || undefined, undefined];
    if (!bricks) this.stage.say(remark);
    void this.draw();
  }

  /** These must be about the program's own file. */
  showMessages(diagnostics: Diagnostic[]): void {
    const inText = (it: Diagnostic) => (it.step ? { ...it, line: this.steps?.blamedBy(it)?.line } : it);
    this.editor.showMessages(diagnostics.filter((it) => it.column || it.step).map(inText));
    this.blamed = diagnostics.flatMap((it) => (it.severity === "error" && this.steps?.blamedBy(it)) || []);
    this.mark();
  }

  /** `line` is where to look if the command is in another file. */
  light(command: Command | undefined, line = 0): void {
    this.lit = command;
    this.editor.light(command?.line || line);
    this.mark();
  }

  goTo(diagnostic: Diagnostic): void {
    if (!diagnostic.column || !diagnostic.line) return this.light(this.steps?.blamedBy(diagnostic));
    if (this.view === "Bricks") this.setView("Both");
    this.editor.moveTo(diagnostic.line, diagnostic.column);
    this.editor.focus();
  }

  toggleBreakpoint(): void {
    if (this.view === "Bricks") this.setView("Both");
    this.editor.toggleBreakpoint();
  }

  private pick(part: Part | undefined): void {
    const command = this.bricks && this.steps?.ownerOf(part);
    if (command && this.view === "Bricks") this.setView("Both");
    this.light(command);
  }

  private async draw(): Promise<void> {
    const text = this.undrawn;
    if (this.view === "Text" || text === undefined) return;
    this.undrawn = undefined;
    this.bricks = await this.stage.show(text);
    this.mark();
  }

  private mark(): void {
    const { steps, bricks } = this;
    const partsOf = (command?: Command) => (command?.step && steps && bricks ? steps.partsOf(command, bricks) : []);
    const lit = partsOf(this.lit);
    this.stage.mark("highlight", lit);
    this.stage.follow(lit);
    this.stage.mark("error", this.blamed.flatMap(partsOf));
  }
}
