// What the page asks of lrun.wasm, and what it answers. The other side is src/wasm/answer.cpp, and the meaning of most
// fields is told in include/llang.

export interface Limits {
  steps: number;
  parts: number;
  mebibytes: number;
}

export interface PauseAt {
  after?: number;
  depth?: number;
  breakpoints?: number[];
  part?: number;
}

/** The last four run the program too, and work on its last frame. */
export type Task = "vocabulary" | "list" | "run" | "inspect" | "wanted" | "studio" | "instructions";

export interface Request {
  task: Task;
  /** All that it may read. The program and the mailbox are among them. */
  files?: string[];
  program?: string;
  mailbox?: string;
  arguments?: string[];
  options?: Record<string, string>;
  seed?: number;
  limits?: Limits;
  pauseAt?: PauseAt;
  /** Of instructions. */
  title?: string;
  paper?: "a4" | "letter";
}

/** As `lrun check --format json` has it. */
export interface Diagnostic {
  severity: "error" | "warning";
  message: string;
  help?: string | null;
  notes?: string[];
  file?: string | null;
  line?: number | null;
  column?: number | null;
  submodel?: string | null;
  step?: number | null;
  excerpt?: string | null;
  span?: [number, number] | null;
}

export interface Option {
  name: string;
  kind: "integer" | "real" | "boolean" | "text" | "part";
  value: string;
  defaultValue: string;
  least: string;
  most: string;
  choices: string[];
}

export interface Command {
  site: number;
  line: number;
  submodel: string;
  step: number;
}

export interface Listing {
  text: string | null;
  faults: Diagnostic[];
  commands: Command[];
  variables: { name: string; head: string }[];
}

export interface Print {
  site: number;
  end: number;
}

export interface Pause {
  step: number;
  sites: number[];
  values: { variable: number; shown: string }[];
}

export interface Inspection {
  summary: string;
  parts: number;
  findings: { diagnostic: Diagnostic; parts: number[] }[];
  partsAtFault: number[];
}

export interface Vocabulary {
  keywords: string[];
  builtins: { name: string; parameters: string; gives: string }[];
}

export interface Answer {
  /** What the command would exit with. */
  status: number;
  /** The model that was printed, the program's bricks, or a download. */
  output: Uint8Array<ArrayBuffer>;
  diagnostics: Diagnostic[];
  notes: string[];
  notesDropped: number;
  options: Option[];
  prints: Print[];
  pause?: Pause;
  listing?: Listing;
  inspection?: Inspection;
  vocabulary?: Vocabulary;
}

export interface ToWorker {
  module: WebAssembly.Module;
  libraryUrl: string;
  request: Request;
  files: Map<string, Uint8Array>;
}

/** Any number of these come before the reply: "drawing the picture, at row 17 of 900". */
export interface Progress {
  work: string;
}

export interface Reply {
  answer: Answer;
  /** It has leaked or grown, and a new one should take its place. */
  isSpent: boolean;
}

/** For what goes wrong outside lrun. */
export function failed(message: string, help?: string): Answer {
  const diagnostics: Diagnostic[] = [{ severity: "error", message, help }];
  return { status: 1, output: new Uint8Array(), diagnostics, notes: [], notesDropped: 0, options: [], prints: [] };
}
