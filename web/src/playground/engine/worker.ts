// Holds lrun.wasm, and gives it its imports. The other side is src/wasm/main.cpp.
import { type Answer, type Progress, type Reply, type ToWorker, failed } from "./protocol";
import { enter, isOverflow, nextStack } from "./stacks";

interface Exports {
  memory: WebAssembly.Memory;
  _initialize(): void;
  answer(): void;
  run_task(task: number): void;
}

const mostMemoryKept = 256 * 2 ** 20;
const notImplemented = 52;
const progressMilliseconds = 500;

let lrun: Exports;
let asked: ToWorker;
let answer: Answer;
let opened: Uint8Array | undefined;
let library: Uint8Array | undefined;
let hasOverflowed = false;
let nextProgressTime = 0;

/** Addresses come as signed numbers. */
const bytesAt = (address: number, size?: number) => new Uint8Array(lrun.memory.buffer, address >>> 0, size);
const textAt = (address: number, size: number) => new TextDecoder().decode(bytesAt(address, size));

/** lrun cannot wait for a promise in every browser, but a worker may block. */
function fetchNow(url: string): Uint8Array | undefined {
  const request = new XMLHttpRequest();
  request.open("GET", url, false);
  request.responseType = "arraybuffer";
  try {
    request.send();
  } catch {
    return undefined;
  }
  return request.status === 200 ? new Uint8Array(request.response as ArrayBuffer) : undefined;
}

const tell = (work: string) => postMessage({ work } satisfies Progress);

function fetchLibrary(): Uint8Array | undefined {
  tell("fetching the parts library");
  return fetchNow(asked.libraryUrl);
}

function file(name: string): Uint8Array | undefined {
  if (name === "/request.json") return new TextEncoder().encode(JSON.stringify(asked.request));
  return name === "/library.zip" ? (library ??= fetchLibrary()) : asked.files.get(name);
}

const imports = {
  open_file: (name: number, size: number) => (opened = file(textAt(name, size)))?.length ?? -1,
  copy_file: (destination: number) => bytesAt(destination).set(opened ?? []),
  reply(json: number, jsonSize: number, output: number, outputSize: number) {
    answer = { ...(JSON.parse(textAt(json, jsonSize)) as Answer), output: bytesAt(output, outputSize).slice() };
  },
  progress(work: number, size: number) {
    if (performance.now() < nextProgressTime) return;
    nextProgressTime = performance.now() + progressMilliseconds;
    tell(textAt(work, size));
  },
  out_of_memory() {
    throw new Error("this browser has no more memory to give");
  },
  next_stack: nextStack(
    () => lrun.run_task,
    () => (hasOverflowed = true),
  ),
};

/** The C library imports a system. lrun has no use for it. */
const system = new Proxy({}, { get: () => () => notImplemented });

async function start(module: WebAssembly.Module): Promise<Exports> {
  const all = { lrun: imports, env: system, wasi_snapshot_preview1: system };
  const exports = (await WebAssembly.instantiate(module, all)).exports as unknown as Exports;
  exports._initialize();
  return exports;
}

async function reply(): Promise<Reply> {
  try {
    lrun ??= await start(asked.module);
    await enter(lrun.answer);
    return { answer, isSpent: hasOverflowed || lrun.memory.buffer.byteLength > mostMemoryKept };
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    const isDeep = hasOverflowed || (isOverflow(error) && /stack|recursion/.test(cause));
    const message = isDeep ? "this goes deeper than this browser's stack can hold" : `lrun had to stop: ${cause}`;
    return { answer: failed(message), isSpent: true };
  }
}

addEventListener("message", async ({ data }: MessageEvent<ToWorker>) => {
  asked = data;
  const done = await reply();
  postMessage(done, { transfer: [done.answer.output.buffer] });
});
