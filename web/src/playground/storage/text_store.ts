/** Nothing if it throws. Where storage is blocked, even naming localStorage does. */
export function attempt<Result>(act: () => Result): Result | undefined {
  try {
    return act();
  } catch {
    return undefined;
  }
}

export type Refusal = "full" | "blocked";

export function refusalIn(error: unknown): Refusal {
  return error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "blocked";
}

const unsavedPrefix = "lrun.unsaved.";

/**
 * localStorage, which has taken a text by the time a call returns, so closing the tab after a key loses nothing.
 * What it refuses is "unsaved": this tab still reads it, from memory or after a reload from sessionStorage.
 */
export class TextStore {
  private readonly unsaved = new Map<string, string>();
  private lastRefusal?: Refusal;

  constructor() {
    for (const [key, text] of attempt(() => Object.entries<string>(sessionStorage)) ?? []) {
      if (key.startsWith(unsavedPrefix)) this.unsaved.set(key.slice(unsavedPrefix.length), text);
    }
    this.retry();
  }

  /** Why something is unsaved, if anything is. */
  get refusal(): Refusal | undefined {
    return this.unsaved.size > 0 ? this.lastRefusal : undefined;
  }

  hasUnsaved(prefix: string): boolean {
    return [...this.unsaved.keys()].some((key) => key.startsWith(prefix));
  }

  isSaved(key: string): boolean {
    return !this.unsaved.has(key);
  }

  keys(prefix: string): string[] {
    const all = new Set([...this.unsaved.keys(), ...(attempt(() => Object.keys(localStorage)) ?? [])]);
    return [...all].filter((key) => key.startsWith(prefix));
  }

  get(key: string): string | undefined {
    return this.unsaved.get(key) ?? attempt(() => localStorage.getItem(key)) ?? undefined;
  }

  set(key: string, text: string): void {
    if (this.trySave(key, text)) return;
    this.unsaved.set(key, text);
    attempt(() => sessionStorage.setItem(unsavedPrefix + key, text));
  }

  /** Changes nothing if it is refused. */
  trySave(key: string, text: string): boolean {
    try {
      localStorage.setItem(key, text);
    } catch (error) {
      this.lastRefusal = refusalIn(error);
      return false;
    }
    this.forgetUnsaved(key);
    return true;
  }

  remove(key: string): void {
    this.forgetUnsaved(key);
    attempt(() => localStorage.removeItem(key));
    this.retry();
  }

  /** For when there may be room again. */
  retry(): void {
    for (const [key, text] of this.unsaved) this.trySave(key, text);
  }

  private forgetUnsaved(key: string): void {
    if (this.unsaved.delete(key)) attempt(() => sessionStorage.removeItem(unsavedPrefix + key));
  }
}
