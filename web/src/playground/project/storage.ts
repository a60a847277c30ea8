import { type Project, deserialise, serialise } from "./project";

/** What is open, and what was last typed in, which opening something else must not lose. */
type Slot = "open" | "draft";

/** A tab's own comes first, so that two tabs keep two programs. A browser may refuse either. */
const stores = [() => sessionStorage, () => localStorage];
const mostBytes = 2 * 2 ** 20;

function trySave(store: () => Storage, slot: Slot, project: Project): boolean {
  const files = [project.program, ...project.others, project.mailbox];
  if (files.reduce((sum, file) => sum + (file?.bytes.length ?? 0), 0) > mostBytes) return false;
  try {
    store().setItem(`lrun.${slot}`, serialise(project));
    return true;
  } catch {
    return false;
  }
}

/** False if not even the program could be kept. */
export function save(slot: Slot, project: Project): boolean {
  const bare = { ...project, others: [], mailbox: undefined };
  return stores.map((store) => trySave(store, slot, project) || trySave(store, slot, bare)).includes(true);
}

export function restore(slot: Slot): Project | undefined {
  for (const store of stores) {
    try {
      return deserialise(store().getItem(`lrun.${slot}`) ?? "");
    } catch {
      continue;
    }
  }
  return undefined;
}
