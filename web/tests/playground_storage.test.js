// Nothing that was typed in the playground is lost, or else the user is told.
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { Site, fragmentFor, native, root } from "./playground_site.js";

const site = new Site();
before(() => site.start());
after(() => site.stop());

const code = (tab) => tab.text(".cm-content");
const fault = (tab) => tab.page.locator(".storage-fault").textContent();
const told = (tab, text) => tab.page.locator(".toast", { hasText: text }).waitFor();
const row = (tab, title) => tab.page.locator(".programs li", { has: tab.page.getByText(title, { exact: true }) });

/** "title: first line", for each program in the gallery. */
async function listed(tab) {
  await tab.button("Gallery").click();
  const rows = await tab.page.$$eval(".programs li", (all) =>
    all.map((it) => [...it.querySelectorAll("b, code")].map((part) => part.textContent).join(": ")),
  );
  await tab.button("Close").click();
  return rows.sort();
}

async function choose(tab, label, title = label) {
  await tab.button("Gallery").click();
  await tab.page.locator("dialog").getByText(label, { exact: true }).click();
  await tab.page.locator(".program .detail").getByText(title, { exact: true }).waitFor();
  await tab.settle();
}

async function remove(tab, title) {
  await tab.button("Gallery").click();
  await tab.button(`Delete ${title}`).click();
  await tab.button("Delete").click();
  await tab.button("Close").click();
  await tab.settle();
}

/** For site.open(): runs the function in a page of the site that is not the playground. */
const storing = (act, given) => ({
  async prepare(page) {
    await page.goto(`${site.url}notices.txt`);
    await page.evaluate(act, given);
  },
});

const holding = (local, session = {}) =>
  storing(([forAll, forTab]) => void [Object.assign(localStorage, forAll), Object.assign(sessionStorage, forTab)], [
    local,
    session,
  ]);

/** Calls a method of the store of large files. */
const inFileStore = (tab, method) =>
  tab.page.evaluate(async (name) => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open("lrun"));
    return done(database.transaction("files", "readwrite").objectStore("files")[name]());
  }, method);

const fillStorage = (tab) =>
  tab.page.evaluate(() => {
    for (let size = 2 ** 22, count = 0; size >= 1; ) {
      try {
        localStorage.setItem(`other.${count++}`, "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  });

/** Whether the browser would ask before the page is left. */
const asksToStay = ({ page }) => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));

/** A model of two parts, with comments up to about that size. */
const modelOf = (size) =>
  native(["-"], "print <3001> <3002>") + randomBytes(size / 2).toString("hex").replace(/.{1,200}/g, "0 // $&\n");

test("each typed program is kept, whatever is opened next, and nothing else is", async (t) => {
  const tab = await site.open(t, fragmentFor("debug(0)"));
  await choose(tab, "New program", "new.l");
  await tab.type("debug(1) # é😀");
  await choose(tab, "Spiral tower", "tower.l");
  assert.deepEqual(await listed(tab), ["new.l: debug(1) # é😀"]);
  await tab.type("debug(2)");
  await tab.visit(site.url + fragmentFor("debug(0)", {}, "new.l"));
  await tab.page.getByText("debug(0)").waitFor();
  await tab.type("debug(3)");
  await tab.drop({ "file.l": "debug(0)" }, "program");
  await tab.type("debug(4)");
  await tab.drop({ "unedited.l": "debug(0)" }, "program");
  await tab.reload();
  assert.equal(await tab.text(".program .detail"), "unedited.l");
  const all = ["file.l: debug(4)", "new.l (2): debug(3)", "new.l: debug(1) # é😀", "tower.l: debug(2)"];
  assert.deepEqual(await listed(tab), all);

  await choose(tab, "new.l");
  assert.equal(await code(tab), "debug(1) # é😀");
  await tab.type("debug(5)");
  assert.deepEqual(await listed(tab), all.map((it) => it.replace(/debug\(1.*/, "debug(5)")));
  assert.equal(await fault(tab), "");
  assert.equal(await asksToStay(tab), false);
});

test("the last key survives a reload, and the closing of its tab", async (t) => {
  const tab = await site.open(t, fragmentFor(""));
  await tab.replaceText("debug(1)");
  await tab.reload();
  assert.equal(await code(tab), "debug(1)");
  await tab.replaceText("debug(2)");
  await tab.page.close();
  assert.equal(await code(await site.openBeside(tab)), "debug(2)");
});

test("deleting asks first, and a double click is no answer", async (t) => {
  const name = "<img src=x onerror=alert(1)>.l";
  const tab = await site.open(t, fragmentFor("", {}, name), { viewport: { width: 340, height: 640 } });
  await tab.type("# <img src=x>");
  await tab.button("Gallery").click();
  await tab.button(`Delete ${name}`).dblclick();
  await tab.button("Close").click();
  await tab.button("Gallery").click();
  await tab.button(`Delete ${name}`).press("Enter");
  assert.equal(await tab.text(".programs li > span"), `Delete ${name} for good?`);
  await tab.page.keyboard.press("Enter");
  assert.equal(await tab.page.locator("img[src=x]").count(), 0);
  assert.ok((await row(tab, name).boundingBox()).width < 340);
  await tab.button("Close").click();
  assert.deepEqual(await listed(tab), [`${name}: # <img src=x>`]);

  await remove(tab, name);
  await tab.reload();
  assert.deepEqual(await listed(tab), []);
  assert.doesNotMatch(await tab.page.evaluate(() => JSON.stringify([localStorage, sessionStorage])), /img/);
});

test("two tabs never write over each other's typing", async (t) => {
  const first = await site.open(t, fragmentFor(""));
  await first.type("debug(1)");
  const second = await site.openBeside(first);
  const onlooker = await site.openBeside(first);
  await second.type("debug(2)");
  await told(first, "kept apart, as test.l (2)");
  assert.deepEqual(await listed(first), ["test.l (2): debug(1)", "test.l: debug(2)"]);
  await onlooker.type("debug(3)");
  for (const [index, tab] of [first, second, onlooker].entries()) {
    await tab.reload();
    assert.equal(await code(tab), `debug(${index + 1})`);
  }

  await remove(second, "test.l (2)");
  await told(first, "deleted in another tab");
  await first.press("Run");
  assert.deepEqual(await listed(first), ["test.l (3): debug(3)", "test.l: debug(2)"]);
  await first.type("debug(4)");
  assert.ok((await listed(second)).includes("test.l (2): debug(4)"));
});

test("a duplicated tab goes its own way", async (t) => {
  const first = await site.open(t, fragmentFor("debug(1)"));
  const key = await first.page.evaluate(() => sessionStorage["lrun.own-tab"]);
  const [page] = await Promise.all([first.page.waitForEvent("popup"), first.page.evaluate(() => void open("."))]);
  await page.getByText("debug(1)").waitFor();
  assert.equal(await page.evaluate(() => sessionStorage["lrun.own-tab"]), key);
  await page.goto(site.url + fragmentFor("debug(2)"));
  await page.getByText("debug(2)").waitFor();
  await first.reload();
  assert.equal(await code(first), "debug(1)");
});

test("a reload keeps a mailbox of 16 MB and the limits, and deleting frees its room", async (t) => {
  const tab = await site.open(t, fragmentFor("debug(len(input))"));
  await tab.drop({ "large.ldr": modelOf(16e6) }, "mailbox");
  await tab.button("Settings").click();
  await tab.page.getByLabel("Most parts").fill("200000");
  await tab.page.getByLabel("Most parts").press("Enter");
  await tab.reload();
  assert.match(await tab.messages(), /\b2$/);
  assert.equal(await tab.page.getByLabel("Most parts").inputValue(), "200000");
  await tab.button("Copy link").click();
  await told(tab, "The mailbox is too large");

  await tab.type("for i in 150000 { print <3005>; if i == 149999 then fail(len(input) + 40) }");
  await choose(tab, "New program", "new.l");
  // Files are spared for their first minute.
  await tab.page.clock.setFixedTime(Date.now() + 120_000);
  await tab.reload();
  await choose(tab, "test.l");
  assert.match(await tab.messages(), /^error\s+42/);
  assert.equal(await inFileStore(tab, "count"), 1);
  await remove(tab, "test.l");
  await tab.reload();
  assert.equal(await inFileStore(tab, "count"), 0);
});

test("a tab keeps its mailbox while another clears up, and is told if the browser has lost it", async (t) => {
  const tab = await site.open(t, fragmentFor("debug(len(input))"));
  await tab.drop({ "large.ldr": modelOf(1e5) }, "mailbox");
  await tab.page.clock.setFixedTime(Date.now() + 120_000);
  const other = await site.openBeside(tab, fragmentFor(""));
  await other.reload();
  await tab.reload();
  assert.match(await tab.messages(), /\b2$/);
  await inFileStore(tab, "clear");
  await tab.reload();
  await told(tab, "This browser has lost large.ldr");
  assert.equal(await code(tab), "debug(len(input))");
});

test("when storage is full it says so, holds on to the typing, and saves it once there is room", async (t) => {
  const tab = await site.open(t, fragmentFor("", {}, "old.l"));
  await tab.type(`# ${"x".repeat(3000)}`);
  await tab.drop({ "test.l": "" }, "program");
  await tab.type("debug(1)");
  await fillStorage(tab);
  const longer = `debug(2) # ${"y".repeat(60)}`;
  await tab.type(longer);
  assert.match(await fault(tab), /storage is full.*Download it, or delete a program/);
  assert.equal(await asksToStay(tab), true);
  await choose(tab, "New program", "new.l");
  await tab.reload();
  await tab.button("Gallery").click();
  assert.match(await row(tab, "test.l (2)").innerText(), /Not saved/);
  await tab.button("Close").click();

  await remove(tab, "old.l");
  assert.equal(await fault(tab), "");
  assert.equal(await asksToStay(tab), false);
  assert.deepEqual(await listed(await site.openBeside(tab)), [`test.l (2): ${longer}`, "test.l: debug(1)"]);
});

test("a file that there is no room for is named, and the text is still kept", async (t) => {
  const prepare = async (page) => {
    const browser = await page.context().newCDPSession(page);
    await page.goto(`${site.url}notices.txt`);
    await browser.send("Storage.overrideQuotaForOrigin", { origin: new URL(site.url).origin, quotaSize: 200_000 });
  };
  const tab = await site.open(t, fragmentFor(""), { prepare });
  await tab.type("debug(1)");
  await tab.drop({ "large.ldr": modelOf(2e6) }, "mailbox");
  await tab.page.getByText(/storage is full, so large.ldr will be gone after a reload/).waitFor();
  await tab.reload();
  await told(tab, "lost large.ldr");
  assert.equal(await code(tab), "debug(1)");
});

test("when storage is blocked it says so, and the list lasts as long as the page", async (t) => {
  const block = () => {
    const get = () => {
      throw new DOMException("Access is denied.", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage", "indexedDB"]) Object.defineProperty(window, name, { get });
  };
  const tab = await site.open(t, "", { prepare: (page) => page.addInitScript(block) });
  assert.match(await fault(tab), /storage is blocked/);
  await choose(tab, "New program", "new.l");
  await tab.type("debug(1)");
  await choose(tab, "Spiral tower", "tower.l");
  await choose(tab, "debug(1)", "new.l");
  assert.equal(await code(tab), "debug(1)");
  assert.equal(await asksToStay(tab), true);
});

/** What is stored must keep opening, so both versions are written out here. */
const file = (name, content) => ({ name, bytes: Buffer.from(content).toString("latin1") });
const projectOf = (name, text, rest = {}) =>
  ({ program: file(name, text), others: [], arguments: "", options: {}, seed: 1, ...rest });
const version1 = (...given) => JSON.stringify({ version: 1, ...projectOf(...given) });
const version2 = (title, text) => JSON.stringify({ version: 2, title, time: 1, project: projectOf(title, text) });

test("version 2 opens, and a long list folds", async (t) => {
  const programs = [1, 2, 3, 4, 5, 6, 7].map((n) => [`lrun.program.${n}`, version2(`${n}.l`, `debug(${n})`)]);
  const rest = {
    "lrun.tab.1": '{"version":2,"time":1,"id":"3","isAuthor":true}',
    "lrun.limits": '{"version":2,"steps":7000,"mebibytes":99999}',
  };
  const tab = await site.open(t, "", holding({ ...Object.fromEntries(programs), ...rest }));
  assert.equal(await code(tab), "debug(3)");
  assert.equal(await tab.page.getByLabel("Most steps").inputValue(), "7000");
  assert.equal(await tab.page.getByLabel("Most memory").inputValue(), "1024");
  await tab.button("Gallery").click();
  await tab.button("Show all 7").click();
  assert.equal(await tab.page.locator(".programs li").count(), 7);
});

test("what is damaged or of a later version is shown as such, and left as it is", async (t) => {
  const damaged = version2("cut.l", "debug(1)").slice(0, -20);
  const later = version2("later.l", "debug(2)").replace('"version":2', '"version":3');
  const stored = { "lrun.program.1": damaged, "lrun.program.2": later, "lrun.program.3": version2("good.l", "") };
  const tab = await site.open(t, "", holding({ ...stored, "lrun.tab.1": '{"version":2,"time":1,"id":"1"}' }));
  await told(tab, "A stored program cannot be read");
  assert.deepEqual(await listed(tab), ["Unreadable program", "Unreadable program", "good.l: (empty)"]);
  await tab.button("Gallery").click();
  const click = tab.page.getByText("Download what is stored").first().click();
  const [download] = await Promise.all([tab.page.waitForEvent("download"), click]);
  assert.ok([damaged, later].includes(readFileSync(await download.path(), "utf8")));
  for (const [key, text] of Object.entries(stored)) {
    assert.equal(await tab.page.evaluate((it) => localStorage[it], key), text);
  }

  await tab.page.evaluate(() => (localStorage["lrun.limits"] = "{"));
  await tab.reload();
  await told(tab, "The stored limits are damaged");
});

test("a draft of version 1 opens whole, and once", async (t) => {
  const text = 'import "more.l" # é😀\ndebug([extra(), len(input), args(), option("n", 1), random 1000000])';
  const draft = version1("mine.l", text, {
    others: [file("more.l", "def extra() { return 7 }")],
    mailbox: file("two.ldr", modelOf(1.9e6)),
    arguments: "a b",
    options: { n: "5" },
    seed: 42,
  });
  const both = { "lrun.draft": draft, "lrun.open": draft };
  const tab = await site.open(t, "", holding(both, both));
  const random = native(["-", "--seed", "42", "--format", "text"], "print random 1000000").trim();
  const check = async () => {
    assert.match(await tab.messages(), new RegExp(`7, 2, ."a", "b"., 5, ${random}`));
    assert.deepEqual(await listed(tab), ['mine.l: import "more.l" # é😀']);
  };
  await check();
  await tab.reload();
  await check();
  await remove(tab, "mine.l");
  await tab.reload();
  assert.deepEqual(await listed(tab), []);
});

test("each of version 1's four places is kept, unless it holds an example", async (t) => {
  const tower = version1("tower.l", readFileSync(join(root, "examples/tower.l")));
  const local = { "lrun.draft": version1("a.l", "debug(1)"), "lrun.open": version1("b.l", "debug(2)") };
  const tab = await site.open(t, "", holding(local, { "lrun.draft": version1("c.l", "debug(3)"), "lrun.open": tower }));
  assert.equal(await tab.text(".program .detail"), "tower.l");
  assert.deepEqual(await listed(tab), ["a.l: debug(1)", "b.l: debug(2)", "c.l: debug(3)"]);
});

test("a draft of version 1 is not lost if it is damaged, or if there is no room to move it", async (t) => {
  const damaged = await site.open(t, fragmentFor(""), holding({ "lrun.draft": version1("a.l", "1").slice(0, -9) }));
  await told(damaged, "A stored draft is damaged");
  assert.deepEqual(await listed(damaged), ["Unreadable program"]);

  const draft = version1("a.l", "debug(1)");
  const prepare = async (page) => {
    await holding({ "lrun.draft": draft }).prepare(page);
    await fillStorage({ page });
  };
  const tab = await site.open(t, fragmentFor(""), { prepare });
  await tab.reload();
  assert.deepEqual(await listed(tab), ["a.l: debug(1)"]);
  assert.equal(await tab.page.evaluate(() => localStorage["lrun.draft"]), draft);
});
