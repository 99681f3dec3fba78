// Reads the page that Trunk built, for the steps that give it another loader.

import { readFileSync } from "node:fs";
import { join } from "node:path";

const LOADER = /<script type="module"[^>]*>.*?<\/script>/s;
const PRELOADS = /<link rel="(?:module)?preload"[^>]*>/g;

/**
 * Trunk's `index.html`, with `loader` in place of the tags that load the app.
 * @param {string} folder
 * @param {string} loader
 * @returns {string}
 */
export function pageWith(folder, loader) {
  const page = readFileSync(join(folder, "index.html"), "utf8");
  if (!LOADER.test(page)) throw new Error(`${folder}/index.html has no module script to replace`);
  return page.replace(PRELOADS, "").replace(LOADER, () => loader);
}
