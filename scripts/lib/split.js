// Replaces the app in dist/ by the same app in two parts, so that the first page loads less.
// src/ui/later.rs says what goes into the second. Usage: node split.js APP.wasm

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { buildSync, transformSync } from "esbuild";

import { RENAMED, renameImports } from "./imports.js";
import { pageWith } from "./page.js";

const DIST = "dist";
// Named because the split files lack the section from which wasm-opt learns them.
const FEATURES = [
  "bulk-memory",
  "multivalue",
  "mutable-globals",
  "nontrapping-float-to-int",
  "reference-types",
  "sign-ext",
];
// Streaming compilation insists on a media type that not every static host sends.
const TYPED_FETCH = `const fetch = (url) => globalThis.fetch(url).then(({ body, status }) =>
  new Response(body, { status, headers: { "content-type": "application/wasm" } }));`;

const work = mkdtempSync(join(tmpdir(), "kmp-split-"));

/**
 * @param {string} tool
 * @param {string[]} args
 * @returns {void}
 */
function run(tool, args) {
  execFileSync(tool, args, { stdio: ["ignore", "ignore", "inherit"] });
}

/**
 * Writes a file to dist/ under a name that changes with its content, so that no cache mixes releases.
 * @param {string} name
 * @param {Buffer | string} content
 * @returns {string} the name it got
 */
function publish(name, content) {
  const hashed = name.replace(".", `-${createHash("sha256").update(content).digest("hex").slice(0, 12)}.`);
  writeFileSync(join(DIST, hashed), content);
  return hashed;
}

/**
 * @param {string} name a file in the work folder
 * @returns {Buffer}
 */
function optimised(name) {
  const file = join(work, name);
  const features = FEATURES.map((feature) => `--enable-${feature}`);
  // Functions with like names have like code, which compresses better side by side.
  run("wasm-opt", [
    file,
    "-o",
    file,
    ...features,
    "-Oz",
    "--reorder-functions-by-name",
    "--strip-debug",
    "--strip-producers",
  ]);
  return readFileSync(file);
}

run("wasm-split-cli", [process.argv[2] ?? "", work]);
run("wasm-bindgen", [
  join(work, "main.wasm"),
  "--out-dir",
  work,
  "--target",
  "web",
  "--no-typescript",
  "--no-demangle",
  "--keep-lld-exports",
]);
for (const name of readdirSync(DIST).filter((name) => !name.endsWith(".html"))) rmSync(join(DIST, name));
const later = publish("kmp-later.wasm", optimised("split_later.wasm"));

const { outputFiles, mangleCache } = buildSync({
  stdin: {
    contents: `import init from "./main.js"; init({ module_or_path: "./FIRST_PART" });`,
    resolveDir: work,
  },
  bundle: true,
  format: "esm",
  mangleProps: RENAMED,
  mangleCache: {},
  write: false,
});
const first = publish("kmp.wasm", renameImports(optimised("main_bg.wasm"), mangleCache));
const source =
  TYPED_FETCH + outputFiles[0]?.text.replace("FIRST_PART", first).replace("split_later.wasm", later);
const script = publish("kmp.js", transformSync(source, { minify: true, format: "esm" }).code);

const loader = `<link rel="preload" href="./${first}" as="fetch" crossorigin><script type="module" src="./${script}"></script>`;
const page = pageWith(DIST, loader)
  .replace(/<\/style>\s*<style[^>]*>/g, "")
  .replace(
    /(?<=<style[^>]*>).*?(?=<\/style>)/s,
    (css) => transformSync(css, { loader: "css", minify: true }).code,
  );
writeFileSync(join(DIST, "index.html"), page);
rmSync(work, { recursive: true });
