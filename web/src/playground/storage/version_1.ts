// Version 1 kept two projects, in the form of a link's: "lrun.draft", the last that was typed in, and "lrun.open".
// Both were in localStorage, and each tab had its own in sessionStorage, so there may be four.
import { deserialise, inline } from "../project/json";
import { type NamedFile, type Project, isText } from "../project/project";
import type { FileStore } from "./file_store";
import type { Programs } from "./programs";
import type { TabRecord, TypedProject } from "./records";
import { type TextStore, attempt } from "./text_store";

export type IsExample = (program: NamedFile) => Promise<boolean>;

interface Stores {
  texts: TextStore;
  files: FileStore;
  programs: Programs;
}

interface Found {
  open?: TabRecord;
  isDamaged?: boolean;
}

/** Files that IndexedDB refuses stay in the record, as they were. */
async function packed(project: Project, files: FileStore): Promise<TypedProject> {
  const stored = files.packTyped(project);
  await Promise.all(files.writes(project));
  if (files.refused(project).length === 0) return stored;
  const { others, mailbox } = project;
  return { ...stored, others: others.map(inline), mailbox: mailbox && inline(mailbox) };
}

/** Version 1 did not note whether what is open had been typed in. */
const mayBeTyped = async (program: NamedFile, isExample: IsExample) => isText(program) && !(await isExample(program));

/** Moves them into version 2. */
export async function migrate({ texts, files, programs }: Stores, isExample: IsExample): Promise<Found> {
  const found: Found = {};
  for (const key of ["lrun.draft", "lrun.open"]) {
    // A tab's own comes last, and so is the one that opens.
    for (const storage of [attempt(() => localStorage), attempt(() => sessionStorage)]) {
      const text = attempt(() => storage?.getItem(key));
      if (!storage || !text) continue;
      const project = attempt(() => deserialise(text));
      const stored = project && (await packed(project, files));
      const isTyped = !project || key === "lrun.draft" || (await mayBeTyped(project.program, isExample));
      // Another tab has been quicker.
      if (storage.getItem(key) !== text) continue;
      // The old one goes first, since there may not be room for both. It comes back if the new one is refused.
      storage.removeItem(key);
      const time = Date.now();
      if (stored && !isTyped) {
        found.open = { time, project: stored };
        continue;
      }
      texts.retry();
      const id = stored
        ? programs.addUnlessListed(stored)
        : (programs.list().find((entry) => entry.text === text)?.id ?? programs.addText(text));
      if (!programs.get(id)?.isSaved) attempt(() => storage.setItem(key, text));
      if (!stored) found.isDamaged = true;
      else if (key === "lrun.open") found.open = { time, id, isAuthor: storage !== attempt(() => localStorage) };
    }
  }
  return found;
}
