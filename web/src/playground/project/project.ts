import { strToU8 } from "fflate";
import type { Limits, Request, Task } from "../engine/protocol";

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

/** A program, and all else that decides what it prints. */
export interface Project<File = NamedFile> {
  program: File;
  /** Files that the program or the mailbox may name. */
  others: File[];
  mailbox?: File;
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

export function filesOf<File>({ program, others, mailbox }: Project<File>): File[] {
  return [program, ...others, ...(mailbox ? [mailbox] : [])];
}
