// The files that web/build_playground.js puts beside the page.
import { Library, firstOf, zipParts } from "../viewer";
import { type NamedFile, type Project, newProject } from "./project/project";

export interface Example {
  file: string;
  title: string;
  about: string;
  picture?: string;
  mailbox?: string;
  /** The examples that it names as submodels. */
  others?: string[];
}

export const urlOf = (path: string): string => new URL(path, document.baseURI).href;

async function fetched(path: string): Promise<Response> {
  const response = await fetch(urlOf(path));
  if (!response.ok) throw new Error(`${path} could not be fetched: ${response.status} ${response.statusText}`);
  return response;
}

const bytesOf = async (path: string) => new Uint8Array(await (await fetched(path)).arrayBuffer());

/** Each zip is fetched only when a part is in none before it. */
export const library = new Library(
  firstOf(...["first", "gallery", "starter"].map((name) => zipParts(() => bytesOf(`parts/${name}.zip`)))),
);

export async function examples(): Promise<Example[]> {
  return (await (await fetched("examples/index.json")).json()) as Example[];
}

/** False too if that cannot be found out. */
export async function isExample({ name, bytes }: NamedFile): Promise<boolean> {
  try {
    const original = (await examples()).some(({ file }) => file === name) && (await bytesOf(`examples/${name}`));
    return original && original.length === bytes.length && original.every((byte, index) => byte === bytes[index]);
  } catch {
    return false;
  }
}

export async function exampleProject(chosen: Omit<Example, "title" | "about">): Promise<Project> {
  const { file, mailbox, others = [] } = chosen;
  const example = async (name: string): Promise<NamedFile> => ({ name, bytes: await bytesOf(`examples/${name}`) });
  return newProject(await example(file), {
    others: await Promise.all(others.map(example)),
    mailbox: mailbox ? await example(mailbox) : undefined,
  });
}
