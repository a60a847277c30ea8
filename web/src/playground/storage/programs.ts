import { filesOf } from "../project/project";
import {
  type ProgramRecord,
  type StoredFile,
  type TypedProject,
  newId,
  programIn,
  programPrefix,
  written,
} from "./records";
import type { TextStore } from "./text_store";

export interface Entry {
  id: string;
  /** As it is stored. */
  text: string;
  /** None if the text is damaged, or of a later version. It is then never written over. */
  record?: ProgramRecord;
  isSaved: boolean;
}

/** The same for projects that differ only in where their large files are. */
function contentOf(project: TypedProject): string {
  const describe = (file: StoredFile) => [file.name, "bytes" in file ? file.bytes : file.size];
  const { options, seed, mailbox } = project;
  return JSON.stringify([filesOf<StoredFile>(project).map(describe), !mailbox, project.arguments, options, seed]);
}

/** The programs that were typed. Each has a key of its own, so that tabs never write over each other's. */
export class Programs {
  constructor(private readonly texts: TextStore) {}

  /** The newest comes first, after any that cannot be read. */
  list(): Entry[] {
    const entries = this.texts.keys(programPrefix).flatMap((key) => this.get(key.slice(programPrefix.length)) ?? []);
    const timeOf = ({ record }: Entry) => record?.time ?? Number.MAX_SAFE_INTEGER;
    return entries.sort((a, b) => timeOf(b) - timeOf(a));
  }

  get(id: string): Entry | undefined {
    const text = this.texts.get(programPrefix + id);
    if (text === undefined) return undefined;
    return { id, text, record: programIn(text), isSaved: this.texts.isSaved(programPrefix + id) };
  }

  /** Gives its id. Its title is its file's name, with a number if that is taken: "new.l (2)". */
  add(project: TypedProject): string {
    const taken = new Set(this.list().map(({ record }) => record?.title));
    let title = project.program.name;
    for (let number = 2; taken.has(title); number++) title = `${project.program.name} (${number})`;
    return this.addText(written({ title, time: Date.now(), project }));
  }

  addUnlessListed(project: TypedProject): string {
    const content = contentOf(project);
    return this.list().find(({ record }) => record && contentOf(record.project) === content)?.id ?? this.add(project);
  }

  addText(text: string): string {
    const id = newId();
    this.texts.set(programPrefix + id, text);
    return id;
  }

  /** Gives its id. That is a new one if there is no room, since other tabs still see the old, and may change it. */
  update(id: string, project: TypedProject): string {
    const { record, isSaved } = this.get(id) ?? {};
    if (!record) return this.add(project);
    if (JSON.stringify(record.project) === JSON.stringify(project)) return id;
    const text = written({ title: record.title, time: Date.now(), project });
    if (isSaved) return this.texts.trySave(programPrefix + id, text) ? id : this.add(project);
    this.texts.set(programPrefix + id, text);
    return id;
  }

  remove(id: string): void {
    this.texts.remove(programPrefix + id);
  }
}
