import { strFromU8, unzipSync } from "fflate";
import { nameKey } from "./parse";

/** Gives the texts of those library files that it has. Names are keys: "3001.dat", "s/3001s01.dat", "ldconfig.ldr". */
export type PartSource = (names: string[]) => Promise<Map<string, string>>;

export function packedParts(files: Record<string, string>): PartSource {
  const texts = new Map(Object.entries(files));
  return async (names) => new Map(names.flatMap((name) => (texts.has(name) ? [[name, texts.get(name) ?? ""]] : [])));
}

/** A zipped library, which is loaded when a file is first asked of it. */
export function zipParts(load: () => Promise<Uint8Array>): PartSource {
  let loading: Promise<Uint8Array> | undefined;
  const keyOf = (path: string) => nameKey(path).replace(/^(ldraw\/)?(parts\/|p\/)?/, "");
  return async (names) => {
    const bytes = await (loading ??= load()).catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
    const wanted = new Set(names);
    const files = unzipSync(bytes, { filter: (file) => wanted.has(keyOf(file.name)) });
    return new Map(Object.entries(files).map(([path, content]) => [keyOf(path), strFromU8(content)]));
  };
}

/** Asks each source only for what those before it lack. */
export function firstOf(...sources: PartSource[]): PartSource {
  return async (names) => {
    const found = new Map<string, string>();
    for (const source of sources) {
      const lacking = names.filter((name) => !found.has(name));
      if (lacking.length === 0) break;
      for (const [name, text] of await source(lacking)) found.set(name, text);
    }
    return found;
  };
}
