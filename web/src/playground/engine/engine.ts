import { type Answer, type Progress, type Reply, type Request, type ToWorker, failed } from "./protocol";

/** What a request is rejected with when it is stopped. */
export class Stopped extends Error {}

export type OnProgress = (work: string) => void;

/** lrun, in a worker. It takes one request at a time. */
export class Engine {
  private module?: Promise<WebAssembly.Module>;
  private worker?: Worker;
  private reject?: (reason: Stopped) => void;

  constructor(
    private readonly wasmUrl: string,
    private readonly libraryUrl: string,
  ) {}

  /** It is rejected only by stop(). */
  async ask(request: Request, files = new Map<string, Uint8Array>(), onProgress?: OnProgress): Promise<Answer> {
    const stopped = new Promise<never>((_, reject) => (this.reject = reject));
    try {
      const module = await Promise.race([this.compiled(), stopped]);
      const message = { module, libraryUrl: this.libraryUrl, request: { ...request, files: [...files.keys()] }, files };
      return await Promise.race([this.send(message, onProgress), stopped]);
    } catch (error) {
      this.endWorker();
      if (error instanceof Stopped) throw error;
      this.module = undefined;
      const help = "it needs a connection, and Chrome 112, Firefox 121, Safari 18.2 or later";
      return failed(`lrun could not start: ${error instanceof Error ? error.message : String(error)}`, help);
    } finally {
      this.reject = undefined;
    }
  }

  /** Without shared memory nothing can reach a busy worker, so it is ended. That always works. */
  stop(): void {
    this.reject?.(new Stopped());
  }

  private compiled(): Promise<WebAssembly.Module> {
    return (this.module ??= WebAssembly.compileStreaming(fetch(this.wasmUrl)));
  }

  private send(message: ToWorker, onProgress?: OnProgress): Promise<Answer> {
    const worker = (this.worker ??= new Worker(new URL("./worker.ts", import.meta.url)));
    return new Promise((resolve, reject) => {
      worker.onerror = (event) => reject(new Error(event.message || "its worker did not load"));
      worker.onmessage = ({ data }: MessageEvent<Progress | Reply>) => {
        if ("work" in data) return worker === this.worker && onProgress?.(data.work);
        if (data.isSpent) this.endWorker();
        resolve(data.answer);
      };
      worker.postMessage(message);
    });
  }

  private endWorker(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }
}
