// Version 2 of what is kept in localStorage. docs/playground.md lists the keys and their fields.
import type { Limits } from "../engine/protocol";
import {
  type Fields,
  type InlineFile,
  needCount,
  needFileName,
  needInlineFile,
  needProject,
  needText,
} from "../project/json";
import type { Project } from "../project/project";

const version = 2;
export const programPrefix = "lrun.program.";
export const tabPrefix = "lrun.tab.";
export const limitsKey = "lrun.limits";

/** A large file is in the FileStore, under its key. */
export type StoredFile = InlineFile | { name: string; key: string; size: number };
export type StoredProject = Project<StoredFile>;
/** What was typed is always inline, however large. */
export type TypedProject = StoredProject & { program: InlineFile };

/** A program that was typed. Times are in milliseconds since 1970. */
export interface ProgramRecord {
  title: string;
  time: number;
  project: TypedProject;
}

/** What a tab has open: a program of the list, or else a project that nobody has typed in. */
export type TabRecord = { time: number } & ({ id: string; isAuthor: boolean } | { project: StoredProject });

/** It starts with the time. crypto.randomUUID() is only for pages that come by HTTPS. */
export const newId = (): string => `${Date.now()}-${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
export const timeOfId = (id: string): number => parseInt(id);

export function written(record: ProgramRecord | TabRecord | Partial<Limits>): string {
  return JSON.stringify({ version, ...record });
}

/** Nothing if the text is missing, damaged or of another version. */
function read<Record>(text: string | undefined, need: (given: Fields) => Record): Record | undefined {
  try {
    const given = JSON.parse(text ?? "") as Fields;
    return given.version === version ? need(given) : undefined;
  } catch {
    return undefined;
  }
}

function needStoredFile(file: Fields): StoredFile {
  if (!("key" in file)) return needInlineFile(file);
  return { name: needFileName(file.name), key: needText(file.key), size: needCount(file.size) };
}

export function programIn(text?: string): ProgramRecord | undefined {
  return read(text, (given) => {
    const { program, ...rest } = needProject(given.project as Fields, needStoredFile);
    const project = { program: needInlineFile({ ...program }), ...rest };
    return { title: needText(given.title), time: needCount(given.time), project };
  });
}

export function tabIn(text?: string): TabRecord | undefined {
  return read(text, (given) => {
    const time = needCount(given.time);
    if ("id" in given) return { time, id: needText(given.id), isAuthor: given.isAuthor === true };
    return { time, project: needProject(given.project as Fields, needStoredFile) };
  });
}

export function limitsIn(text?: string): Partial<Limits> | undefined {
  return read(text, (given) => {
    const names = ["steps", "parts", "mebibytes"].filter((name) => name in given);
    return Object.fromEntries(names.map((name) => [name, needCount(given[name])]));
  });
}
