import { element } from "../ui/dom";
import type { Part } from "../viewer";
import { type Engine, type OnProgress, Stopped } from "./engine/engine";
import type { Answer, Diagnostic, Limits, Pause, PauseAt, Print, Request, Task } from "./engine/protocol";
import { describeParts, summaryTable, withPartsNamed } from "./inspection";
import type { DebuggerPanel, Move } from "./panes/debugger_panel";
import { type Inputs, fits } from "./panes/inputs";
import type { Messages } from "./panes/messages";
import type { OutputPane } from "./panes/output_pane";
import type { ProgramPane } from "./panes/program_pane";
import { type Project, isText, requestFor } from "./project/project";
import { Steps, describePlace } from "./steps";
import { button } from "./widgets";

export interface Panes {
  program: ProgramPane;
  debugger: DebuggerPanel;
  messages: Messages;
  output: OutputPane;
  inputs: Inputs;
  findings: Messages;
}

/** What lrun makes of the program's files, whatever it is given. */
export interface Reading {
  steps?: Steps;
  bricks: string;
  diagnostics: Diagnostic[];
}

const wrongCall = 2;
const textOf = (bytes: Uint8Array) => new TextDecoder().decode(bytes);

/** One state of a project: it asks lrun about it, and shows the answers. Any change makes a new session. */
export class Session {
  private pause?: Pause;
  /** Who printed the parts that are shown; none if they are an earlier session's. */
  private prints?: Print[];
  /** Once a run has ended well. A pause then need only hide the parts that are still to come. */
  private wholeModel = "";
  private isRetired = false;

  /** `reading` is that of the session before, if it had the same files. */
  constructor(
    public project: Project,
    private readonly limits: Limits,
    private readonly engine: Engine,
    private readonly panes: Panes,
    public reading?: Reading,
  ) {}

  async ask(task: Task, more: Partial<Request> = {}, onProgress?: OnProgress, project = this.project): Promise<Answer> {
    const [request, files] = requestFor(task, project, this.limits);
    const answer = this.isRetired ? undefined : await this.engine.ask({ ...request, ...more }, files, onProgress);
    if (!answer || this.isRetired) throw new Stopped();
    return answer;
  }

  /** The program has changed, so answers that are still to come would point at the wrong places. */
  retire(): void {
    this.isRetired = true;
  }

  /** With `mayDropOptions`, values that the program no longer takes are forgotten, and are no error. */
  async run(mayDropOptions = false): Promise<void> {
    this.leaveDebugger();
    await this.read();
    let answer = await this.ask("run");
    if (answer.status === wrongCall && mayDropOptions && Object.keys(this.project.options).length > 0) {
      const plain = await this.ask("run", {}, undefined, { ...this.project, options: {} });
      const kept = Object.entries(this.project.options).filter(([name, value]) =>
        plain.options.some((option) => option.name === name && fits(option, value)),
      );
      if (plain.status === 0) this.project = { ...this.project, options: Object.fromEntries(kept) };
      answer = plain.status === 0 && kept.length > 0 ? await this.ask("run") : plain;
    }
    await this.showEnd(answer);
  }

  async move(move: Move): Promise<void> {
    const { steps } = await this.read();
    const { step: after = 0, sites = [0] } = this.pause ?? {};
    const lines = this.panes.program.editor.breakpoints;
    const breakpoints = lines.flatMap((line) => steps?.from(line) ?? []).map((command) => command.site);
    const goals: Record<Move, PauseAt> = {
      step: { after },
      over: { after, breakpoints, depth: sites.length },
      onward: { after, breakpoints, depth: 0 },
      back: { after: Math.max(after - 2, 0) },
    };
    await this.runUntil(goals[move]);
  }

  async runUntil(goal: PauseAt): Promise<void> {
    const { program, output, findings } = this.panes;
    const answer = await this.ask("run", { pauseAt: goal });
    if (!answer.pause) {
      this.leaveDebugger(answer.status === 0 ? "The program has ended." : "");
      return this.showEnd(answer);
    }
    if (!this.pause) program.setView("Both");
    this.pause = answer.pause;
    this.showMessages(answer);
    const steps = this.reading?.steps;
    const commands = answer.pause.sites.map((site) => steps?.at(site)).reverse();
    program.light(commands[0], commands.find((command) => command?.line)?.line);
    this.panes.debugger.show(answer.pause, steps);
    if (!this.wholeModel) await this.showModel(answer, false);
    findings.show([]);
    output.markInLastFrame("error", []);
    output.describe(undefined);
    output.showFirst(answer.prints.at(-1)?.end ?? 0);
  }

  /** Shows which step printed a part. `pauseThere` is for its button. */
  pick(part: Part | undefined, pauseThere: (part: number) => void): void {
    const { program, output } = this.panes;
    const print = part && this.prints?.find(({ end }) => end > part.index);
    const command = this.reading?.steps?.at(print ? print.site : this.pause?.sites.at(-1));
    program.light(command);
    if (!part || !print) return output.describe(part);
    const place = element("small", {}, `Printed by ${(command && describePlace(command)) || "another file"}`);
    const pause = button(() => pauseThere(part.index), "Pause there");
    output.describe(part, element("div", { class: "origin" }, place, pause));
  }

  async inspect(): Promise<void> {
    const { output, findings } = this.panes;
    const answer = output.isInspecting && this.wholeModel && !this.pause ? await this.ask("inspect") : undefined;
    const { parts, findings: found = [], partsAtFault = [], summary = "" } = answer?.inspection ?? {};
    output.markInLastFrame("error", partsAtFault, parts);
    const messages = found.map(({ diagnostic, parts: indexes }) => ({
      diagnostic: withPartsNamed(diagnostic),
      place: describeParts(indexes),
      reveal: indexes.length > 0 ? () => output.markInLastFrame("highlight", indexes, parts) : undefined,
    }));
    const others = (answer?.diagnostics ?? []).map((diagnostic) => ({ diagnostic }));
    findings.show([...others, ...messages]);
    if (summary) findings.showFirst(summaryTable(summary));
  }

  /** After the engine was stopped, or to leave a pause. */
  async stop(): Promise<void> {
    const { output } = this.panes;
    this.leaveDebugger("Stopped.");
    if (this.wholeModel) return output.show(this.wholeModel, true);
    output.markAsOutdated();
  }

  private leaveDebugger(status = ""): void {
    this.pause = undefined;
    this.panes.debugger.leave(status);
    this.panes.program.light(undefined);
  }

  private async read(): Promise<Reading> {
    if (this.reading) return this.reading;
    const { listing, output, diagnostics } = await this.ask("list");
    const reading = (this.reading = { steps: listing && new Steps(listing), bricks: textOf(output), diagnostics });
    const { program } = this.panes;
    const file = this.project.program;
    if (listing && !isText(file) && !program.editor.text) program.editor.open(listing.text ?? textOf(file.bytes));
    // The viewer takes one text, so the files that the bricks may name go after them as submodels.
    const models = this.project.others.filter(({ name }) => /\.(ldr|mpd|dat)$/i.test(name));
    const blocks = models.map(({ name, bytes }) => `\n0 FILE ${name}\n${textOf(bytes)}`).join("");
    const remark = listing?.faults[0]?.message ?? "The program has a mistake.";
    program.showBricks(reading.bricks && reading.bricks + blocks, reading.steps, remark);
    // The run may be long, and these may say why.
    this.showMessages();
    return reading;
  }

  /** After an error the last good model stays, if there is one. */
  private async showEnd(answer: Answer): Promise<void> {
    const { output, inputs } = this.panes;
    const isGood = answer.status === 0;
    this.showMessages(answer);
    if (isGood || answer.options.length > 0) inputs.showOptions(answer.options);
    if (isGood || (answer.prints.length > 0 && !output.isWhole)) await this.showModel(answer, isGood);
    if (!isGood) output.markAsOutdated();
    await this.inspect();
  }

  private async showModel(answer: Answer, isWhole: boolean): Promise<void> {
    const text = textOf(answer.output);
    await this.panes.output.show(text, isWhole);
    this.prints = answer.prints;
    if (isWhole) this.wholeModel = text;
  }

  private showMessages({ diagnostics = [], notes, notesDropped }: Partial<Answer> = {}): void {
    const { program, messages } = this.panes;
    const all = [...(this.reading?.diagnostics ?? []), ...diagnostics];
    const distinct = [...new Map(all.map((it) => [[it.message, it.file, it.line, it.column].join(), it])).values()];
    const isOwn = ({ file }: Diagnostic) => file === this.project.program.name;
    program.showMessages(distinct.filter(isOwn));
    const rows = distinct.map((diagnostic) =>
      isOwn(diagnostic)
        ? { diagnostic, reveal: () => program.goTo(diagnostic) }
        : { diagnostic, place: [diagnostic.file, diagnostic.line].filter(Boolean).join(", line ") },
    );
    messages.show(rows, notes, notesDropped);
  }
}
