// Takes every action of every view at the limits, and at a tenth of them, and measures the longest
// time for which each keeps the page from responding. Arguments choose the inputs by name.

import { chromium } from "@playwright/test";

import { chromiumOptions } from "../scripts/lib/browsers.js";
import { serve } from "../scripts/lib/static-server.js";

/** @typedef {import("@playwright/test").Page} Page */

const TEXT = 1_000_000;
const PATTERN = 10_000;
/** In milliseconds. Times below a frame are noise, so none counts as less when two are compared. */
const LONGEST_BLOCK = 300;
const FRAME = 17;
const MOST_GROWTH = 12;
/** What leaves the input or the page, or waits for a person. */
const NOT_TAKEN =
  /^(Print|Present|Leave Present|Random|Open a text|Load a file|Download|Try an example|Use the smallest|Watch the|Watch yours|Switch to|New to KMP|Why is this safe)/;

/**
 * @param {number} length
 * @returns {string}
 */
function fibonacci(length) {
  let [shorter, longer] = ["a", "ab"];
  while (longer.length < length) [shorter, longer] = [longer, longer + shorter];
  return longer.slice(0, length);
}

/** @type {(length: number, kinds: number) => string} */
const chinese = (length, kinds) =>
  Array.from({ length }, (_, index) => String.fromCodePoint(0x4e00 + (index % kinds))).join("");

/** @type {Record<string, (n: number, m: number) => [text: string, pattern: string]>} */
const INPUTS = {
  "no match": (n, m) => ["a".repeat(n), `${"a".repeat(m - 1)}b`],
  "all matches": (n, m) => ["a".repeat(n), "a".repeat(m)],
  "long chains": (n, m) => [`${"a".repeat(m - 1)}c`.repeat(n / m), `${"a".repeat(m - 1)}b`],
  Fibonacci: (n, m) => [fibonacci(n), fibonacci(m)],
  "many letters": (n, m) => [chinese(n, m), chinese(m, m)],
  emoji: (n, m) => ["👍🏽".repeat(n), `${"👍🏽".repeat(m - 1)}a`],
};

/** @type {Record<string, (values: number[]) => string>} */
const PASTES = {
  spaces: (values) => values.join(" "),
  subscripts: (values) => values.map((value, index) => `next[${index}]=${value}`).join(", "),
  columns: (values) => values.map((value, index) => `${index}\ta\t${value}`).join("\n"),
  labels: (values) => values.map((value, index) => `x${index} (${index}) ${value};`).join("\n"),
};

/** @type {Record<string, string>} */
const PROGRAMS = {
  "the longest": `int strStr(char *s, char *p) { int k = 0;\n${"k += s[0] == p[0];\n".repeat(1_000)}return -1; }`,
  "no end": "def strStr(s, p):\n  k = 0\n  while s[0] != p[0]: k += 1\n  return s.find(p)",
};

/** Runs in the page. From `watch.start()` to `watch.stop()`, it finds the longest gap between tasks. */
function install() {
  const { port1, port2 } = new MessageChannel();
  let last = 0;
  let longest = 0;
  let isWatching = false;
  port1.onmessage = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
    if (isWatching) port2.postMessage(0);
  };
  const start = () => {
    [last, longest, isWatching] = [performance.now(), 0, true];
    port2.postMessage(0);
  };
  const stop = async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    isWatching = false;
    return longest;
  };
  Object.assign(window, { watch: { start, stop }, print() {} });
}

/**
 * Runs in the page: presses each button in `scope`, drags each slider and picks from each list.
 * @param {{ scope: string, skipped: string }} what
 * @returns {Promise<[string, number][]>}
 */
async function sweep({ scope, skipped }) {
  const watch = Reflect.get(window, "watch");
  /** @type {[string, number][]} */
  const times = [];
  /** @type {(name: string, act: () => void) => Promise<void>} */
  const take = async (name, act) => {
    watch.start();
    act();
    times.push([name, await watch.stop()]);
  };
  const controls = () => [...document.querySelectorAll(`:is(${scope}) :is(button, select, [type=range])`)];
  for (let index = 0; index < controls().length; index++) {
    const control = controls()[index];
    const label = (control.getAttribute("aria-label") ?? control.textContent ?? "")
      .replace(/:.*|[\d,]+/g, "")
      .slice(0, 30);
    const name = `${control.closest(".card")?.id ?? ""} ${label}`;
    if (new RegExp(skipped).test(label)) continue;
    if (control instanceof HTMLSelectElement) {
      for (const { value } of [...control.options].slice(0, 12).reverse()) {
        await take(name, () =>
          Object.assign(control, { value }).dispatchEvent(new Event("change", { bubbles: true })),
        );
      }
    } else if (control instanceof HTMLInputElement) {
      for (const share of [1, 0.5]) {
        const value = String(Math.round(share * Number(control.max)));
        await take(name, () =>
          Object.assign(control, { value }).dispatchEvent(new Event("input", { bubbles: true })),
        );
      }
    } else {
      await take(name, () => /** @type {HTMLElement} */ (control).click());
    }
  }
  return times;
}

/**
 * @param {Page} page
 * @param {[string, string]} input
 * @returns {Promise<Map<string, number>>} the longest block of each action
 */
async function takeAll(page, [text, pattern]) {
  /** @type {Map<string, number>} */
  const times = new Map();
  /** @type {(name: string, time: number) => void} */
  const note = (name, time) => void times.set(name, Math.max(time, times.get(name) ?? 0));
  /** @type {(name: string, act: () => Promise<unknown>) => Promise<void>} */
  const take = async (name, act) => {
    await page.evaluate(() => Reflect.get(window, "watch").start());
    await act();
    note(name, await page.evaluate(() => Reflect.get(window, "watch").stop()));
  };
  /** @type {(view: string, scope: string) => Promise<void>} */
  const takeEach = async (view, scope) => {
    for (const [name, time] of await page.evaluate(sweep, { scope, skipped: NOT_TAKEN.source }))
      note(`${view}: ${name.trim()}`, time);
  };
  /** @type {(name: string) => Promise<void>} */
  const press = (name) =>
    take(name, () => page.getByRole("button", { name, exact: true }).first().dispatchEvent("click"));
  /** @type {(selector: string, value: string) => Promise<void>} */
  const type = (selector, value) =>
    page
      .locator(selector)
      .evaluate(
        (field, value) =>
          void Object.assign(field, { value }).dispatchEvent(new Event("input", { bubbles: true })),
        value,
      );

  await take("type the pattern", () => type("#pattern", pattern));
  // The file is made beforehand, so that handing it to the page is not timed.
  await page.evaluate((text) => Object.assign(window, { file: new File([text], "text.txt") }) && 0, text);
  await take("open the file", async () => {
    await page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(Reflect.get(window, "file"));
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
    });
    await page.waitForFunction(() => sessionStorage.length > 0 || document.querySelector("[role=alert]"));
  });
  await take("edit the pattern", () => type("#pattern", pattern.slice(0, -1)));
  await take("edit the pattern", () => type("#pattern", pattern));
  await page.locator("#tables summary").focus();
  for (const view of ["Watch", "Why it works", "Compare"]) {
    await press(view);
    await takeEach(view, "main, .source .slider");
    await takeEach(view, "#tables");
  }
  await press("Watch");
  for (const find of ["first", "all"])
    await take("What to find", () => page.getByLabel("What to find").selectOption(find));
  for (const name of ["中文", "English", "Switch theme"]) await press(name);
  for (const sheet of ["Help", "Whole table", "Share"]) {
    await press(sheet);
    await takeEach(sheet, "dialog .sheet-body");
    await page.keyboard.press("Escape");
  }
  for (const key of [
    "a",
    "Home",
    "Shift+ArrowRight",
    "s",
    "ArrowRight",
    "End",
    "Shift+ArrowLeft",
    "a",
    "p",
    "c",
    "l",
    "p",
  ]) {
    await take(`the key ${key}`, () => page.keyboard.press(key));
  }

  await press("Practice");
  await press("My table");
  const values = [...Array([...new Intl.Segmenter().segment(pattern)].length).keys()];
  for (const [form, write] of Object.entries(PASTES)) {
    await type("#my-table", write(values.with(-1, 7)));
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    await take(`Check my table: ${form}`, () => page.locator("[data-next]").dispatchEvent("click"));
  }
  await press("Drill");
  await press("Be the algorithm");
  for (let round = 0; round < 3; round++) await takeEach("Be the algorithm", ".desk");
  await press("Code");
  await press("Find the bug");
  for (let item = 1; item <= 10; item++) {
    await page.waitForSelector("#bug-code");
    await takeEach(`Find the bug ${item}`, ".bench, .outcome");
    await take("Find the bug: next", () => page.locator("[data-next]").dispatchEvent("click"));
  }
  await press("Check my code");
  for (const [name, source] of Object.entries(PROGRAMS)) {
    await page.waitForSelector("#my-code");
    await take(`Check my code: ${name}`, async () => {
      await type("#my-code", source);
      await page.locator("[data-check-code]").dispatchEvent("click");
      await page.waitForSelector("[data-code-verdict]");
    });
    await takeEach(`Check my code: ${name}`, ".outcome");
  }
  for (const task of ["Numbered sets", "Print for a class", "Start"]) {
    await press("Drill");
    await press(task);
    await takeEach(task, ".practice > .panel");
  }
  await press("Learn");
  await takeEach("Learn", "main");
  return times;
}

const server = await serve("dist");
const browser = await chromium.launch(chromiumOptions());
const chosen = process.argv.slice(2);
console.log(
  "| input | actions | longest block, ms | greatest growth from a tenth of the size | over a limit |",
);
for (const [name, make] of Object.entries(INPUTS).filter(
  ([name]) => chosen.length === 0 || chosen.includes(name),
)) {
  const results = [];
  for (const scale of [1, 0.1]) {
    const page = await browser.newPage({ viewport: { width: 1366, height: 650 } });
    await page.addInitScript(install);
    await page.goto(`${server.url}#text=a&pattern=a&find=all&view=why&lang=en`);
    await page.waitForSelector(".card h2");
    await page.getByRole("button", { name: "Watch", exact: true }).click();
    results.push(await takeAll(page, make(TEXT * scale, PATTERN * scale)));
    await page.close();
  }
  const [full, tenth] = results;
  const rows = [...full].map(([action, time]) => ({
    action,
    time,
    growth: time / Math.max(FRAME, tenth.get(action) ?? time),
  }));
  /** @type {(measure: "time" | "growth") => string} */
  const greatest = (measure) => {
    const row = rows.reduce((most, row) => (row[measure] > most[measure] ? row : most));
    return `${row[measure].toFixed(measure === "time" ? 0 : 1)} (${row.action})`;
  };
  const over = rows.filter(({ time, growth }) => time > LONGEST_BLOCK || growth > MOST_GROWTH);
  const listed = over.map(({ action, time }) => `${action}: ${time.toFixed(0)}`).join("; ");
  console.log(
    `| ${name} | ${rows.length} | ${greatest("time")} | ${greatest("growth")} | ${listed || "none"} |`,
  );
}
await browser.close();
server.close();
