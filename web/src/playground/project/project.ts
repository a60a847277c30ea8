import { strFromU8, strToU8 } from "fflate";
import type { Limits, Request, Task } from "../engine/protocol";

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

/** A program, and all else that decides what it prints. */
export interface Project {
  program: NamedFile;
  /** Files that the program or the mailbox may name. */
  others: NamedFile[];
  mailbox?: NamedFile;
  arguments: string;
  options: Record<string, string>;
  seed: number;
}

export function newProject(program: NamedFile, rest: Partial<Project> = {}): Project {
  return { program, others: [], arguments: "", options: {}, seed: 1, ...rest };
}

export function textFile(name: string, text: string): NamedFile {
  return { name, bytes: strToU8(text) };
}

export const isText = ({ name }: NamedFile): boolean => /\.l$/i.test(name);
export const stemOf = ({ name }: NamedFile): string => name.replace(/\.[^.]*$/, "") || "program";

export function requestFor(task: Task, project: Project, limits: Limits): [Request, Map<string, Uint8Array>] {
  const { program, others, mailbox, options, seed } = project;
  const files = new Map([...others, program].map(({ name, bytes }) => [name, bytes]));
  // A model may be fed to a program of its own name.
  const mailboxName = mailbox && (files.has(mailbox.name) ? `mailbox ${mailbox.name}` : mailbox.name);
  if (mailbox && mailboxName) files.set(mailboxName, mailbox.bytes);
  const words = [...project.arguments.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
  return [{ task, program: program.name, mailbox: mailboxName, arguments: words, options, seed, limits }, files];
}

/** JSON, in which each byte of a file is one character. */
export function serialise(project: Project): string {
  return JSON.stringify({ version: 1, ...project }, (_, value) =>
    value instanceof Uint8Array ? strFromU8(value, true) : (value as unknown),
  );
}

/** Anyone can write a link, so nothing in it is trusted. Throws if it is no project. */
export function deserialise(json: string): Project {
  const text = (value: unknown): string => {
    if (typeof value !== "string") throw new TypeError("a text is missing");
    return value;
  };
  const file = ({ name, bytes }: Record<string, unknown>): NamedFile => ({
    name: text(name).replace(/^.*\//s, "").replace(/\p{Surrogate}/gu, "?") || "program.l",
    bytes: strToU8(text(bytes), true),
  });
  const given = JSON.parse(json);
  if (given.version !== 1 || !Number.isSafeInteger(given.seed) || given.seed < 0) throw new TypeError("no project");
  return {
    program: file(given.program),
    others: [...given.others].map(file),
    mailbox: given.mailbox ? file(given.mailbox) : undefined,
    arguments: text(given.arguments),
    options: Object.fromEntries(Object.entries(given.options).map(([name, value]) => [name, text(value)])),
    seed: given.seed,
  };
}
