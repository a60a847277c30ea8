// The playground's flows, as a user goes through them.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { gzipSync } from "node:zlib";
import { countColours, stopClock } from "./browser.js";
import { Site, folder, fragmentFor, native, root } from "./playground_site.js";

const site = new Site();
before(() => site.start());
after(() => site.stop());

const example = (name) => readFileSync(join(root, "examples", name));
const partsIn = (model) => model.match(/^1 /gm).length;
const coloursIn = async (tab, pane) => countColours(tab.page, await tab.page.locator(`.${pane} canvas`).screenshot());

test("it opens on the pirate ship beside its race car, after at most 3 MB", async (t) => {
  site.served.length = 0;
  const tab = await site.open(t, "", { draws: true });
  await tab.drawn("output", partsIn(native(["examples/pirate-ship.ldr"])));
  await tab.page.waitForSelector(".program canvas[data-parts]");
  const bytes = site.served.reduce((sum, path) => sum + gzipSync(readFileSync(join(folder, path))).length, 0);
  t.diagnostic(`${bytes} bytes, gzipped`);
  assert.ok(bytes <= 3_000_000, `${bytes} bytes in ${site.served}`);
  assert.ok(Number(await tab.page.getAttribute(".program canvas", "data-parts")) > 1000);
  assert.ok((await coloursIn(tab, "output")).red > 1000);
  assert.doesNotMatch(await tab.text(".output .detail"), /boxes/);
});

test("it runs as you type, puts a mistake at its place, and keeps the last good model", async (t) => {
  const tab = await site.open(t, fragmentFor("print <3001> in 4"), { draws: true });
  await tab.type("print <3001> in 1 # blue\nprint <3003> in 1");
  await tab.drawn("output", 2);
  assert.equal(await tab.text(".code-keyword"), "print");
  assert.equal(await tab.text(".code-comment"), "# blue");
  await tab.type('print <3005>\nx = "😀" lenn([1])');
  assert.match(await tab.messages(), /did you mean "len".*line 2/s);
  assert.equal(await tab.text(".cm-lintRange-error"), "lenn");
  assert.equal(await tab.text(".output .badge"), "Last good model");
  const { red, blue } = await coloursIn(tab, "output");
  assert.ok(blue > 1000 && red === 0, `${red} red, ${blue} blue`);
  // No more of the library is fetched than these parts need.
  assert.ok(!site.served.includes("parts/starter.zip"));
});

test("built-ins are completed, and Tab does not trap the keyboard", async (t) => {
  const { page, text } = await site.open(t, fragmentFor(""));
  await page.locator(".cm-content").pressSequentially("print sli");
  assert.equal(await text(".cm-tooltip-autocomplete li"), "slice(x, from, to)");
  // CodeMirror ignores the key for a moment after the list has opened.
  await page.waitForTimeout(200);
  await page.keyboard.press("Tab");
  assert.equal(await text(".cm-content"), "print slice");
  await page.keyboard.press("Tab");
  assert.equal(await page.locator(".cm-content:focus").count(), 0);
});

const optioned = `n = option("n", 2, 1, 9)
colour = option("colour", "red", ["red", "blue"])
debug([n, colour, option("tall", false), args()])`;

test("options are controls, a link holds them, and a reload loses no typing", async (t) => {
  const tab = await site.open(t, fragmentFor(optioned));
  await tab.page.getByRole("slider", { name: "n" }).press("End");
  await tab.page.getByRole("combobox", { name: "colour" }).selectOption("blue");
  await tab.page.getByRole("checkbox", { name: "tall" }).check();
  await tab.page.getByLabel("Arguments").fill('a "b c"');
  await tab.settle();
  const result = await tab.messages();
  assert.match(result, /9, "blue", true, ."a", "b c"/);

  await tab.button("Copy link").click();
  await tab.page.getByText("The link is copied.").waitFor();
  const link = new URL(await tab.page.evaluate(() => navigator.clipboard.readText()));
  const other = await site.open(t, link.hash);
  assert.equal(await other.messages(), result);
  assert.equal(await other.page.getByRole("slider", { name: "n" }).inputValue(), "9");

  // A value that the new text no longer allows is forgotten, and the others stay.
  await other.replaceText(optioned.replace("1, 9", "1, 5"));
  await other.page.reload();
  await other.settle();
  assert.match(await other.messages(), /2, "blue", true/);

  await other.page.goto(site.url + fragmentFor("debug(0)"));
  await other.button("Gallery").click();
  await other.page.locator(".programs").getByText("test.l", { exact: true }).click();
  await other.page.locator(".cm-content").getByText("1, 5").waitFor();
});

test("dropped files run, or go into the mailbox", async (t) => {
  const scratch = mkdtempSync(join(tmpdir(), "lrun-playground-"));
  t.after(() => rmSync(scratch, { recursive: true }));
  native(["build", "examples/tower.l", "-o", join(scratch, "tower.io")]);
  const tab = await site.open(t, fragmentFor(""));
  await tab.drop({ "tower.io": readFileSync(join(scratch, "tower.io")) }, "program");
  assert.equal(await tab.model(), native([join(scratch, "tower.io")]));

  const main = 'import "more.l"\ndebug(len(input) + extra())';
  await tab.drop({ "main.l": main, "more.l": "def extra() { return 0 }" }, "program");
  await tab.drop({ "two.ldr": native(["-"], "print <3001> <3002>") }, "mailbox");
  assert.match(await tab.messages(), /\b2$/);

  // A picture is no program, wherever it is dropped.
  await tab.drop({ "mosaic.l": example("mosaic.l") }, "program");
  await tab.drop({ "tower.png": readFileSync(join(root, "docs/images/tower.png")) }, "program");
  assert.ok((await tab.model()) === native(["examples/mosaic.l", "--input", "docs/images/tower.png"]));

  // Its colours are converted as the command converts them. This chunk, after the header, says Display P3.
  const png = readFileSync(join(root, "docs/images/sunset.png"));
  const chunk = Buffer.from("00000004634943500c0d00016e03e3ef", "hex");
  const wide = Buffer.concat([png.subarray(0, 33), chunk, png.subarray(33)]);
  await tab.drop({ "wide.png": wide }, "mailbox");
  assert.ok((await tab.model()) === native(["examples/mosaic.l", "--input", "-"], wide));

  // A BMP of one red pixel, chosen with Open.
  const header = "424d3a0000000000000036000000" + "280000000100000001000000" + "01001800".padEnd(56, "0");
  const scan = join(scratch, "scan.BMP");
  writeFileSync(scan, Buffer.from(`${header}0000ff00`, "hex"));
  const [chooser] = await Promise.all([tab.page.waitForEvent("filechooser"), tab.button("Open").click()]);
  await chooser.setFiles(scan);
  await tab.button("Mailbox").getByText("scan.BMP").waitFor();
  await tab.settle();
  assert.ok((await tab.model()) === native(["examples/mosaic.l", "--input", scan]));

  await tab.drop({ "junk.io": "PK\x03\x04 and no more" }, "program");
  assert.match(await tab.messages(), /^error.*(archive|save)/s);
});

test("bricks are seen as text, and typing there makes a text program", async (t) => {
  const tab = await site.open(t, fragmentFor(example("hello.ldr"), {}, "hello.ldr"));
  await tab.button("Text").click();
  assert.match(await tab.text(".cm-content"), /^print "hello/);
  await tab.type("debug(5)");
  assert.equal(await tab.text(".program .detail"), "hello.l");
  assert.match(await tab.messages(), /5$/);
});

const stairs = `def put(x) {
  print at 80 * x, 0, 0, <3001> in 4
}
for i in 3 {
  put(i)
  done = i + 1
}`;

for (const spelling of ["text", "bricks"]) {
  test(`the debugger steps through a program of ${spelling}`, async (t) => {
    const program = spelling === "text" ? [stairs] : [native(["build", "-"], stairs), {}, "test.ldr"];
    const tab = await site.open(t, fragmentFor(...program), { draws: true, viewport: { width: 800, height: 640 } });
    const lit = async () => (await tab.text(".is-lit")).replace(/#.*/, "").trim();
    const key = async (name) => {
      await tab.page.keyboard.press(name);
      await tab.settle();
      return lit();
    };
    await tab.press("Step");
    assert.equal(await lit(), "def put(x) {");
    await tab.drawn("output", 0);
    assert.equal(await key("F11"), "for i in 3 {");
    assert.equal(await key("F11"), "put(i)");
    assert.match(await key("F11"), /^print at/);
    assert.equal(await key("Shift+F11"), "put(i)");
    assert.equal(await key("F10"), "done = i + 1");
    await tab.drawn("output", 1);
    // A head, a clip, a head, a plus and a digit.
    await tab.page.waitForSelector('.program .stage[data-highlight="5"]');

    await tab.page.locator(".cm-lineNumbers").getByText("2", { exact: true }).click();
    assert.match(await key("F8"), /^print at/);
    const x = tab.page.locator(".variables > div", { has: tab.page.getByText("x", { exact: true }) });
    assert.equal(await x.locator("dd").innerText(), "1");
    await x.locator("img[src^=blob]").waitFor();
    await key("F8");
    await tab.press("Continue");
    await tab.drawn("output", 3);
    assert.equal(await tab.text(".status"), "The program has ended.");

    await tab.page.locator(".output canvas").click();
    assert.match(await tab.text(".picked"), /Brick +2 x +4.*Printed by line 2 · step 1 of put.ldr/s);
    assert.match(await lit(), /^print at/);
    await tab.press("Pause there");
    await tab.drawn("output", 2);
    assert.equal(await x.locator("dd").innerText(), "1");
  });
}

test("inspect's findings are red, and the downloads are the command line's", async (t) => {
  const program = "for x in [0, 20] { print at x, 0, 0, <3001> in 1 }";
  const tab = await site.open(t, fragmentFor(program), { draws: true });
  await tab.press("Inspect");
  assert.match(await tab.text("[aria-label=Findings]"), /overlap/);
  assert.equal(await tab.marked("output", "error"), 2);
  assert.ok((await coloursIn(tab, "output")).red > 1000);
  await tab.type(program.replace("20", "80"));
  assert.equal(await tab.marked("output", "error"), 0);

  const model = await tab.model();
  assert.equal(String(await tab.download("wanted list")), native(["inventory", "-", "--format", "bricklink"], model));
  assert.equal(native(["-"], await tab.download("as bricks")), model);
  assert.match(native(["inventory", "-"], await tab.download("for Studio")), /3001/);
  assert.ok((await countColours(tab.page, await tab.download("picture"))).blue > 1000);
});

/** Presses Inspect, and gives the summary as the command line spells it. */
async function inspect(tab) {
  await tab.press("Inspect");
  const cells = await tab.page.locator("[aria-label=Findings] :is(dt, dd)").evaluateAll((all) =>
    all.map(({ tagName, textContent, previousSibling }) => {
      if (tagName === "DT") return textContent.padEnd(10);
      return `${previousSibling.tagName === "DT" ? "" : " ".repeat(10)}${textContent}\n`;
    }),
  );
  return cells.join("");
}

const finding = (tab, text) => tab.page.locator("[aria-label=Findings] button", { hasText: text });

test("inspect finds an arch in the air, by its shape in the starter library", async (t) => {
  const program = "print at 0, 0, 0, <3010> in 1\nprint at 0, -72, 0, <3659> in 4";
  const tab = await site.open(t, fragmentFor(program));
  assert.match(await inspect(tab), /^Parts +2\n.*Floating +1 part\n/s);
  assert.match(await finding(tab, "floats").innerText(), /^error.*Red Arch 1 x 4.*part 2$/s);
  assert.equal(await tab.marked("output", "error"), 1);
});

test("inspect says that a long free staircase breaks and tips, and where", async (t) => {
  const program = "for n in 34 { print at 40 * n, -24 * n, 0, <3001> in 1 }";
  const tab = await site.open(t, fragmentFor(program), { draws: true });
  const summary = await inspect(tab);
  assert.match(summary, /Strength +breaks: .* \d+% of its grip\nBalance +tips over/);
  assert.equal(summary, native(["inspect", "-"], await tab.model()));
  const weak = finding(tab, "the model breaks");
  assert.match(await weak.innerText(), /^warning.*Blue Brick 2 x 4 \(3001\) at 40, -24, 0\s+it sits on Blue Brick/s);
  assert.doesNotMatch(await tab.text("[aria-label=Findings]"), /\.ldr/);
  await weak.click();
  assert.ok((await tab.marked("output", "highlight")) >= 2);
  await finding(tab, "tips over").click();
  assert.equal(await tab.marked("output", "highlight"), 1);
});

test("inspect judges every part of the house, and says what it leaves out of the race car", async (t) => {
  const tab = await site.open(t, fragmentFor(example("house.l")));
  const summary = await inspect(tab);
  assert.match(summary, /^Parts +\d+\n.*Overlaps +none\nFloating +none\nStrength +holds.*\nBalance +stands\n$/s);
  assert.equal(summary, native(["inspect", "-", "--strict"], await tab.model()));
  assert.equal(await tab.page.locator("[aria-label=Findings] :is(.error, .warning)").count(), 0);

  await tab.press("Inspect");
  await tab.type(String(example("race-car.l")));
  const ofCar = await inspect(tab);
  assert.match(ofCar, /^Left out +4 parts \(58090\)/m);
  assert.equal(ofCar, native(["inspect", "-"], await tab.model()));
});

test("inspect needs no library for regular parts, and names both parts of an overlap", async (t) => {
  site.served.length = 0;
  const program = "print at 0, 0, 0, <3001> in 1\nprint at 20, 0, 0, <3003> in 4";
  const tab = await site.open(t, fragmentFor(program), { draws: true });
  assert.match(await inspect(tab), /Overlaps +1 pair\n/);
  const overlap = finding(tab, "overlaps");
  assert.match(await overlap.innerText(), /Red Brick 2 x 2.*the other is Blue Brick 2 x 4/s);
  await overlap.click();
  assert.equal(await tab.marked("output", "highlight"), 2);
  assert.ok(!site.served.includes("parts/starter.zip"));
});

test("text from a program, a name or a link stays text", async (t) => {
  const markup = "<img src=x onerror=alert(1)>";
  const program = `v = option("${markup.replace(/=/g, "")}", "${markup}", ["${markup}"])\ndebug(v)\nfail(v)`;
  const tab = await site.open(t, fragmentFor(program, { arguments: markup }, `${markup}.l`));
  await tab.press("Step");
  await tab.press("Step");
  for (const place of [".program .detail", ".variables", "select"]) assert.ok((await tab.text(place)).includes(markup));
  await tab.press("Run");
  assert.ok((await tab.messages()).includes(markup));
  assert.equal(await tab.page.locator("img[src=x]").count(), 0);

  await tab.page.goto(site.url + fragmentFor(program).slice(0, -9));
  await tab.page.getByText("This link is damaged").waitFor();
});

test("an animation plays each frame for its time", async (t) => {
  const program = "for seconds in [0.5, 2, 60] { print <3005>; frame(seconds) }";
  const tab = await site.open(t, fragmentFor(program), { draws: true });
  const { page, text, model } = tab;
  assert.equal(await model(), native(["-"], program));
  await stopClock(page);
  await page.getByLabel("Play the frames").click();
  for (const [milliseconds, frame] of [[490, 1], [20, 2], [1980, 2], [20, 3]]) {
    await page.clock.runFor(milliseconds);
    assert.equal(await text(".caption:visible"), `Frame ${frame} of 3`);
  }

  // Frame 3 has most of its minute left, which must not hold up the new program.
  await tab.replaceText("for i in 4 { print <3005>; frame(1) }");
  await page.clock.runFor(400);
  await page.getByText("Frame 4 of 4").waitFor();
  await page.clock.runFor(1100);
  assert.equal(await text(".caption:visible"), "Frame 1 of 4");
});

test("it fits a phone", async (t) => {
  const { page } = await site.open(t, fragmentFor(optioned), { viewport: { width: 340, height: 640 } });
  await page.keyboard.press("F11");
  await page.locator(".variables").waitFor();
  const outside = await page.$$eval("button, input, select", (controls) =>
    controls.filter((it) => it.checkVisibility() && it.getBoundingClientRect().right > 340).map((it) => it.ariaLabel),
  );
  assert.deepEqual(outside, []);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 340);
});
