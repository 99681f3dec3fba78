// Measures the release build in Chromium. docs/performance.md explains each figure.

import { existsSync, readFileSync } from "node:fs";

import { chromium } from "@playwright/test";

import { chromiumOptions } from "../scripts/lib/browsers.js";
import { downloadSize } from "../scripts/lib/download.js";
import { serve } from "../scripts/lib/static-server.js";
import { exposeMemory } from "./memory.js";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {"forward" | "back" | "anywhere"} Move */

const CPU_TIMES = "/proc/stat";
const SAMPLES = 200;
const MOTION_PRESSES = 26;
const SLOW_NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1_600_000 / 8,
  uploadThroughput: 750_000 / 8,
};
const WORST_PATTERN = "a".repeat(9_999) + "b";

/** @returns {number[]} the ticks that a virtual machine's host has withheld, and those used, on Linux */
function cpuTimes() {
  const [, user, nice, system, , , , , stolen] = existsSync(CPU_TIMES)
    ? readFileSync(CPU_TIMES, "utf8").split(/ +/, 9).map(Number)
    : [];
  return [stolen, user + nice + system];
}

const cpuAtStart = cpuTimes();
const server = await serve("dist");
const browser = await chromium.launch(chromiumOptions());

/**
 * A fresh page that keeps its WebAssembly memory in `window.memory`.
 * @param {string} [pattern] opens the app on this pattern
 * @returns {Promise<Page>}
 */
async function open(pattern) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.addInitScript(exposeMemory);
  if (pattern) {
    await page.goto(`${server.url}#pattern=${encodeURIComponent(pattern)}&find=all`);
    await page.waitForSelector("[data-stage]");
  }
  return page;
}

/**
 * Chooses `text` as a file.
 * @param {Page} page
 * @param {string} text
 * @returns {Promise<number>} milliseconds until its first frame has been drawn
 */
async function choose(page, text) {
  await page.evaluate(() => {
    const drawn = new Promise((resolve) => {
      addEventListener(
        "change",
        () => {
          const start = performance.now();
          new MutationObserver(() =>
            requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start))),
          ).observe(document.body, { subtree: true, attributeFilter: ["data-n"] });
        },
        true,
      );
    });
    Object.assign(window, { drawn });
  });
  await page.setInputFiles("input[type=file]", {
    name: "text.txt",
    mimeType: "text/plain",
    buffer: Buffer.from(text),
  });
  return page.evaluate(() => Reflect.get(window, "drawn"));
}

/**
 * Moves the run from its middle, and times each move's script, style and layout.
 * @param {Page} page
 * @param {Move} move
 * @param {number} count
 * @param {boolean} paced whether a frame is drawn between moves
 * @returns {Promise<{ times: number[], nodes: number }>}
 */
function step(page, move, count, paced = true) {
  return page.evaluate(
    async ({ move, count, paced }) => {
      const timeline = /** @type {HTMLInputElement} */ (document.querySelector(".steps"));
      /** @param {number} share */
      const seek = (share) => {
        timeline.value = String(Math.round(share * Number(timeline.max)));
        timeline.dispatchEvent(new Event("input", { bubbles: true }));
      };
      const key = move === "forward" ? "ArrowRight" : "ArrowLeft";
      const times = [];
      let nodes = 0;
      seek(0.5);
      for (let index = 0; index < count; index++) {
        // Even unpaced, a frame is drawn now and then: the browser frees finished animations only then.
        if (paced || index % 50 === 0)
          await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        const before = document.querySelector("[data-stage]")?.getAttribute("data-step");
        const start = performance.now();
        if (move === "anywhere") seek(((index + 1) * 0.618034) % 1);
        else dispatchEvent(new KeyboardEvent("keydown", { key }));
        // The page updates in microtasks.
        for (let turn = 0; turn < 20; turn++) await null;
        document.body.getBoundingClientRect();
        times.push(performance.now() - start);
        if (before === document.querySelector("[data-stage]")?.getAttribute("data-step"))
          throw new Error("a move was not shown in time");
        if (paced) nodes = Math.max(nodes, document.querySelectorAll("*").length);
      }
      return { times, nodes };
    },
    { move, count, paced },
  );
}

/**
 * @param {number[]} values
 * @param {number} share
 * @returns {number}
 */
function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length * share)] ?? NaN;
}

/**
 * @param {Page} page
 * @returns {Promise<string>}
 */
async function megabytes(page) {
  return ((await page.evaluate(() => Reflect.get(window, "memory").buffer.byteLength)) / 1e6).toFixed(1);
}

/**
 * @param {string} letters
 * @param {number} length
 * @returns {string}
 */
function random(letters, length) {
  let state = 1;
  const characters = [...letters];
  return Array.from(
    { length },
    () => characters[(state = (state * 48_271) % 2_147_483_647) % characters.length],
  ).join("");
}

/** @param {(string | number)[]} cells */
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

console.log(`\nChromium ${browser.version()}\n`);
row("download", "kB");
for (const [name, address] of [
  ["first page", ""],
  ["every view", "#view=why"],
  ["offline file", "kmp-offline.html"],
]) {
  const page = await open();
  row(name, ((await downloadSize(page, server.url + address)) / 1000).toFixed(1));
  await page.close();
}

/** @returns {Promise<number[]>} the milliseconds until the first paint, and until the stage is drawn */
async function slowStart() {
  const host = await serve("dist", true);
  const page = await browser.newPage({ viewport: { width: 1366, height: 650 } });
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await session.send("Network.emulateNetworkConditions", SLOW_NETWORK);
  await page.addInitScript(() => {
    const ready = new Promise((resolve) => {
      const whenDrawn = () => requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
      new MutationObserver(whenDrawn).observe(document, { subtree: true, attributeFilter: ["data-started"] });
    });
    Object.assign(window, { ready });
  });
  await page.goto(host.url);
  const ready = await page.evaluate(() => Reflect.get(window, "ready"));
  const painted = await page.evaluate(
    () => performance.getEntriesByName("first-contentful-paint")[0].startTime,
  );
  await page.close();
  host.close();
  return [painted, ready];
}

console.log();
row("1.6 Mbit/s, CPU slowed four times", "first paint, ms", "ready, ms", "share");
/** @type {number[][]} */
const starts = [];
for (let round = 0; round < 5; round++) starts.push(await slowStart());
const [painted, ready] = [0, 1].map((index) =>
  percentile(
    starts.map((times) => times[index]),
    0.5,
  ),
);
row("the opening example", painted.toFixed(0), ready.toFixed(0), (painted / ready).toFixed(2));

console.log();
row("input", "characters", "forward, ms (median / 95th)", "back", "anywhere", "DOM nodes");
for (const [name, text, pattern] of [
  ["worst case", "a".repeat(1_000_000), WORST_PATTERN],
  ["random genome", random("ACGT", 1_000_000), "ACA"],
]) {
  for (const length of [1_000, 1_000_000]) {
    const page = await open(pattern.slice(-length / 10));
    await choose(page, text.slice(0, length));
    await step(page, "anywhere", 50);
    const results = [
      await step(page, "forward", SAMPLES),
      await step(page, "back", SAMPLES),
      await step(page, "anywhere", SAMPLES),
    ];
    row(
      name,
      length,
      ...results.map(({ times }) =>
        [0.5, 0.95].map((share) => percentile(times, share).toFixed(1)).join(" / "),
      ),
      Math.max(...results.map(({ nodes }) => nodes)),
    );
    await page.close();
  }
}

/**
 * Presses Next and waits for its motion, again and again, with the CPU slowed four times.
 * @param {string} fragment
 * @returns {Promise<number[]>} the milliseconds from each frame in motion to the next
 */
async function framesInMotion(fragment) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 650 } });
  // The second part is fetched first, so that compiling it is not timed.
  await page.goto(`${server.url}#${fragment}`);
  await page.keyboard.press("Shift");
  await page.waitForLoadState("networkidle");
  await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: 4 });
  const times = await page.evaluate(async (presses) => {
    const times = [];
    for (let press = 0; press < presses; press++) {
      let last = await new Promise(requestAnimationFrame);
      dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
      do {
        const now = await new Promise(requestAnimationFrame);
        times.push(now - last);
        last = now;
      } while (document.getAnimations().length > 0);
    }
    return times;
  }, MOTION_PRESSES);
  await page.close();
  return times;
}

console.log();
row("motion, CPU slowed four times", "frames", "under 33 ms");
for (const [name, fragment] of [
  ["the opening example", ""],
  ["23 letters", "text=ABC+ABCDAB+ABCDABCDABDE&pattern=ABCDABD&step=search"],
  ["a moving window", `text=${"aabaac".repeat(200)}&pattern=aabaab&step=900`],
  ["the race", "text=aaaaaaaaaaaaab&pattern=aaaaab&view=compare"],
]) {
  const times = await framesInMotion(fragment);
  row(name, times.length, `${((100 * times.filter((time) => time < 33).length) / times.length).toFixed(1)}%`);
}

console.log();
row("file", "first frame, ms", "at 100,000, ms", "memory, MB", "at 100,000, MB");
for (const [name, unit, pattern] of [
  ["worst case", "a", WORST_PATTERN],
  ["Chinese", "山", "山".repeat(9_999) + "水"],
  ["emoji", "👍🏽", "👍🏽".repeat(999) + "a"],
]) {
  const figures = [];
  for (const length of [1_000_000, 100_000]) {
    const times = [];
    let memory = "";
    for (let round = 0; round < 5; round++) {
      const page = await open(pattern);
      times.push(await choose(page, unit.repeat(length)));
      memory = await megabytes(page);
      await page.close();
    }
    figures.push([percentile(times, 0.5).toFixed(0), memory]);
  }
  row(name, figures[0][0], figures[1][0], figures[0][1], figures[1][1]);
}

console.log();
row("memory at the limits", "MB");
const page = await open(WORST_PATTERN);
await choose(page, "a".repeat(1_000_000));
for (const view of ["Why it works", "Compare", "Practice", "Watch"]) {
  await page.getByRole("button", { name: view, exact: true }).click();
  await page.waitForSelector("main .panel");
}
/** @param {number} count */
const edit = async (count) => {
  for (let index = 0; index < count; index++) await page.fill("#pattern", WORST_PATTERN.slice(index % 7));
};
await edit(7);
row("after every view and a few edits", await megabytes(page));
await step(page, "forward", 10_000, false);
row("after 10,000 more steps", await megabytes(page));
await edit(100);
row("after 100 more edits", await megabytes(page));

if (existsSync(CPU_TIMES)) {
  const [[stolenBefore, usedBefore], [stolen, used]] = [cpuAtStart, cpuTimes()];
  const share = (stolen - stolenBefore) / (stolen - stolenBefore + used - usedBefore);
  console.log(
    `\nThe host withheld ${(100 * share).toFixed(0)}% of the CPU time asked for; above a few percent, the times are inflated.`,
  );
}

await browser.close();
server.close();
