// Keeps what this tab has open, at every change.
//
// An example, a link or a file is only this tab's, until the first key makes it a program of the list. From then on
// each change goes into that program. Two tabs may have one program open, and neither may destroy the other's typing:
//
//   A types "x", and B opens it.     The list holds x.
//   B makes it "y".                  A typed x and still shows it, so it keeps a copy: the list holds y and x.
//   Or else A makes it "z".          B only looked, and keeps nothing. If it types after all, that starts a copy.
import type { Limits } from "../engine/protocol";
import { inline } from "../project/json";
import type { Project } from "../project/project";
import { FileStore } from "./file_store";
import { type Entry, Programs } from "./programs";
import { type StoredProject, limitsIn, limitsKey, programPrefix, tabPrefix, written } from "./records";
import { Tabs } from "./tabs";
import { TextStore } from "./text_store";
import { type IsExample, migrate } from "./version_1";

export interface Opened {
  project: Project;
  /** If it is a program of the list. */
  id?: string;
  /** Whether its text was typed in this tab. */
  isAuthor?: boolean;
}

interface Listener {
  /** Something has happened that the user should hear of once. */
  say(text: string): void;
  /** The title, the fault or the list may have changed. */
  show(): void;
}

export class Workspace {
  private readonly texts = new TextStore();
  private readonly files = new FileStore(() => this.listener.show());
  private readonly programs = new Programs(this.texts);
  private readonly tabs = new Tabs(this.texts);
  private current?: Opened;

  constructor(private readonly listener: Listener) {
    addEventListener("storage", ({ key }) => this.noticeOtherTab(key));
    addEventListener("beforeunload", (event) => {
      const isWriting = this.current && this.files.writes(this.current.project).length > 0;
      if (isWriting || this.texts.hasUnsaved(programPrefix)) event.preventDefault();
    });
  }

  get openId(): string | undefined {
    return this.current?.id;
  }

  get title(): string {
    const { id, project } = this.current ?? {};
    return (id && this.programs.get(id)?.record?.title) ?? project?.program.name ?? "";
  }

  /** What is not being kept, and what to do about it. Empty if all is well. */
  get fault(): string {
    const [file] = this.current ? this.files.refused(this.current.project) : [];
    const refusal = this.texts.refusal ?? file?.refusal;
    if (!refusal) return "";
    const loss = this.texts.refusal
      ? "what you type is lost when this tab closes. Download it"
      : `${file?.name} will be gone after a reload. Bring it again then`;
    const remedy = refusal === "full" ? ", or delete a program in the gallery" : "";
    return `This browser's storage is ${refusal}, so ${loss}${remedy}.`;
  }

  list(): Entry[] {
    return this.programs.list();
  }

  /** Brings what earlier visits left up to date. */
  async start(isExample: IsExample): Promise<void> {
    this.tabs.forgetOld();
    const { texts, files, programs } = this;
    const { open, isDamaged } = await migrate({ texts, files, programs }, isExample);
    if (open && !this.current) this.tabs.save(open);
    if (isDamaged) this.listener.say("A stored draft is damaged. What is left of it is in the gallery.");
    void this.sweep();
  }

  /** What was open before a reload, or in the last tab. */
  async resume(): Promise<Opened | undefined> {
    try {
      const last = this.tabs.last();
      if (!last) return undefined;
      if ("project" in last) return { project: await this.unpack(last.project) };
      return this.programs.get(last.id) && { ...(await this.load(last.id)), isAuthor: last.isAuthor };
    } catch (error) {
      this.listener.say(error instanceof Error ? error.message : String(error));
      return undefined;
    }
  }

  async load(id: string): Promise<Opened> {
    const record = this.programs.get(id)?.record;
    if (!record) throw new Error("A stored program cannot be read. What is left of it is in the gallery.");
    return { project: await this.unpack(record.project), id };
  }

  open(opened: Opened): void {
    this.current = { ...opened };
    this.saveTab();
  }

  keep(project: Project, { isTyped = false } = {}): void {
    const { current } = this;
    if (!current) return;
    const wasOvertaken = this.isOvertaken();
    if (wasOvertaken) this.leaveProgram();
    current.project = project;
    current.isAuthor ||= isTyped;
    if (current.id) {
      current.id = this.programs.update(current.id, this.files.packTyped(project));
    } else if (current.isAuthor) {
      current.id = this.programs.add(this.files.packTyped(project));
      if (wasOvertaken) this.sayCopied();
      // Or else a browser that is short of room may clear the site's storage unasked.
      void navigator.storage?.persist().catch(() => false);
    }
    this.saveTab();
  }

  remove(id: string): void {
    this.programs.remove(id);
    this.listener.show();
    void this.sweep().then(() => {
      if (!this.current || this.files.refused(this.current.project).length === 0) return;
      this.files.distrust(this.current.project);
      this.keep(this.current.project);
    });
  }

  /** Those that the user has set. */
  limits(): Partial<Limits> {
    const text = this.texts.get(limitsKey);
    const limits = limitsIn(text);
    if (!limits && text !== undefined) {
      this.listener.say("The stored limits are damaged, so the usual ones hold.");
      this.texts.remove(limitsKey);
    }
    return limits ?? {};
  }

  keepLimits(changed: Partial<Limits>): void {
    this.texts.set(limitsKey, written({ ...this.limits(), ...changed }));
  }

  /** Whether another tab has changed the text of the open program, or deleted it. */
  private isOvertaken(): boolean {
    const { id, project } = this.current ?? {};
    if (!id || !project) return false;
    return this.programs.get(id)?.record?.project.program.bytes !== inline(project.program).bytes;
  }

  private leaveProgram(): void {
    if (!this.current?.id) return;
    // What its owner has deleted comes back only by typing.
    if (!this.programs.get(this.current.id)) this.current.isAuthor = false;
    this.current.id = undefined;
  }

  private noticeOtherTab(key: string | null): void {
    const { current } = this;
    this.tabs.notice(key);
    this.texts.retry();
    const isOpenProgram = current?.id && (key === null || key === programPrefix + current.id);
    // Its record may no longer name this tab's files, which then get swept away.
    if (isOpenProgram) this.files.distrust(current.project);
    if (current?.id && isOpenProgram && this.isOvertaken()) {
      if (!this.programs.get(current.id)) {
        this.leaveProgram();
        this.listener.say("This program was deleted in another tab. Type in it to keep it again.");
        this.saveTab();
      } else if (current.isAuthor) {
        current.id = this.programs.addUnlessListed(this.files.packTyped(current.project));
        this.sayCopied();
        this.saveTab();
      }
    }
    if (!key?.startsWith(tabPrefix)) this.listener.show();
  }

  private sayCopied(): void {
    this.listener.say(`Another tab has changed this program, so this one is kept apart, as ${this.title}.`);
  }

  private saveTab(): void {
    if (!this.current) return;
    const { project, id, isAuthor = false } = this.current;
    const what = id ? { id, isAuthor } : { project: this.files.pack(project) };
    this.tabs.save({ time: Date.now(), ...what });
    this.listener.show();
  }

  /** Names the files that are lost, and throws if the program's own is. */
  private async unpack(stored: StoredProject): Promise<Project> {
    const { project, lost } = await this.files.unpack(stored);
    const complaint = `This browser has lost ${lost.join(", ")}. Bring ${lost.length > 1 ? "them" : "it"} again.`;
    if (!project) throw new Error(complaint);
    if (lost.length > 0) this.listener.say(complaint);
    return project;
  }

  private sweep(): Promise<void> {
    return this.files.sweep(() => this.texts.keys("lrun.").map((key) => this.texts.get(key) ?? ""));
  }
}
