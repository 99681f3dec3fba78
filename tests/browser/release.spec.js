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
    ["First page", "", 230],
    ["Every view", "#view=why", Infinity],
  ]) {
    const recorded = Number(figures.match(new RegExp(`\\| ${name}.*?\\| ([\\d.]+) kB`))[1]);
    expect((await downloadSize(await context.newPage(), site + address)) / 1000, name).toBeLessThan(
      Math.min(recorded * 1.03, budget),
    );
  }
});

const as = (contentType) => async (route) => route.fulfill({ response: await route.fetch(), contentType });

for (const [cause, sabotage, words] of [
  [
    "WebAssembly is missing",
    (page) => page.addInitScript(() => delete window.WebAssembly),
    /needs WebAssembly.*需要 WebAssembly/s,
  ],
  [
    "the host refuses WebAssembly",
    (page) => page.route("**/*.wasm", (route) => route.fulfill({ status: 403 })),
    /refused to send kmp-\w+\.wasm \(403\).*拒绝提供/s,
  ],
  [
    "a filter drops the script",
    (page) => page.route("**/*.js", (route) => route.abort()),
    /refused to send kmp-\w+\.js/,
  ],
  [
    "the host sends a page for a file",
    (page) => page.route("**/*.wasm", as("text/html")),
    /sends a web page/,
  ],
  [
    "the host lacks a file",
    (page) => page.route("**/*.wasm", (route) => route.fulfill({ status: 404 })),
    /does not have kmp/,
  ],
  [
    "the server is down",
    (page) => page.route("**/*.wasm", (route) => route.fulfill({ status: 503 })),
    /Reload in a moment/,
  ],
  [
    "the host sends the script as plain text",
    (page) => page.route("**/*.js", as("text/plain")),
    /as text\/plain/,
  ],
  [
    "the network fails",
    (page) =>
      page.route("**/*", (route) =>
        route.request().isNavigationRequest() ? route.continue() : route.abort(),
      ),
    /Check the network/,
  ],
]) {
  test(`the page names the cause when ${cause}`, async ({ page, site }) => {
    await sabotage(page);
    await page.goto(`${site}#step=20`);
    await expect(page.getByRole("alert")).toContainText(words);
    if (/host|filter/.test(cause)) {
      await page.getByRole("link", { name: /offline file/ }).click();
      await expect(page.locator("[data-stage]")).toHaveAttribute("data-step", "20");
    }
  });
}

test("the site's page, opened from a disk, points to the offline file", async ({ page }) => {
  await page.goto(pathToFileURL("dist/index.html").href);
  await page.getByRole("link", { name: /offline file/ }).click();
  await expect(page.locator("[data-stage]")).toBeVisible();
});

test("a tab left open over a new release is told to reload, and keeps its input", async ({
  app,
  page,
  site,
}) => {
  await app.open("text=abcabd&pattern=abd");
  await page.route(/later/, (route) => route.fulfill({ status: 404 }));
  await page.route(site, (route) =>
    route.fulfill({ contentType: "text/html", body: '<script type="module" src="./kmp-new.js"></script>' }),
  );
  await app.button("Compare").click();
  await expect(app.alert).toContainText("A new release");
  await page.unrouteAll();
  await app.button("Reload").click();
  await expect(page.locator("#card-race")).toBeVisible();
  await expect(page.locator("#text")).toHaveValue("abcabd");
});

test("a host that refuses only a later part is named too", async ({ app, page }) => {
  await page.route(/later.*wasm/, (route) => route.fulfill({ status: 403 }));
  await app.open();
  await app.button("Compare").click();
  await expect(app.alert).toContainText("did not send this part");
  await app.button("Open the offline file").click();
  await expect(page.locator("#card-race")).toBeVisible();
});

test("the first response paints the page's title, sentence and picture in the reader's language", async ({
  browser,
  site,
}) => {
  for (const [locale, link, saved, title] of [
    ["en-GB", "", "", "KMP, step by step"],
    ["zh-CN", "", "", "KMP 算法分步演示"],
    ["zh-CN", "#lang=en&theme=dark", "v=1&lang=zh", "KMP, step by step"],
    ["en-GB", "", "v=1&lang=zh", "KMP 算法分步演示"],
  ]) {
    const page = await browser.newPage({ locale });
    await page.addInitScript((saved) => localStorage.setItem("kmp.preferences", saved), saved);
    await page.route(/\.(js|wasm)$/, () => {});
    await page.goto(site + link, { waitUntil: "commit" });
    await expect(page.locator("h1")).toHaveText(title, { useInnerText: true });
    await expect(page.locator("#splash > p:visible")).toHaveCount(2);
    await expect(page.locator("#splash svg")).toBeInViewport({ ratio: 1 });
    await expect(page.locator("a, button, input, select, textarea")).toHaveCount(0);
    const preview = await page.locator("meta[property='og:image']").getAttribute("content");
    expect((await page.request.get(new URL(preview, site).href)).ok()).toBe(true);
    await page.close();
  }
});

test.describe("inside WeChat", () => {
  test.use({
    userAgent: "Mozilla/5.0 (Linux; Android 13) Chrome/116.0 Mobile Safari/537.36 MicroMessenger/8.0.47",
    hasTouch: true,
    isMobile: true,
  });

  test("saving and printing give way to the way out, and copying is explained for a finger", async ({
    app,
    page,
  }) => {
    await page.addInitScript(() => {
      delete Navigator.prototype.clipboard;
      document.execCommand = () => false;
    });
    await app.open("view=practice&task=worksheet");
    await expect(app.alert).toContainText("WeChat’s built-in browser cannot save or print");
    await expect(app.button("Print")).toHaveCount(0);
    await app.open();
    await app.button("Share").click();
    await expect(app.alert).toContainText("open this page in a browser");
    await expect(app.button("Save PNG")).toHaveCount(0);
    await page.getByRole("dialog").getByRole("button", { name: "Copy" }).first().click();
    await expect(page.getByRole("dialog")).toContainText("press and hold");
  });
});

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
  await app.task("Practice", "My table");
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
