// Trunk's post-build hook: writes kmp-offline.html, the whole app in one file.
//
// A page opened from file:// may fetch nothing, so the script is inline and is handed the
// WebAssembly as bytes. The styles are inline already.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { pageWith } from "./page.js";

const folder = process.env.TRUNK_STAGING_DIR ?? "dist";

/**
 * @param {string} ending
 * @returns {Buffer}
 */
function asset(ending) {
  const name = readdirSync(folder).find((name) => name.endsWith(ending));
  if (!name) throw new Error(`${folder} has no ${ending} file`);
  return readFileSync(join(folder, name));
}

const bytes = `Uint8Array.from(atob("${asset(".wasm").toString("base64")}"), (c) => c.charCodeAt(0))`;
const script = `<script type="module">${asset(".js")}\n__wbg_init({ module_or_path: ${bytes} });</script>`;
writeFileSync(join(folder, "kmp-offline.html"), pageWith(folder, script));
