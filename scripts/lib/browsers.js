// Finds the browsers: by a setting, or else on PATH.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/**
 * @param {string} setting an environment variable that may hold the program's path
 * @param {string[]} names
 * @returns {string}
 */
export function findProgram(setting, names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const path =
    process.env[setting] ||
    names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!path)
    throw new Error(`None of ${names.join(", ")} is on PATH. Install one, or set ${setting} to its path.`);
  return path;
}

/** @returns {import("@playwright/test").LaunchOptions} */
export function chromiumOptions() {
  // The headless shell is the same Chromium without its user interface, and it opens pages twice as fast.
  const names = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];
  return { executablePath: findProgram("CHROMIUM", names) };
}
