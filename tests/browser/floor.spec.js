// What the oldest supported browsers draw, and what older ones are told.

import { pathToFileURL } from "node:url";

import { PNG } from "pngjs";

import { expect, test } from "./fixtures.js";
import { oldChromium, webKit } from "./old-browsers.js";

const LAPTOP = { width: 1366, height: 650 };
const PHONE = { width: 390, height: 664 };

const PROGRAM =
  "def f(s, p):\n for i in range(len(s)):\n  if s[i] == p[0] and s[i:i + len(p)] == p: return i";

/** Each screen, with the drawing that it must show. */
const SCREENS = [
  [LAPTOP, `view=practice&task=code&source=${encodeURIComponent(PROGRAM)}`, ".picture .figure"],
  [LAPTOP, "step=20", ".picture .figure"],
  [LAPTOP, "view=learn&chapter=search&screen=2", ".picture .figure"],
  [LAPTOP, "view=why", "#card-borders .figure"],
  [LAPTOP, "view=compare&tick=7", "#card-race .diagram .figure"],
  [LAPTOP, "view=practice&task=drive&step=search", ".picture .figure"],
  [LAPTOP, "step=20&present=1&theme=dark", ".picture .figure"],
  [LAPTOP, "view=learn&chapter=slide&present=1&theme=dark", ".picture .figure"],
  [LAPTOP, "view=why&card=automaton&present=1", "#card-automaton .figure"],
  [PHONE, "step=20&lang=zh", ".picture .figure"],
  [PHONE, "view=learn&chapter=table&theme=dark", ".picture .figure"],
];

/** Runs in the page: where the drawing and each of its labels are, once it is there. */
function measure(selector) {
  const figure = document.querySelector(selector);
  if (!figure) return null;
  const box = (element) => element.getBoundingClientRect().toJSON();
  return {
    screen: { width: innerWidth, height: innerHeight, scrollWidth: document.documentElement.scrollWidth },
    figure: box(figure),
    next: box(document.querySelector("[data-next]")),
    field: box(document.querySelector("#my-code") ?? document.querySelector("#text")),
    labels: [...figure.querySelectorAll("text")]
      .filter((text) => /\w/.test(text.textContent))
      .map((text) => ({ words: text.textContent, ...box(text) })),
  };
}

/** From the darkest pixel in `box` to the lightest, out of 255. */
function contrast({ data, width }, box) {
  const greys = [];
  for (let y = Math.ceil(box.top); y < box.bottom; y++) {
    for (let x = Math.ceil(box.left); x < box.right; x++) greys.push(data[4 * (y * width + x) + 1]);
  }
  return Math.max(...greys) - Math.min(...greys);
}

for (const [name, launch] of [
  ["Chromium 92", () => oldChromium(92)],
  ["Chromium 109", () => oldChromium(109)],
  ["WebKit", webKit],
]) {
  test(`${name} draws every view, from the site and from the offline file`, async ({ site }) => {
    test.slow();
    const browser = await launch();
    if (process.env.CI) expect(browser, `${name} must be installed in CI`).toBeDefined();
    test.skip(!browser, `${name} cannot be had on this machine`);
    try {
      for (const page of [site, pathToFileURL("dist/kmp-offline.html").href]) {
        for (const [size, fragment, selector] of SCREENS) {
          await browser.open(`${page}#${fragment}`, size);
          await expect(async () => {
            const { screen, figure, next, field, labels } = await browser.evaluate(measure, selector);
            expect(screen.scrollWidth).toBeLessThanOrEqual(screen.width);
            expect(screen.width <= 600, "the phone's layout applies").toBe(size === PHONE);
            expect(figure.height).toBeGreaterThan(150);
            for (const box of [figure, next])
              expect(box.top >= 0 && box.bottom <= screen.height + 1).toBe(true);
            if (!/present|learn/.test(fragment)) expect(field.width).toBeGreaterThan(120);
            const picture = PNG.sync.read(await browser.screenshot());
            expect(labels.length).toBeGreaterThan(5);
            expect(
              labels.filter((label) => !(contrast(picture, label) > 70)).map(({ words }) => words),
              "unreadable",
            ).toEqual([]);
          }, `${page}#${fragment}`).toPass({ timeout: 15_000 });
        }
        await browser.open(`${page}#step=19`, LAPTOP);
        const step = () => browser.evaluate(() => document.querySelector("[data-stage]")?.dataset.step);
        await expect.poll(step).toBe("19");
        await browser.pageDown();
        await expect.poll(step).toBe("20");
      }
    } finally {
      await browser.close();
    }
  });
}

test("a browser below the floor is told so, and may try anyway", async ({ browser, site }) => {
  const userAgent = "Mozilla/5.0 (Windows NT 6.1; rv:102.0) Gecko/20100101 Firefox/102.0";
  const [chrome, firefox] = [await browser.newPage(), await browser.newPage({ userAgent })];
  await chrome.addInitScript(() => delete Array.prototype.at);
  for (const page of [chrome, firefox]) {
    await page.goto(site);
    await expect(page.getByRole("alert")).toContainText(
      /too old.*Chrome or Edge 92, Safari 15.4, Firefox 115.*太旧/s,
    );
  }
  await firefox.getByRole("button", { name: /Try anyway/ }).click();
  await expect(firefox.locator("[data-stage]")).toBeVisible();
  await Promise.all([chrome.close(), firefox.close()]);
});
