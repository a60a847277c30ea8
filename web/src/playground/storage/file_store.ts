import { type IDBPDatabase, openDB } from "idb";
import { fromInline, inline } from "../project/json";
import { type NamedFile, type Project, filesOf } from "../project/project";
import { type StoredFile, type StoredProject, type TypedProject, newId, timeOfId } from "./records";
import { type Refusal, refusalIn } from "./text_store";

const largestInline = 16 * 2 ** 10;
/** Another tab may have stored a file, and not yet the record that names it. */
const sparedMilliseconds = 60_000;

/** A promise while the file is being written. */
type State = Promise<void> | "stored" | Refusal;

/** Files that would fill localStorage, such as photographs, in IndexedDB. Each is written once, and never changed. */
export class FileStore {
  private database?: Promise<IDBPDatabase>;
  private readonly keys = new WeakMap<NamedFile, string>();
  private readonly states = new WeakMap<NamedFile, State>();

  /** `onSettled` is called when a file has been stored or refused. */
  constructor(private readonly onSettled: () => void) {}

  /** Its large files are on their way from now on. */
  pack(project: Project): StoredProject {
    return { ...project, program: this.packFile(project.program), ...this.packGiven(project) };
  }

  packTyped(project: Project): TypedProject {
    return { ...project, program: inline(project.program), ...this.packGiven(project) };
  }

  /** Files that are gone, damaged or out of reach are left out, and named in `lost`. */
  async unpack(stored: StoredProject): Promise<{ project?: Project; lost: string[] }> {
    const lost: string[] = [];
    const take = async (file: StoredFile) => {
      const found = await this.read(file);
      if (!found) lost.push(file.name);
      return found;
    };
    const program = await take(stored.program);
    const others = (await Promise.all(stored.others.map(take))).filter((file) => file !== undefined);
    const mailbox = stored.mailbox && (await take(stored.mailbox));
    return { project: program && { ...stored, program, others, mailbox }, lost };
  }

  writes(project: Project): Promise<void>[] {
    return filesOf(project).map((file) => this.states.get(file)).filter((state) => state instanceof Promise);
  }

  refused(project: Project): { name: string; refusal: Refusal }[] {
    return filesOf(project).flatMap((file) => {
      const refusal = this.states.get(file);
      return refusal === "full" || refusal === "blocked" ? [{ name: file.name, refusal }] : [];
    });
  }

  /** Its files will be written again when they are next packed. */
  distrust(project: Project): void {
    for (const file of filesOf(project)) this.states.delete(file);
  }

  /** Deletes the files that no record names. One that cannot be deleted now waits for the next time. */
  async sweep(records: () => string[]): Promise<void> {
    await this.use(async (database) => {
      const keys = (await database.getAllKeys("files")).map(String);
      // As texts, so that a record which is damaged, or of a later version, keeps its files.
      const texts = records();
      const isUnused = (key: string) =>
        Date.now() - timeOfId(key) > sparedMilliseconds && !texts.some((text) => text.includes(key));
      await Promise.all(keys.filter(isUnused).map((key) => database.delete("files", key)));
    }).catch(() => undefined);
  }

  private packGiven({ others, mailbox }: Project): { others: StoredFile[]; mailbox: StoredFile | undefined } {
    return { others: others.map((file) => this.packFile(file)), mailbox: mailbox && this.packFile(mailbox) };
  }

  private packFile(file: NamedFile): StoredFile {
    if (file.bytes.length <= largestInline) return inline(file);
    const key = this.keys.get(file) ?? newId();
    this.keys.set(file, key);
    if (!this.states.has(file)) this.states.set(file, this.write(file, key));
    return { name: file.name, key, size: file.bytes.length };
  }

  private async read(stored: StoredFile): Promise<NamedFile | undefined> {
    if ("bytes" in stored) return fromInline(stored);
    const bytes: unknown = await this.use((database) => database.get("files", stored.key)).catch(() => undefined);
    if (!(bytes instanceof Uint8Array) || bytes.length !== stored.size) return undefined;
    const file = { name: stored.name, bytes };
    this.keys.set(file, stored.key);
    this.states.set(file, "stored");
    return file;
  }

  private write(file: NamedFile, key: string): Promise<void> {
    return this.use((database) => database.put("files", file.bytes, key))
      .then(() => "stored" as const, refusalIn)
      .then((state) => {
        this.states.set(file, state);
        this.onSettled();
      });
  }

  private async use<Result>(act: (database: IDBPDatabase) => Promise<Result>): Promise<Result> {
    const forget = () => (this.database = undefined);
    try {
      this.database ??= openDB("lrun", 1, {
        upgrade: (database) => database.createObjectStore("files"),
        // A later version of the page, or the clearing of the site's data, waits until this one lets go.
        blocking: (_from, _to, event) => {
          (event.target as IDBDatabase).close();
          forget();
        },
        terminated: forget,
      });
      return await act(await this.database);
    } catch (error) {
      forget();
      throw error;
    }
  }
}
