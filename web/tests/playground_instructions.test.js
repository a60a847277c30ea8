// The playground's download of building instructions.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { Site, fragmentFor, native } from "./playground_site.js";

const site = new Site();
before(() => site.start());
after(() => site.stop());

const poppler = (command, pdf, ...words) => execFileSync(command, ["-", ...words], { input: pdf, maxBuffer: 2 ** 28 });
const paperOf = (pdf) => /^Page size:.*\((\w+)\)/m.exec(poppler("pdfinfo", pdf))?.[1];
const toast = (tab, text) => tab.page.locator(".toast", { hasText: text }).waitFor();
const pillar = "for n in 3 { put(<3003> in 4, 0, 3 * n, 0); step() }";

async function start(tab) {
  await tab.button("Download").click();
  await tab.page.locator("[popover] button", { hasText: "Building instructions" }).click();
}

test("the instructions are the command line's, with the program's name", async (t) => {
  const scratch = mkdtempSync(join(tmpdir(), "lrun-playground-"));
  t.after(() => rmSync(scratch, { recursive: true }));
  const [program, wanted] = [join(scratch, "Zoë's pillar.l"), join(scratch, "wanted.pdf")];
  writeFileSync(program, pillar);
  native([program, "-o", wanted]);

  const tab = await site.open(t, fragmentFor(pillar, {}, "Zoë's pillar.l"), { locale: "en-GB" });
  const named = tab.page.waitForEvent("download");
  const pdf = await tab.download("instructions");
  assert.equal((await named).suggestedFilename(), "Zoë's pillar.pdf");
  assert.match(String(poppler("pdftotext", pdf, "-")), /^Zoë's pillar/);
  assert.equal(paperOf(pdf), "A4");
  const pixels = (bytes) => poppler("pdftoppm", bytes, "-r", "50");
  assert.ok(pixels(pdf).equals(pixels(readFileSync(wanted))), "the pages differ");
  assert.equal(await tab.page.locator(".toast").textContent(), "");
});

for (const [locale, paper] of [["en-US", "letter"], ["fr-CA", "letter"], ["ca-ES", "A4"]]) {
  test(`the paper for ${locale} is ${paper}`, async (t) => {
    const tab = await site.open(t, fragmentFor(pillar), { locale });
    assert.equal(paperOf(await tab.download("instructions")), paper);
  });
}

test("long instructions show their progress, and Stop gives them up", async (t) => {
  const tab = await site.open(t, fragmentFor("for n in 1200 { put(<3003>, n % 30 * 2, 0, n / 30 * 2); step() }"));
  let downloads = 0;
  tab.page.on("download", () => downloads++);
  await start(tab);
  await toast(tab, /at picture [\d,]+ of/);
  await tab.press("Stop");
  assert.equal(await tab.page.locator(".toast").textContent(), "");
  await tab.type(pillar);
  assert.ok(paperOf(await tab.download("instructions")));
  assert.equal(downloads, 1);
});

test("a missing part and too many pages are told in the page's words", async (t) => {
  const tab = await site.open(t, fragmentFor(`${pillar}; print at 20, -96, 20, <99999x>`));
  assert.ok(paperOf(await tab.download("instructions")));
  await toast(tab, /^Warning: .*the starter library lacks 1 part.*99999x/);
  await tab.type("for n in 9000 { put(<3005>, n % 100, n / 100 * 3, 0); step() }");
  await start(tab);
  await toast(tab, /^There is nothing to download: .*pages.*500.*the command lrun --max-pages\.$/);
});
