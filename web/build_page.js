// Builds page.html, the one file into which lrun packs a model: node build_page.js OUTPUT
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "vite";

const root = dirname(fileURLToPath(import.meta.url));
const destination = resolve(process.argv[2]);

const { output } = await build({
  root,
  configFile: false,
  logLevel: "warn",
  build: {
    write: false,
    target: "es2022",
    cssCodeSplit: false,
    chunkSizeWarningLimit: 1000,
    rollupOptions: { input: resolve(root, "src/page/main.ts"), output: { format: "iife" } },
  },
});

const licence = readFileSync(resolve(root, "node_modules/three/LICENSE"), "utf8");
const code = output.find((file) => file.type === "chunk").code;
// Either of these would change where the browser takes the script to end.
const script = `/* This page holds three.js.\n\n${licence}*/\n${code}`.replace(/<(?=\/script|!--)/gi, "\\x3C");
const pieces = {
  script,
  style: output.find((file) => file.fileName.endsWith(".css")).source,
  hash: createHash("sha256").update(script).digest("base64"),
};
const frame = readFileSync(resolve(root, "src/page/page.html"), "utf8");
mkdirSync(dirname(destination), { recursive: true });
writeFileSync(`${destination}.new`, frame.replace(/\{\{(script|style|hash)\}\}/g, (_, name) => pieces[name]));
renameSync(`${destination}.new`, destination);
