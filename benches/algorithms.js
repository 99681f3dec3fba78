// Times the algorithms other than KMP on the largest inputs. docs/performance.md explains each figure.

import { chromium } from "@playwright/test";

import { chromiumOptions } from "../scripts/lib/browsers.js";
import { serve } from "../scripts/lib/static-server.js";
import { exposeMemory } from "./memory.js";

const ALGORITHMS = ["brute-force", "boyer-moore", "horspool", "sunday", "rabin-karp", "z"];
/** Each is a block that is repeated to make the text, and a pattern. */
const INPUTS = [
  ["a", "a".repeat(10_000)],
  ["a", "baaa"],
  ["the quick brown fox ", "brown cat"],
];
const MOVES = 21;

/**
 * Runs in the page: sets the control's value, or clicks it, and returns the longest time for which the page was blocked.
 * @param {Element} control
 * @param {string | null} value
 * @returns {Promise<number>}
 */
async function blocking(control, value) {
  let [last, longest] = [performance.now(), 0];
  if (value !== null) Object.assign(control, { value });
  for (const type of value === null ? ["click"] : ["input", "change"])
    control.dispatchEvent(new Event(type, { bubbles: true }));
  for (let turn = 0; turn < 4; turn++) {
    await new Promise((resume) => setTimeout(resume));
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  }
  return longest;
}

/**
 * @param {import("@playwright/test").Page} page
 * @returns {Promise<number>} the median time of a move to a point of the run
 */
async function moveTime(page) {
  const timeline = page.getByLabel("Timeline");
  const most = Number(await timeline.getAttribute("max"));
  const times = [];
  for (let move = 1; move <= MOVES; move++)
    times.push(await timeline.evaluate(blocking, String(Math.round((most * move) / MOVES))));
  return times.sort((a, b) => a - b)[Math.floor(MOVES / 2)];
}

const server = await serve("dist");
const browser = await chromium.launch(chromiumOptions());
for (const [block, pattern] of INPUTS) {
  for (const length of pattern.length > 1000 ? [1_000_000] : [1000, 1_000_000]) {
    const page = await browser.newPage({ reducedMotion: "reduce" });
    await page.addInitScript(exposeMemory);
    await page.goto(`${server.url}#lang=en&find=all&pattern=${encodeURIComponent(pattern)}`);
    const buffer = Buffer.from(block.repeat(length / block.length));
    await page.setInputFiles("input[type=file]", { name: "text.txt", mimeType: "text/plain", buffer });
    await page.waitForSelector(`[data-n="${length}"]`);
    const [choosing, moving, racing] = [[0], [0], [0]];
    for (const algorithm of ALGORITHMS) {
      choosing.push(await page.getByLabel("Algorithm", { exact: true }).evaluate(blocking, algorithm));
      moving.push(await moveTime(page));
    }
    racing.push(await page.getByRole("button", { name: "Compare" }).evaluate(blocking, null));
    for (const algorithm of ALGORITHMS)
      racing.push(await page.getByLabel("Compare KMP with").evaluate(blocking, algorithm));
    const bytes = await page.evaluate(() => Reflect.get(window, "memory").buffer.byteLength);
    const [choice, move, race] = [choosing, moving, racing].map((times) => Math.round(Math.max(...times)));
    console.log(
      `${length} characters, pattern ${pattern.slice(0, 9)} (${pattern.length}): choosing ${choice} ms, a move ${move} ms, Compare ${race} ms, memory ${(bytes / 1e6).toFixed(1)} MB`,
    );
    await page.close();
  }
}
await browser.close();
server.close();
