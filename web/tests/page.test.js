// The page that -o NAME.html writes, opened from the disk. Its parts come from a small library made here.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, before, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { countColours, launch, openTab, stopClock } from "./browser.js";

const folder = mkdtempSync(join(tmpdir(), "lrun-page-"));
const upright = "1 0 0 0 1 0 0 0 1";
const at = (x, colour, name, matrix = upright) => `1 ${colour} ${x} 0 0 ${matrix} ${name}`;
const square = (colour, z) => `4 ${colour} -10 0 ${z} 10 0 ${z} 10 24 ${z} -10 24 ${z}`;
let browser;

function write(name, ...lines) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), `${lines.join("\n")}\n`);
}

function pageOf(name, ...words) {
  execFileSync(process.env.LRUN, [...words, "--library", "library", "-o", name], { cwd: folder, stdio: "pipe" });
  return name;
}

/** A page that holds the LDraw lines just as they are, as the playground hands them to the viewer. */
function pageHolding(...lines) {
  write("both.l", "print <3005>; print <3024>");
  const html = readFileSync(join(folder, pageOf("raw.html", "both.l")), "utf8");
  const model = `"model":${JSON.stringify(lines.join("\n"))}`;
  write("raw.html", html.replace(/"model":"(\\.|[^"\\])*"/, () => model));
  return "raw.html";
}

async function open(context, name, options) {
  const tab = await openTab(browser, pathToFileURL(join(folder, name)).href, options);
  context.after(() => tab.page.close());
  await tab.page.waitForSelector("canvas[data-parts]");
  return tab;
}

const showing = (page, count) => page.waitForSelector(`canvas[data-parts="${count}"]`);
const drawCalls = async (page) => Number(await page.locator("canvas").getAttribute("data-draw-calls"));

async function savePicture(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByLabel("Save picture").click()]);
  return readFileSync(await download.path());
}

async function rows(page) {
  await page.getByRole("button", { name: "Parts", exact: true }).click();
  return (await page.locator("aside button").allInnerTexts()).map((row) => row.replace(/\s+/g, " "));
}

before(async () => {
  write("library/p/wall.dat", "0 Wall", square(16, -10), "2 24 -10 0 -10 10 0 -10");
  write("library/p/stud.dat", "0 Stud", ...Array(60).fill("3 16 0 0 0 1 0 0 0 -4 0"));
  const top = "4 16 -10 0 -10 10 0 -10 10 0 10 -10 0 10";
  write("library/parts/3005.dat", "0 Brick  1 x  1", at(0, 16, "wall.dat"), top);
  write("library/parts/3024.dat", "0 Plate  1 x  1", top, at(0, 16, "stud.dat"));
  browser = await launch();
});

after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

test("it draws colours, steps and boxes, lists and names parts, and asks for nothing", async (context) => {
  write(
    "steps.l",
    "print <3005> in 4; print <3005> in 4; step()",
    "print <3005> in rgb(0, 200, 0); step()",
    "print <3005> in 33; print <3001> in 15",
  );
  const { page, requested, errors } = await open(context, pageOf("steps.html", "steps.l"));
  const whole = await countColours(page, await savePicture(page));
  assert(whole.red > 300 && whole.green > 150 && whole.blue > 150, JSON.stringify(whole));
  assert.match(await page.locator("header").innerText(), /5 parts · 3 steps · 1 not in the library, shown as a box/);
  assert.match(await page.locator("footer").innerText(), /LDraw Parts Library/);

  await page.getByRole("slider", { name: "Step" }).press("Home");
  await showing(page, 2);
  const first = await countColours(page, await savePicture(page));
  assert.deepEqual([first.red > 300, first.green, first.blue], [true, 0, 0]);
  assert(whole.seeThrough > first.seeThrough + whole.blue * 0.8, "the blue brick is see-through");
  await page.getByLabel("Play the steps").click();
  await showing(page, 5);

  assert.deepEqual(await rows(page), [
    "Brick 1 x 1 3005 · Red 2×",
    "Brick 1 x 1 3005 · #00C800 1×",
    "Brick 1 x 1 3005 · Trans Dark Blue 1×",
    "Not in the parts library 3001 · White 1×",
  ]);
  assert.deepEqual([requested.filter((url) => !url.startsWith("blob:")), errors], [[page.url()], []]);
});

test("mouse, touch and keys move the camera and pick a part, and at rest nothing is drawn", async (context) => {
  write("one.l", "print <3005> in 4");
  const phone = { viewport: { width: 320, height: 420 }, hasTouch: true };
  const { page } = await open(context, pageOf("one.html", "one.l"), phone);
  const canvas = page.locator("canvas");
  const picked = page.locator(".picked");
  const start = await savePicture(page);
  const touch = await page.context().newCDPSession(page);
  const swipe = async (from, to) => {
    for (const [type, xs] of [["touchStart", from], ["touchMove", to], ["touchEnd", []]]) {
      await touch.send("Input.dispatchTouchEvent", { type, touchPoints: xs.map((x, id) => ({ x, y: 200, id })) });
    }
  };
  const moves = {
    drag: () => canvas.dragTo(canvas, { targetPosition: { x: 100, y: 100 } }),
    wheel: () => canvas.dispatchEvent("wheel", { deltaY: 300, clientX: 160, clientY: 200 }),
    swipe: () => swipe([160], [220]),
    pinch: () => swipe([100, 220], [140, 180]),
    arrow: () => canvas.press("ArrowLeft"),
    minus: () => canvas.press("-"),
  };
  for (const [name, move] of Object.entries(moves)) {
    await move();
    assert(!start.equals(await savePicture(page)), name);
    assert.equal(await picked.textContent(), "", name);
    await canvas.press("Home");
  }
  assert(start.equals(await savePicture(page)));

  for (const pick of [() => canvas.tap(), () => canvas.press("Enter")]) {
    await pick();
    assert.equal(await picked.textContent(), "Brick 1 x 13005 · Red");
    await canvas.click({ position: { x: 3, y: 200 } });
    assert.equal(await picked.textContent(), "");
  }
  const idle = await canvas.evaluate(async ({ dataset }) => {
    const nextFrame = () => new Promise(requestAnimationFrame);
    await nextFrame();
    delete dataset.parts;
    for (let i = 0; i < 5; i++) await nextFrame();
    return { hasDrawn: "parts" in dataset, width: document.documentElement.scrollWidth };
  });
  assert.deepEqual(idle, { hasDrawn: false, width: 320 });
});

test("frames replace each other, and play in a loop", async (context) => {
  write("film.l", "for n in [3, 1, 2] { for i in n { print <3005> }; frame() }");
  const { page } = await open(context, pageOf("film.html", "film.l"));
  await showing(page, 2);
  const slider = page.getByRole("slider");
  await slider.press("ArrowLeft");
  await showing(page, 1);
  assert.equal(await page.locator(".caption:visible").innerText(), "Frame 2 of 3");
  await page.getByLabel("Play the frames").click();
  await showing(page, 3);
});

/** Plays a page's frames, and gives the one that is shown after each of those waits. */
async function framesAfter(context, name, waits) {
  const { page } = await open(context, name);
  await stopClock(page);
  await page.getByLabel("Play the frames").click();
  const shown = [];
  for (const milliseconds of waits) {
    await page.clock.runFor(milliseconds);
    shown.push(await page.getByRole("slider", { name: "Frame" }).evaluate((slider) => slider.valueAsNumber));
  }
  return shown;
}

test("a frame lasts as long as it says, or else an eighth of a second", async (context) => {
  write("timed.l", "print <3005>; frame(2); print <3005>; frame(); frame(0.5); print <3005>");
  const waits = [1990, 20, 105, 20, 480, 20, 105, 20];
  assert.deepEqual(await framesAfter(context, pageOf("timed.html", "timed.l"), waits), [1, 2, 2, 3, 3, 4, 4, 1]);
});

test("frames that are too short to draw do not slow the animation down", async (context) => {
  write("quick.l", "for i in 500 { print <3005>; frame(0.001) }; frame(1); frame(1)");
  const { page } = await open(context, pageOf("quick.html", "quick.l"));
  await stopClock(page);
  await page.getByLabel("Play the frames").click();
  // The one timer that is waiting comes late, and no other.
  await page.clock.fastForward(700);
  await page.getByText("Frame 501 of 502").waitFor();
  await page.clock.runFor(850);
  await page.getByText("Frame 502 of 502").waitFor();
});

test("a frame whose time is nonsense lasts as long as one without", async (context) => {
  const lines = ["", "0", "-1", "soon", "1e9"].flatMap((time) => [at(0, 4, "3005.dat"), `0 !LLANG FRAME ${time}`]);
  const waits = [60, 125, 125, 125, 125, 125];
  assert.deepEqual(await framesAfter(context, pageHolding(...lines), waits), [1, 2, 3, 4, 5, 1]);
});

test("it honours what real models hold", async (context) => {
  const name = pageHolding(
    "0 FILE main.ldr",
    at(0, 4, "Mirrored Sub.ldr", "-1 0 0 0 1 0 0 0 1"),
    at(40, 1, "custom.dat"),
    "0 !LEOCAD PIECE HIDDEN",
    at(60, 14, "3005.dat"),
    `0 MLCAD HIDE ${at(60, 14, "3005.dat")}`,
    "0 BUFEXCHG A STORE",
    at(60, 14, "3005.dat"),
    "0 BUFEXCHG A RETRIEVE",
    "1 14 not a line",
    "0 FILE mirrored sub.ldr",
    at(0, 16, "3005.DAT"),
    "0 !COLOUR Own_Grey CODE 600 VALUE #777777 EDGE #000000",
    at(20, 600, "3005.dat"),
    at(0, 16, "mirrored sub.ldr"),
    "0 FILE custom.dat",
    "0 Striped wall",
    "0 BFC CERTIFY CW",
    "0 BFC INVERTNEXT",
    at(0, 16, "wall.dat"),
    "3 0x200FF00 -10 0 -11 10 0 -11 10 24 -11",
    "5 24 -10 0 -11 10 24 -11 10 0 -11 -10 24 -11",
  );
  const { page, errors } = await open(context, name);
  const colours = await countColours(page, await savePicture(page));
  assert(colours.red > 1000 && colours.green > 500 && colours.blue > 500, JSON.stringify(colours));
  assert.deepEqual(await rows(page), [
    "Brick 1 x 1 3005 · Red 1×",
    "Brick 1 x 1 3005 · Own Grey 1×",
    "Striped wall custom · Blue 1×",
  ]);
  assert.deepEqual(errors, []);
});

test("submodels that multiply without end get a message", async (context) => {
  const level = (n) => [`0 FILE ${n}.ldr`, at(0, 16, `${n + 1}.ldr`), at(0, 16, `${n + 1}.ldr`)];
  const name = pageHolding(...Array.from({ length: 60 }, (_, n) => level(n)).flat(), "0 FILE 60.ldr");
  const { page } = await openTab(browser, pathToFileURL(join(folder, name)).href);
  context.after(() => page.close());
  await page.getByText("This model is too large to show").waitFor();
});

test("100,000 parts open, in no more draw calls than two", async (context) => {
  const plate = "print at i % 400 * 20, 0, floor(i / 400) * 20, <3024> in rgb(255, i % 99, 0)";
  write("many.l", `for i in args()[0] { ${plate} }`, "print at 0, -24, 0, <3005>");
  const few = await open(context, pageOf("few.html", "many.l", "1"));
  const many = await open(context, pageOf("many.html", "many.l", "99999"), { viewport: { width: 320, height: 300 } });
  await showing(many.page, 100_000);
  assert.equal(await drawCalls(few.page), 4);
  assert((await drawCalls(many.page)) <= 4);
  assert.match(await many.page.locator("header").innerText(), /100,000 parts · .*drawn with less detail/);
  assert((await countColours(many.page, await many.page.screenshot())).red > 2000);
});

test("names stay text", async (context) => {
  const markup = "</script><img src=x onerror=alert(1)><!--<script>{{data}}$&";
  const title = "<b onclick=x>\"'&amp; #?%41";
  write(
    "named.mpd",
    "0 FILE main.ldr",
    `0 !COLOUR <i>Mint</i> CODE 600 VALUE #00FF00 EDGE #000000`,
    at(0, 600, `${markup}.dat`),
    `0 FILE ${markup}.dat`,
    `0 ${markup}`,
    square(16, 0),
  );
  write("copy.l", "print input");
  const { page, errors } = await open(context, pageOf(`${title}.html`, "copy.l", "-i", "named.mpd"));
  assert.deepEqual([await page.title(), await page.locator("h1").innerText()], [title, title]);
  assert.deepEqual(await rows(page), [`${markup} ${markup} · <i>Mint</i> 1×`]);
  assert.deepEqual([await page.locator("img, b, i").count(), errors], [0, []]);
});

test("under --watch it follows each save, and keeps its camera", async (context) => {
  const name = "a #1 100%.html";
  write("watched.l", "print <3005> in 4");
  const lrun = spawn(process.env.LRUN, ["watched.l", "--library", "library", "--watch", "-o", name], { cwd: folder });
  context.after(() => lrun.kill());
  const isRunning = () => lrun.exitCode === null && lrun.signalCode === null;
  while (isRunning() && !existsSync(join(folder, `${name}.watch.js`))) await sleep(20);
  const { page, requested } = await open(context, name);
  const fitted = await savePicture(page);
  for (const key of ["ArrowLeft", "-"]) await page.locator("canvas").press(key);
  const turned = await savePicture(page);
  assert(!turned.equals(fitted));

  write("watched.l", "print <3005> in 1; print <3024> in 1");
  await showing(page, 2);
  assert((await countColours(page, await savePicture(page))).blue > 300);
  assert.doesNotMatch(await page.locator("header").innerText(), /not in the library/);
  write("watched.l", "print <3005> in 4");
  await showing(page, 1);
  assert(turned.equals(await savePicture(page)));

  await page.getByText("Following saves").waitFor();
  assert(lrun.kill("SIGINT"));
  assert.deepEqual(await once(lrun, "exit"), [130, null]);
  await page.getByText("Following saves").waitFor({ state: "hidden" });
  assert.deepEqual(requested.filter((url) => !/^(file|blob):/.test(url)), []);
});
