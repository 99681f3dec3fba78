import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

import puppeteer from "puppeteer-core";

import { findProgram } from "../../scripts/lib/browsers.js";
import { downloadSize } from "../../scripts/lib/download.js";
import { expect, test } from "./fixtures.js";

test("the downloads are within their budget, and within 3% of their recorded sizes", async ({
  context,
  site,
}) => {
  const figures = readFileSync("docs/performance.md", "utf8");
  for (const [name, address, budget] of [
    ["First page", "", 220],
    ["Every view", "#view=why", Infinity],
  ]) {
    const recorded = Number(figures.match(new RegExp(`\\| ${name}.*?\\| ([\\d.]+) kB`))[1]);
    expect((await downloadSize(await context.newPage(), site + address)) / 1000, name).toBeLessThan(
      Math.min(recorded * 1.03, budget),
    );
  }
});

for (const [cause, sabotage] of [
  ["WebAssembly is missing", (page) => page.addInitScript(() => delete window.WebAssembly)],
  ["the app cannot be fetched", (page) => page.route("**/*.wasm", (route) => route.abort())],
  ["its script cannot be fetched", (page) => page.route("**/*.js", (route) => route.abort())],
]) {
  test(`the page says so in both languages when ${cause}`, async ({ page, site }) => {
    await sabotage(page);
    await page.goto(site);
    await expect(page.getByRole("alert")).toContainText(/needs WebAssembly.*需要 WebAssembly/s);
  });
}

test("the page says so when the app stops", async ({ page, site }) => {
  await page.goto(site);
  await page.waitForSelector("[data-stage]");
  await page.evaluate(() =>
    setTimeout(() => {
      throw new WebAssembly.RuntimeError("unreachable");
    }),
  );
  await expect(page.getByRole("alert")).toContainText("has stopped");
});

test("a panic says in the console what failed and where", async ({ page, site }) => {
  const errors = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.goto(site);
  await page.waitForSelector("[data-stage]");
  await page.evaluate(() => {
    document.createElementNS = () => {
      throw new Error("out of order");
    };
  });
  await page.keyboard.press("End");
  await expect(page.getByRole("alert")).toContainText("has stopped");
  expect(errors.join()).toMatch(/panicked at src\/ui\/widgets\/figure.*makes SVG elements.*out of order/s);
});

test("it runs from a host that does not know WebAssembly's media type", async ({ app, page }) => {
  await page.route("**/*.wasm", async (route) =>
    route.fulfill({ response: await route.fetch(), contentType: "application/octet-stream" }),
  );
  await app.open("view=compare");
  await expect(page.locator("[data-total=kmp]")).toHaveText("10");
});

test("the other views arrive with the first press, and can be asked for again", async ({
  app,
  page,
  context,
}) => {
  await app.open();
  await context.setOffline(true);
  await app.button("Compare").click();
  await expect(app.alert).toContainText("could not be fetched");
  await context.setOffline(false);
  await app.button("Try again").click();
  await expect(page.locator("[data-total=kmp]")).toHaveText("10");

  await app.open();
  const [response] = await Promise.all([page.waitForResponse(/later/), page.keyboard.press("ArrowRight")]);
  await response.finished();
  await context.setOffline(true);
  await app.button("Practice").click();
  await expect(page.locator("#my-table")).toBeVisible();
});

test("Firefox runs the site and the offline file", async ({ site }) => {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findProgram("FIREFOX", ["firefox-esr", "firefox"]),
  });
  try {
    for (const address of [site, pathToFileURL("dist/kmp-offline.html").href]) {
      const page = await browser.newPage();
      await page.goto(`${address}#step=18&lang=en`);
      await page.waitForSelector("[data-stage]");
      await page.keyboard.press("PageDown");
      await page.click(".controls .next");
      await page.waitForSelector('[data-stage][data-event=jump][data-i="5"][data-j="2"]');
      await page.click(".narration a");
      await page.waitForSelector("#card-jump .finding");
      expect(await page.$eval("#card-jump .finding", (finding) => finding.textContent)).toContain(
        "border of length 4",
      );
    }
  } finally {
    await browser.close();
  }
});
