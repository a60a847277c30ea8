// A project as JSON. Anyone can write a link, and storage can be damaged, so nothing that is read is trusted.
import { strFromU8, strToU8 } from "fflate";
import type { NamedFile, Project } from "./project";

export type Fields = Record<string, unknown>;

/** A file within JSON, where each of its bytes is one character. */
export interface InlineFile {
  name: string;
  bytes: string;
}

export const inline = ({ name, bytes }: NamedFile): InlineFile => ({ name, bytes: strFromU8(bytes, true) });
export const fromInline = ({ name, bytes }: InlineFile): NamedFile => ({ name, bytes: strToU8(bytes, true) });

export function needText(value: unknown): string {
  if (typeof value !== "string") throw new TypeError("a text is missing");
  return value;
}

export function needCount(value: unknown): number {
  if (typeof value !== "number" || !Number.isSafeInteger(value) || value < 0) throw new TypeError("a count is missing");
  return value;
}

export function needFileName(value: unknown): string {
  return needText(value).replace(/^.*\//s, "").replace(/\p{Surrogate}/gu, "?") || "program.l";
}

export function needInlineFile({ name, bytes }: Fields): InlineFile {
  return { name: needFileName(name), bytes: needText(bytes) };
}

export function needProject<File>(given: Fields, needFile: (fields: Fields) => File): Project<File> {
  const options = Object.entries(given.options as Fields).map(([name, value]) => [name, needText(value)]);
  return {
    program: needFile(given.program as Fields),
    others: [...(given.others as Fields[])].map((file) => needFile(file)),
    mailbox: given.mailbox ? needFile(given.mailbox as Fields) : undefined,
    arguments: needText(given.arguments),
    options: Object.fromEntries(options),
    seed: needCount(given.seed),
  };
}

/** Version 1, which holds all its files. Links have it. */
export function serialise(project: Project): string {
  const { program, others, mailbox } = project;
  const files = { program: inline(program), others: others.map(inline), mailbox: mailbox && inline(mailbox) };
  return JSON.stringify({ version: 1, ...project, ...files });
}

/** Throws if it is no project of version 1. */
export function deserialise(json: string): Project {
  const given = JSON.parse(json) as Fields;
  if (given.version !== 1) throw new TypeError("no project");
  return needProject(given, (file) => fromInline(needInlineFile(file)));
}
