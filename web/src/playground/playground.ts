import { element } from "../ui/dom";
import { downloadButtons } from "./downloads";
import { Engine } from "./engine/engine";
import { Queue } from "./engine/queue";
import { type Purpose, chooseFiles, dropZone, isPicture, readFiles } from "./files";
import { Gallery, newProgram } from "./gallery";
import { DebuggerPanel } from "./panes/debugger_panel";
import { Inputs } from "./panes/inputs";
import { Messages } from "./panes/messages";
import { OutputPane } from "./panes/output_pane";
import { ProgramPane } from "./panes/program_pane";
import { ProgramList } from "./program_list";
import { linkTo } from "./project/link";
import { type Project, isText, newProject, stemOf, textFile } from "./project/project";
import { type Panes, Session } from "./session";
import { Settings } from "./settings";
import { exampleProject, isExample, urlOf } from "./site";
import { type Opened, Workspace } from "./storage/workspace";
import { Toast, popover, tool } from "./widgets";

const typingMilliseconds = 300;

/** Puts the panes together, and turns what the user does into sessions and their jobs. */
export class Playground {
  private readonly toast = new Toast();
  private readonly engine: Engine;
  private readonly queue: Queue;
  private readonly workspace = new Workspace({ say: (text) => this.toast.say(text), show: () => this.showStorage() });
  private readonly storageFault = element("p", { class: "storage-fault", role: "alert" });
  private readonly panes = this.makePanes();
  private readonly settings = new Settings((limits) => {
    this.workspace.keepLimits(limits);
    this.change({ seed: this.settings.seed });
  });
  private readonly programList = new ProgramList(this.workspace, {
    open: (id) => {
      this.gallery.element.close();
      this.openWhenReady(this.workspace.load(id));
    },
    remove: (id) => {
      if (id === this.workspace.openId) this.open({ project: newProgram() });
      this.workspace.remove(id);
    },
  });
  private readonly gallery: Gallery = new Gallery(this.programList, (chosen) =>
    this.openWhenReady(chosen.then((project) => ({ project }))),
  );
  private session?: Session;
  /** What was chosen last, while it is on its way. */
  private awaited?: Promise<Opened>;
  private typingTimer?: number;
  private hasWords = false;

  constructor(
    private readonly body: HTMLElement,
    wasmUrl: string,
  ) {
    this.engine = new Engine(wasmUrl, urlOf("parts/starter.zip"));
    this.queue = new Queue(this.engine, (isBusy) => this.showBusy(isBusy), (error) => this.complain(error));
    body.querySelector("nav")?.append(...this.makeMenu());
    body.querySelector("header")?.after(this.storageFault);
    body.querySelector("main")?.replaceChildren(this.panes.program.element, this.panes.output.element);
    body.append(this.gallery.element, dropZone((files, purpose) => this.receive(files, purpose)), this.toast.element);
    this.panes.program.open("");
  }

  /** Opens what a link gave, or else what was open before, or else the first example. */
  start(linked?: Project): void {
    const first = async () => {
      await this.workspace.start(isExample);
      if (linked) return { project: linked };
      return (await this.workspace.resume()) ?? { project: await exampleProject({ file: "pirate-ship.ldr" }) };
    };
    this.settings.setLimits(this.workspace.limits());
    this.openWhenReady(first());
  }

  open(opened: Opened): void {
    const { project } = opened;
    const { program, output, inputs, messages, findings } = this.panes;
    const file = project.program;
    this.queue.stop();
    this.session?.retire();
    this.session = this.awaited = undefined;
    program.open(file.name, isText(file) ? new TextDecoder().decode(file.bytes) : undefined);
    output.clear();
    inputs.showOptions([]);
    inputs.show(project);
    for (const list of [messages, findings]) list.show([]);
    this.settings.seed = project.seed;
    this.begin(project, 0, true);
    this.workspace.open(opened);
  }

  complain(error: unknown): void {
    this.toast.say(error instanceof Error ? error.message : String(error));
  }

  private openWhenReady(opened: Promise<Opened>): void {
    this.awaited = opened;
    opened.then((ready) => this.awaited === opened && this.open(ready)).catch((error: unknown) => this.complain(error));
  }

  private showStorage(): void {
    const { title, fault } = this.workspace;
    this.panes.program.rename(title);
    // A screen reader would say it again at each key.
    if (this.storageFault.textContent !== fault) this.storageFault.textContent = fault;
    if (this.gallery.element.open) this.programList.show();
  }

  private makePanes(): Panes {
    const panel = new DebuggerPanel({
      run: () => this.change({}),
      stop: () => this.stop(),
      move: (move) => this.enqueue((session) => session.move(move)),
      toggleBreakpoint: () => this.panes.program.toggleBreakpoint(),
    });
    const inputs = new Inputs({
      setOption: (name, value) => {
        const others = Object.entries(this.session?.project.options ?? {}).filter(([it]) => it !== name);
        this.change({ options: Object.fromEntries(value === undefined ? others : [...others, [name, value]]) });
      },
      setArguments: (text) => this.change({ arguments: text }, typingMilliseconds),
      chooseMailbox: () => chooseFiles("mailbox", (files, purpose) => this.receive(files, purpose)),
      emptyMailbox: () => this.change({ mailbox: undefined }),
    });
    const [messages, findings] = [new Messages("Messages"), new Messages("Findings")];
    const pauseAt = (part: number) => this.enqueue((session) => session.runUntil({ part, depth: 0 }));
    const output = new OutputPane(
      (part) => this.session?.pick(part, pauseAt),
      () => this.enqueue((session) => session.inspect()),
      findings.element,
      inputs.element,
    );
    const program = new ProgramPane((text) => this.edit(text), messages.element, panel.element);
    return { program, debugger: panel, messages, output, inputs, findings };
  }

  private makeMenu(): Node[] {
    const [saving, setting] = [tool("download", "Download"), tool("settings", "Settings")];
    const rows = downloadButtons(this.panes, (job) => this.enqueue(job), this.toast);
    const downloads = popover(saving, ...rows);
    downloads.addEventListener("click", () => downloads.hidePopover());
    return [
      tool("gallery", "Gallery", () => this.gallery.open().catch((error: unknown) => this.complain(error))),
      tool("open", "Open", () => chooseFiles("program", (files, purpose) => this.receive(files, purpose))),
      tool("link", "Copy link", () => void this.share()),
      saving,
      downloads,
      setting,
      popover(setting, this.settings.element),
    ];
  }

  /** Typing in the text of a program of bricks makes it a text program. */
  private edit(text: string): void {
    if (!this.session) return;
    const old = this.session.project.program;
    const program = textFile(isText(old) ? old.name : `${stemOf(old)}.l`, text);
    this.change({ program }, typingMilliseconds);
  }

  private change(changes: Partial<Project>, delay = 0): void {
    if (!this.session) return;
    const project = { ...this.session.project, ...changes };
    this.workspace.keep(project, { isTyped: changes.program !== undefined });
    this.panes.inputs.show(project);
    this.begin(project, delay, !changes.options);
  }

  private begin(project: Project, delay: number, mayDropOptions: boolean): void {
    const before = this.session;
    const hasSameFiles = before?.project.program === project.program && before.project.others === project.others;
    const { limits } = this.settings;
    const session = new Session(project, limits, this.engine, this.panes, hasSameFiles ? before.reading : undefined);
    if (!hasSameFiles) before?.retire();
    this.session = session;
    clearTimeout(this.typingTimer);
    this.showBusy(true);
    this.typingTimer = window.setTimeout(() => {
      this.typingTimer = undefined;
      this.queue.replaceAll(async () => {
        await this.learnWords();
        await session.run(mayDropOptions);
      });
    }, delay);
  }

  private async learnWords(): Promise<void> {
    const vocabulary = this.hasWords ? undefined : (await this.engine.ask({ task: "vocabulary" })).vocabulary;
    if (vocabulary) this.panes.program.editor.learn(vocabulary);
    this.hasWords ||= vocabulary !== undefined;
  }

  private enqueue(job: (session: Session) => Promise<void>): void {
    const { session } = this;
    if (!session) return;
    // Whoever steps or downloads straight after typing means the new text.
    if (this.typingTimer !== undefined) {
      this.cancelTyping();
      this.queue.replaceAll(() => session.run(true));
    }
    this.queue.add(() => job(session));
  }

  private cancelTyping(): void {
    clearTimeout(this.typingTimer);
    this.typingTimer = undefined;
  }

  private stop(): void {
    this.cancelTyping();
    this.queue.stop();
    this.enqueue((session) => session.stop());
  }

  private showBusy(isBusy: boolean): void {
    this.body.dataset.state = isBusy || this.typingTimer !== undefined ? "busy" : "idle";
  }

  private receive(files: File[], purpose: Purpose): void {
    const take = async () => {
      const [first, ...rest] = await readFiles(files);
      if (!first) return;
      if (purpose === "program" && !isPicture(first)) {
        const mailbox = rest.find(isPicture);
        return this.open({ project: newProject(first, { mailbox, others: rest.filter((it) => it !== mailbox) }) });
      }
      const others = this.session?.project.others ?? [];
      this.change({ mailbox: first, others: rest.length > 0 ? [...others, ...rest] : others });
    };
    take().catch((error: unknown) => this.complain(error));
  }

  private async share(): Promise<void> {
    const link = this.session && linkTo(this.session.project);
    if (!link) return this.toast.say("This program is too large for a link. Download it instead.");
    const remark = link.lacksMailbox ? " The mailbox is too large to go with it." : "";
    try {
      await navigator.clipboard.writeText(link.url);
      this.toast.say(`The link is copied.${remark}`);
    } catch {
      prompt(`Copy this link.${remark}`, link.url);
    }
  }
}
