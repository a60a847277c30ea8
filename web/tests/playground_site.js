// What the playground's tests share: build/playground, served below a folder as on GitHub Pages, and tabs on it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { deflateRawSync } from "node:zlib";
import { launch } from "./browser.js";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const folder = join(root, "build/playground");
const types = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
};

/** The native lrun's output, with the seed and the library that the playground has. */
export function native(words, input, library = join(folder, "parts/starter.zip")) {
  const all = [...words, "--library", library];
  return execFileSync(process.env.LRUN, all, { cwd: root, input, encoding: "utf8", maxBuffer: 2 ** 28, stdio: "pipe" });
}

/** The end of a link to a program. Links that people have sent must keep opening, so this is written out here. */
export function fragmentFor(text, rest = {}, name = "test.l") {
  const program = { name, bytes: Buffer.from(text).toString("latin1") };
  const project = { version: 1, program, others: [], arguments: "", options: {}, seed: 1, ...rest };
  return `#project=${deflateRawSync(JSON.stringify(project)).toString("base64url")}`;
}

class Tab {
  constructor(page, errors = []) {
    this.page = page;
    this.errors = errors;
    page.setDefaultTimeout(120_000);
    page.on("pageerror", (error) => this.errors.push(error.message));
  }

  settle = () => this.page.waitForSelector("body[data-state=idle]", { state: "attached" });
  text = (selector) => this.page.locator(selector).first().innerText();
  messages = () => this.text("[aria-label=Messages]");
  button = (name) => this.page.getByRole("button", { name, exact: true });
  /** How many parts a pane has marked. */
  marked = async (pane, mark) => Number(await this.page.locator(`.${pane} .stage`).getAttribute(`data-${mark}`));
  drawn = (pane, parts) => this.page.waitForSelector(`.${pane} canvas[data-parts="${parts}"]`);

  async visit(url) {
    await this.page.goto(url);
    await this.settle();
    return this;
  }

  async reload() {
    await this.page.reload();
    await this.settle();
  }

  async press(name) {
    await this.button(name).click();
    await this.settle();
  }

  /** Playwright's fill() selects behind CodeMirror's back, which sometimes undoes that. */
  async replaceText(text) {
    await this.page.locator(".cm-content").press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
  }

  async type(text) {
    await this.replaceText(text);
    await this.settle();
  }

  async download(label) {
    await this.button("Download").click();
    const row = this.page.locator("[popover] button", { hasText: label }).first();
    const refusal = this.page.getByText("There is nothing to download").waitFor();
    const [download] = await Promise.all([Promise.race([this.page.waitForEvent("download"), refusal]), row.click()]);
    assert(download, `${label} of ${await this.text(".program .detail")}: ${await this.messages()}`);
    return readFileSync(await download.path());
  }

  model = async () => String(await this.download("The model"));

  /** `files` maps names to contents. */
  async drop(files, purpose) {
    const given = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("base64")]);
    const dataTransfer = await this.page.evaluateHandle((list) => {
      const transfer = new DataTransfer();
      for (const [name, base64] of list) {
        const text = atob(base64);
        transfer.items.add(new File([new Uint8Array(text.length).map((_, index) => text.charCodeAt(index))], name));
      }
      return transfer;
    }, given);
    await this.page.dispatchEvent("body", "dragenter", { dataTransfer });
    await this.page.locator(`[data-purpose=${purpose}]`).waitFor();
    await this.page.dispatchEvent(`[data-purpose=${purpose}]`, "drop", { dataTransfer });
    await this.page.locator(".pane").getByText(given[0][0], { exact: true }).first().waitFor();
    await this.settle();
  }
}

export class Site {
  /** The paths that have been asked for. */
  served = [];
  hasJspi = true;

  async start() {
    assert(existsSync(folder), "build the site with tools/playground --build-only");
    this.server = createServer((request, response) => this.answer(request, response)).listen(0, "127.0.0.1");
    await once(this.server, "listening");
    this.url = `http://127.0.0.1:${this.server.address().port}/lrun/`;
    this.browser = await launch();
  }

  async stop() {
    await this.browser?.close();
    this.server?.close();
  }

  answer(request, response) {
    const path = new URL(request.url, this.url).pathname.replace("/lrun/", "") || "index.html";
    if (!existsSync(join(folder, path))) return response.writeHead(404).end();
    this.served.push(path);
    response.setHeader("Content-Type", types[extname(path)] ?? `application/${extname(path).slice(1)}`);
    if (!this.hasJspi && path.includes("/worker")) response.write("delete WebAssembly.Suspending;");
    response.end(readFileSync(join(folder, path)));
  }

  /**
   * A tab in a browser with nothing stored, which is closed when the test ends. Drawing by software is slow, so it has
   * WebGL only if it `draws`. `prepare` is given its page before the playground is.
   */
  async open(test, fragment, { draws = false, prepare, ...options } = {}) {
    const context = await this.browser.newContext({ viewport: { width: 800, height: 520 }, ...options });
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    if (!draws) await context.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
    const tab = new Tab(await context.newPage());
    test.after(async () => {
      await context.close();
      assert.deepEqual(tab.errors, []);
    });
    await prepare?.(tab.page);
    return tab.visit(this.url + fragment);
  }

  /** A second tab in the same browser. */
  async openBeside(first, fragment = "") {
    return new Tab(await first.page.context().newPage(), first.errors).visit(this.url + fragment);
  }
}
