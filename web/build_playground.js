// Builds the playground's site: node build_playground.js LRUN WASM_FOLDER OUTPUT
// tools/playground has filled WASM_FOLDER with lrun.wasm, starter-library.zip and notices.txt.
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { strFromU8, unzipSync, zipSync } from "fflate";
import { build } from "vite";

const web = dirname(fileURLToPath(import.meta.url));
const root = dirname(web);
const [lrun, wasm, site] = process.argv.slice(2).map((path) => resolve(path));
const starter = join(wasm, "starter-library.zip");
const firstExample = "pirate-ship.ldr";

const textOf = ({ file }) => readFileSync(join(root, "examples", file), "utf8");

/** Gives the folders of the npm packages that went into it. */
async function buildPage() {
  const { output } = await build({
    root: join(web, "src/playground"),
    base: "./",
    configFile: false,
    logLevel: "warn",
    resolve: { alias: [{ find: /^lrun\.wasm/, replacement: join(wasm, "lrun.wasm") }] },
    build: { outDir: site, emptyOutDir: true, target: "es2022", chunkSizeWarningLimit: 1500 },
  });
  const modules = output.flatMap((file) => file.moduleIds ?? []);
  return new Set(modules.flatMap((path) => /^\/.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
}

/** In the order of docs/gallery.md, with its titles and pictures; then the rest, by their names. */
function listExamples() {
  const sections = readFileSync(join(root, "docs/gallery.md"), "utf8").split(/^#+ /m);
  const shown = sections.flatMap((section) => {
    const [, title, file] = /^\[(.*)\]\(\.\.\/examples\/(.*)\)/.exec(section) ?? [];
    if (!file) return [];
    const [, about = "", picture] = /!\[(.*)\]\((.*)\)/.exec(section) ?? [];
    const input = / -i (\S+)/.exec(section)?.[1];
    // Where the gallery names a file of the reader's own, the ship stands in.
    const mailbox = input && [input, `examples/${firstExample}`].find((path) => existsSync(join(root, path)));
    return [{ file, title, about, picture: picture && `docs/${picture}`, mailbox }];
  });
  const about = "A ship that is a program, and prints a race car";
  const ship = { file: firstExample, title: "Pirate ship", about, picture: "docs/images/pirate-ship.png" };
  const listed = [ship, ...shown];
  const rest = readdirSync(join(root, "examples")).filter(
    (file) => /\.(l|ldr|mpd|io)$/.test(file) && !listed.some((example) => example.file === file),
  );
  return [...listed, ...rest.map((file) => ({ file, title: file, about: "" }))];
}

function writeExamples(examples) {
  const copy = (path) => {
    if (path) copyFileSync(join(root, path), join(site, "examples", basename(path)));
    return path && basename(path);
  };
  mkdirSync(join(site, "examples"));
  const names = (text, { file }) => text.split("\n").some((line) => line.startsWith("1 ") && line.endsWith(` ${file}`));
  const index = examples.map((it) => ({
    ...it,
    others: examples.filter((other) => names(textOf(it), other)).map(({ file }) => file),
    file: copy(`examples/${it.file}`),
    picture: copy(it.picture),
    mailbox: copy(it.mailbox),
  }));
  writeFileSync(join(site, "examples/index.json"), JSON.stringify(index));
}

/** An example's bricks, and what it prints. */
function modelsOf({ file, mailbox }) {
  const output = (...words) => {
    const options = { cwd: root, encoding: "utf8", maxBuffer: 2 ** 28 };
    const { error, stdout } = spawnSync(lrun, [...words, `examples/${file}`, "--library", starter], options);
    if (error) throw error;
    return stdout;
  };
  const bricks = file.endsWith(".l") ? output("build") : textOf({ file });
  return `${bricks}\n${output("--seed", "1", ...(mailbox ? ["--input", mailbox] : []))}`;
}

/** The library in three zips, so that the first picture, and then the gallery, need not wait for all of it. */
function writeParts(examples) {
  const library = unzipSync(readFileSync(starter));
  const paths = new Map(Object.keys(library).map((path) => [path.toLowerCase(), path]));
  const taken = new Set();
  const take = (text, files) => {
    for (const [, name] of text.matchAll(/^\s*1(?:[ \t]+\S+){13}[ \t]+(.*\S)/gm)) {
      const key = name.toLowerCase().replaceAll("\\", "/");
      const path = paths.get(`ldraw/parts/${key}`) ?? paths.get(`ldraw/p/${key}`);
      if (!path || taken.has(path)) continue;
      taken.add(path);
      take(strFromU8((files[path] = library[path])), files);
    }
    return files;
  };
  const write = (name, text) => {
    const notices = Object.entries(library).filter(([path]) => /^ldraw\/(CAreadme\.txt|LDConfig\.ldr)$/i.test(path));
    writeFileSync(join(site, "parts", name), zipSync(take(text, Object.fromEntries(notices)), { level: 9 }));
  };
  mkdirSync(join(site, "parts"));
  write("first.zip", modelsOf(examples[0]));
  write("gallery.zip", examples.slice(1).map(modelsOf).join("\n"));
  copyFileSync(starter, join(site, "parts/starter.zip"));
}

function writeNotices(packages) {
  const licences = [...packages].map((it) => `\n==== ${basename(it)}\n\n${readFileSync(join(it, "LICENSE"), "utf8")}`);
  writeFileSync(join(site, "notices.txt"), readFileSync(join(wasm, "notices.txt"), "utf8") + licences.join(""));
}

writeNotices(await buildPage());
const examples = listExamples();
writeExamples(examples);
writeParts(examples);
