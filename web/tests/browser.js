// What the browser tests share.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** $CHROMIUM, or else the one in PATH. It draws by software, so keep windows small. */
export function launch() {
  const inPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? inPath.find(existsSync);
  assert(executablePath, "install chromium, or name it in CHROMIUM");
  return chromium.launch({ executablePath, args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"] });
}

/** A new tab, with the lists of what it has `requested` and of the `errors` that it has met. */
export async function openTab(browser, url, options = {}) {
  const page = await browser.newPage({ viewport: { width: 480, height: 400 }, ...options });
  const [requested, errors] = [[], []];
  page.setDefaultTimeout(120_000);
  page.on("request", (request) => requested.push(request.url()));
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.goto(url);
  return { page, requested, errors };
}

/** From now on the page's time passes only by page.clock.runFor(). */
export async function stopClock(page) {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
}

/** How many pixels of a PNG are plainly red, green or blue, and how many are see-through but not wholly so. */
export function countColours(page, png) {
  return page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    const counts = { red: 0, green: 0, blue: 0, seeThrough: 0 };
    for (let i = 0; i < data.length; i += 4) {
      const [red, green, blue, alpha] = data.subarray(i, i + 4);
      if (red > 80 + Math.max(green, blue)) counts.red++;
      if (green > 50 + Math.max(red, blue)) counts.green++;
      if (blue > 50 + Math.max(red, green)) counts.blue++;
      if (alpha > 0 && alpha < 255) counts.seeThrough++;
    }
    return counts;
  }, png.toString("base64"));
}
