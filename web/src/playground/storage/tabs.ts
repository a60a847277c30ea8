import { type TabRecord, newId, tabIn, tabPrefix, written } from "./records";
import { type TextStore, attempt } from "./text_store";

const ownKeyKey = "lrun.own-tab";
/** Nothing tells a closed tab from one that waits to be restored, so the records of the last few stay. */
const mostTabs = 12;

/**
 * What each tab has open. The records are in localStorage, where any tab can see which files are in use, and a new one
 * what was open last. Only the key of its own is in a tab's sessionStorage.
 */
export class Tabs {
  private key = attempt(() => sessionStorage.getItem(ownKeyKey)) ?? this.newKey();
  private text?: string;

  constructor(private readonly texts: TextStore) {}

  /** This tab's own record, or else that of the one that was used last. Throws if its own is damaged. */
  last(): TabRecord | undefined {
    const text = this.texts.get(this.key);
    const own = tabIn(text);
    if (own) return own;
    if (text !== undefined) throw new Error("What was open here is damaged. Your programs are in the gallery.");
    const other = this.all()[0]?.record;
    return other && "id" in other ? { ...other, isAuthor: false } : other;
  }

  save(record: TabRecord): void {
    this.texts.set(this.key, (this.text = written(record)));
  }

  /** Another tab has changed that key, or all of them. A duplicate starts with this one's, so this one makes way. */
  notice(key: string | null): void {
    if (this.text === undefined || (key !== null && key !== this.key)) return;
    this.key = this.newKey();
    this.texts.set(this.key, this.text);
  }

  forgetOld(): void {
    for (const { key } of this.all().slice(mostTabs)) if (key !== this.key) this.texts.remove(key);
  }

  private all(): { key: string; record?: TabRecord }[] {
    const all = this.texts.keys(tabPrefix).map((key) => ({ key, record: tabIn(this.texts.get(key)) }));
    return all.sort((a, b) => (b.record?.time ?? 0) - (a.record?.time ?? 0));
  }

  private newKey(): string {
    const key = tabPrefix + newId();
    attempt(() => sessionStorage.setItem(ownKeyKey, key));
    return key;
  }
}
