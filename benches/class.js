// Times the print job for 200 versions. docs/performance.md explains each figure.

import { chromium } from "@playwright/test";

import { chromiumOptions } from "../scripts/lib/browsers.js";
import { serve } from "../scripts/lib/static-server.js";

const KINDS = "table,nextval,entry,resume,comparisons,nextval-comparisons,alignments,one-slide,slide";
const SHEETS = ["count=5&level=1", "count=12&level=2", "count=30&level=3"];

/**
 * Runs in the page: presses `button`, and waits for the print dialog or the download.
 * @param {Element} button
 * @returns {Promise<{total: number, longest: number}>}
 */
async function timeJob(button) {
  let isDone = false;
  window.print = HTMLAnchorElement.prototype.click = () => void (isDone = true);
  const start = performance.now();
  let [last, longest] = [start, 0];
  button.dispatchEvent(new MouseEvent("click", { bubbles: true }));
  while (!isDone) {
    await new Promise((resume) => setTimeout(resume));
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  }
  return { total: Math.round(last - start), longest: Math.round(longest) };
}

const server = await serve("dist");
const browser = await chromium.launch(chromiumOptions());
for (const sheet of SHEETS) {
  const page = await browser.newPage();
  await page.goto(`${server.url}#view=practice&task=worksheet&lang=en&versions=200&kinds=${KINDS}&${sheet}`);
  for (const name of ["Print the sheets", "Print the keys", "Download the keys (CSV)"]) {
    const { total, longest } = await page.getByRole("button", { name }).evaluate(timeJob);
    console.log(`200 versions, ${sheet}, ${name}: ${total} ms, blocking at most ${longest} ms`);
  }
  await page.close();
}
await browser.close();
server.close();
