// lrun.wasm in the playground: it prints what the native lrun prints, and no program can kill the tab.
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { Site, folder, fragmentFor, native, root } from "./playground_site.js";

const site = new Site();
before(() => site.start());
after(() => site.stop());

/** A library that knows no part, and says so. The playground lays out a program's bricks without fetching one. */
function emptyLibrary(t) {
  const library = mkdtempSync(join(tmpdir(), "lrun-library-"));
  t.after(() => rmSync(library, { recursive: true }));
  for (const name of ["parts", "p"]) mkdirSync(join(library, name));
  for (const name of ["subset.txt", "parts/0.dat"]) writeFileSync(join(library, name), "");
  return library;
}

test("every example prints what the native lrun prints, and has the same bricks or text", async (t) => {
  const examples = JSON.parse(readFileSync(join(folder, "examples/index.json"), "utf8"));
  const programs = readdirSync(join(root, "examples")).filter((file) => /\.(l|ldr)$/.test(file));
  assert.deepEqual(examples.map(({ file }) => file).sort(), programs.sort());
  const tab = await site.open(t, fragmentFor(""));
  const library = emptyLibrary(t);
  for (const { file, title, mailbox } of examples) {
    await tab.button("Gallery").click();
    await tab.page.locator("dialog").getByText(title, { exact: true }).click();
    await tab.page.locator(".program .detail", { hasText: file }).waitFor();
    await tab.settle();
    const path = `examples/${file}`;
    const input = mailbox ? ["--input", join(folder, "examples", mailbox)] : [];
    assert.ok((await tab.model()) === native([path, "--seed", "1", ...input]), `${file}: ${await tab.messages()}`);
    const [label, command] = file.endsWith(".l") ? ["as bricks", "build"] : ["as text", "explain"];
    // The native build is named after its output, which here has no name.
    const unnamed = (text) => text.replace(/^(0 FILE .*\n)?0 An L program\n0 Name: .*/, "");
    const wanted = unnamed(native([command, path], "", library));
    assert.ok(unnamed(String(await tab.download(label))) === wanted, `${file} ${label}`);
  }
});

test("numbers do not depend on the width of a pointer", async (t) => {
  const program = `print pow(7, 300) % 1000003 " " shift(1, 40) " " sin(33) " " random pow(2, 70) " " noise(1.5, 2.5)`;
  const tab = await site.open(t, fragmentFor(program));
  assert.equal(await tab.model(), native(["-", "--seed", "1"], program));
  await tab.type("print [1, 2][4294967296]");
  assert.match(await tab.messages(), /^error.*4294967296/s);
  await tab.type("print len(slice([1, 2, 3], 0, 4294967297))");
  assert.match(await tab.messages(), /^error.*4294967297/s);
});

const sumTo = (n) => `def sum_to(n) {\n  if n == 0 then return 0\n  return n + sum_to(n - 1)\n}\ndebug(sum_to(${n}))`;
const deepBrackets = `debug(${"(".repeat(900)}1${")".repeat(900)})`;

for (const hasJspi of [true, false]) {
  test(`deep recursion ends in lrun's message ${hasJspi ? "with" : "without"} JSPI`, async (t) => {
    site.hasJspi = hasJspi;
    const tab = await site.open(t, fragmentFor(sumTo(500)));
    assert.match(await tab.messages(), /125250/);
    await tab.type(sumTo(90_000));
    assert.match(await tab.messages(), hasJspi ? /4050045000/ : /fill this browser's stack.*line 3/s);
    await tab.type("def f(n) {\n  return 1 + f(n + 1)\n}\nprint f(0)");
    assert.match(await tab.messages(), hasJspi ? /more calls in progress than the limit/ : /fill this browser's stack/);
    await tab.type("run again\nsubmodel again {\n  n = n + 1\n  run again\n  n = n - 1\n}");
    assert.match(await tab.messages(), /calls in progress/);
    await tab.type(deepBrackets);
    assert.match(await tab.messages(), /^(error\s+this is nested more deeply than this browser|.*: 1$)/s);
    await tab.type(sumTo(3));
    assert.match(await tab.messages(), /\b6$/);
    site.hasJspi = true;
  });
}

test("endless loops and too much memory end in lrun's messages", async (t) => {
  const tab = await site.open(t, fragmentFor("while true { n = 1 }"));
  assert.match(await tab.messages(), /has run the limit of 50,000,000 steps.*"Most steps" in the settings/s);
  await tab.type("l = [1]\nwhile true { l = l + l }");
  assert.match(await tab.messages(), /limit of 256 MiB.*"Most memory".*line 2/s);
  await tab.type("while true { print <3001> }");
  assert.match(await tab.messages(), /has printed the limit of 100,000 parts/);
  await tab.type("for i in 1000 { debug(i) }");
  assert.match(await tab.messages(), /and 500 more lines$/);
});

test("Stop ends a run, and so does typing", async (t) => {
  const tab = await site.open(t, fragmentFor("debug(1)"));
  await tab.button("Settings").click();
  await tab.page.getByLabel("Most steps").fill("1000000000000000");
  await tab.page.getByLabel("Most steps").blur();
  await tab.page.keyboard.press("Escape");
  const startEndless = async () => {
    await tab.replaceText("while true { n = 1 }");
    // This warning of check's is shown before the run starts.
    await tab.page.getByText("it never ends").first().waitFor();
    assert.equal(await tab.page.getAttribute("body", "data-state"), "busy");
  };
  await startEndless();
  await tab.press("Stop");
  assert.equal(await tab.text(".status"), "Stopped.");
  await tab.type("debug(2)");
  await startEndless();
  await tab.type("debug(6 * 7)");
  assert.match(await tab.messages(), /42$/);
});
