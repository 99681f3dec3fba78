// Finishes the release in dist/. It replaces the app by the same app in parts, so that the first page
// loads less (src/ui/parts.rs says what goes where), and rewrites both pages for the oldest browsers.
// Usage: node split.js APP.wasm

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { buildSync, transformSync } from "esbuild";

import { SCRIPT_TARGETS, lowered, stylesOf, withoutStyles } from "./floor.js";
import { RENAMED, renameImports } from "./imports.js";
import { pageWith } from "./page.js";

const DIST = "dist";
// Named because the split files lack the section from which wasm-opt learns them.
const FEATURES = ["bulk-memory", "multivalue", "mutable-globals", "nontrapping-float-to-int", "sign-ext"];
/** In index.html, the styles after this comment are for the second part. */
const LATER_STYLES = /<!-- later:.*?-->(.*?)(?=<\/head>)/s;
const PREVIEW = 'content="preview.png"';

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
    // Leptos brings streams for server functions, whose exports keep code that nothing here calls.
    "--remove-exports=*intounderlying*",
    "-Oz",
    // These three steps remove bytes that repeat, and gzip does that better. Limiting them saves about 1%.
    "--skip-pass=merge-similar-functions",
    "--skip-pass=local-cse",
    "--one-caller-inline-max-function-size=40",
    "--reorder-functions-by-name",
    "--strip-debug",
    "--strip-producers",
  ]);
  return readFileSync(file);
}

run("wasm-split-cli", [process.argv[2] ?? "", work]);
// wasm-bindgen uses `externref`, which Chromium lacks before 96, only if this section names reference types.
const main = join(work, "main.wasm");
writeFileSync(
  main,
  readFileSync(main, "latin1").replace("\x0ftarget_features", "\x0fhidden_features"),
  "latin1",
);
run("wasm-bindgen", [
  main,
  "--out-dir",
  work,
  "--target",
  "web",
  "--no-typescript",
  "--no-demangle",
  "--keep-lld-exports",
]);
for (const name of readdirSync(DIST).filter((name) => /\.(js|wasm)$/.test(name))) rmSync(join(DIST, name));
const parts = readdirSync(work).filter((name) => name.endsWith(".wasm") && !name.startsWith("main"));
const published = new Map(
  parts.map((name) => [name, publish(`kmp-${name.replace("split_", "")}`, optimised(name))]),
);
const laterStyles = readFileSync(join(DIST, "index.html"), "utf8").match(LATER_STYLES)?.[1];
if (!laterStyles) throw new Error("index.html does not say which styles are for later");
published.set("LATER_STYLES_FILE", publish("kmp-later.css", stylesOf(laterStyles)));
published.set("LATER_PART_FILE", published.get("split_later.wasm") ?? "");

const { outputFiles, mangleCache } = buildSync({
  stdin: {
    contents: `import init from "./main.js"; init({ module_or_path: "./FIRST_PART" });`,
    resolveDir: work,
  },
  bundle: true,
  inject: ["scripts/lib/fetch-part.js"],
  format: "esm",
  mangleProps: RENAMED,
  mangleCache: {},
  write: false,
  // wasm-bindgen names the splitter's module once for each part.
  logOverride: { "duplicate-object-key": "silent" },
});
const first = publish("kmp.wasm", renameImports(optimised("main_bg.wasm"), mangleCache));
published.set("FIRST_PART", first);
const source = [...published].reduce(
  (code, [name, file]) => code.replace(name, file),
  outputFiles[0]?.text ?? "",
);
const script = publish(
  "kmp.js",
  transformSync(source, { minify: true, charset: "utf8", format: "esm", target: SCRIPT_TARGETS }).code,
);

const loader = `<link rel="preload" href="./${first}" as="fetch" crossorigin><script type="module" src="./${script}"></script>`;
// Link previews want the picture's whole address, which only whoever hosts the site knows.
const preview = process.env.SITE_URL ? `content="${new URL("preview.png", process.env.SITE_URL)}"` : PREVIEW;
const page = pageWith(DIST, loader).replace(LATER_STYLES, (_, later) => withoutStyles(later));
writeFileSync(join(DIST, "index.html"), lowered(page.replace(PREVIEW, () => preview)));
const offline = join(DIST, "kmp-offline.html");
writeFileSync(offline, lowered(readFileSync(offline, "utf8")));
rmSync(work, { recursive: true });
