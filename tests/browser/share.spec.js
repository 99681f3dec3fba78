import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

import jsQR from "jsqr";
import { PNG } from "pngjs";

import { expect, test } from "./fixtures.js";

async function download(page, click) {
  const [file] = await Promise.all([page.waitForEvent("download"), click()]);
  const path = test.info().outputPath(file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

test("the QR code decodes to the link to this very step, in the dark theme too", async ({
  app,
  page,
  site,
}) => {
  await app.open({ text: "中文 a&b", pattern: "a", step: 3, theme: "dark" });
  await app.button("Share").click();
  const link = await page.inputValue("#share-link");
  expect(link).toBe(`${site}#text=%E4%B8%AD%E6%96%87+a%26b&pattern=a&table=next&find=first&step=3`);
  await app.button("Fill the screen").click();
  const { data, width, height } = PNG.sync.read(await page.locator(".qr svg").screenshot());
  expect(height).toBeGreaterThan(500);
  expect(jsQR(data, width, height, { inversionAttempts: "dontInvert" }).data).toBe(link);
});

test("without a clipboard the link is selected; a long link gets no QR code", async ({ app, page }) => {
  await page.addInitScript(() => delete Navigator.prototype.clipboard);
  await app.open({ text: "ab".repeat(400), pattern: "a" });
  await app.button("Share").click();
  await page.getByRole("dialog").getByRole("button", { name: "Copy" }).first().click();
  expect(
    await page
      .locator("#share-link")
      .evaluate((field) => field.selectionEnd - field.selectionStart === field.value.length),
  ).toBe(true);
  await expect(page.locator(".qr")).toContainText("too long for a QR code");
});

test("the snippet embeds the theatre alone, which takes keys only when focused", async ({
  app,
  page,
  site,
}) => {
  await app.open("step=5");
  await app.button("Share").click();
  const snippet = await page.inputValue("#share-embed");
  await page.route(`${site}course.html`, (route) =>
    route.fulfill({ contentType: "text/html", body: `<h1>Course</h1>${snippet}` }),
  );
  await page.goto(`${site}course.html`);
  const frame = page.frameLocator("iframe");
  await expect(frame.getByRole("button", { name: "Next", exact: true })).toBeInViewport();
  await expect(frame.locator("#text")).toBeHidden();
  await page.keyboard.press("ArrowRight");
  await frame.locator("[data-narration]").click();
  await page.keyboard.press("ArrowRight");
  await expect(frame.locator("[data-stage]")).toHaveAttribute("data-step", "6");
});

test("the SVG and the PNG look like the stage outside the page", async ({ app, page }) => {
  await app.open({ text: "a<&a<&a<f", pattern: "a<&a<f", step: 19 });
  const looks = () =>
    page
      .locator("svg [data-index] > *")
      .evaluateAll((parts) =>
        parts.map(
          (part) =>
            ["fill", "stroke", "stroke-width"].map((name) => getComputedStyle(part).getPropertyValue(name)) +
            part.textContent,
        ),
      );
  const onPage = await looks();
  await app.button("Share").click();
  const png = PNG.sync.read(readFileSync(await download(page, () => app.button("Save PNG").click())));
  expect([png.width, ...png.data.subarray(0, 4)]).toEqual([2400, 255, 255, 255, 255]);
  expect(png.data.includes(Buffer.from([0x1f, 0x56, 0xc9, 0xff]))).toBe(true);
  await page.goto(pathToFileURL(await download(page, () => app.button("Save SVG").click())).href);
  expect(await looks()).toEqual(onPage);
  const lefts = await page
    .locator("[data-index][data-tone=unequal]")
    .evaluateAll((cells) => cells.map((cell) => Math.round(cell.getBoundingClientRect().x)));
  expect(lefts).toEqual([lefts[0], lefts[0]]);
});

test("the card in use is the one that is linked and saved", async ({ app, page }) => {
  await app.open("view=why");
  await page.locator("#card-automaton .forward").click();
  await expect(page.locator("#card-automaton .dial")).toContainText("step 1");
  await app.button("Share").click();
  await expect(page.locator("#share-link")).toHaveValue(/card=automaton/);
  expect(readFileSync(await download(page, () => app.button("Save SVG").click()), "utf8")).toContain(
    `aria-label="${await page.textContent("#card-automaton h2")}"`,
  );
  for (const [link, words] of [
    ["view=compare&card=totals", "Brute force"],
    ["view=why&card=transitions", "state"],
  ]) {
    await app.open(link);
    await app.button("Share").click();
    expect(readFileSync(await download(page, () => app.button("Save SVG").click()), "utf8")).toContain(
      `>${words}<`,
    );
  }
  await app.open("view=practice");
  await app.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("no drawing to save");
});

test("Share names the card that it saves, and saves all of it", async ({ app, page }) => {
  await app.open("view=compare&card=runs");
  const drawings = await page.locator("#card-runs .figure").count();
  expect(drawings).toBeGreaterThan(1);
  const labels = await page.locator("#card-runs .figure").last().locator("text").allTextContents();
  await app.button("Share").click();
  await expect(page.getByLabel("Card to save")).toHaveValue("runs");
  const saved = readFileSync(await download(page, () => app.button("Save SVG").click()), "utf8");
  for (const label of [await page.textContent("#card-runs h2"), ...labels.filter(Boolean)])
    expect(saved).toContain(`>${label}<`);
});

test("a link shows a card as it was, with its slider", async ({ app, page }) => {
  await app.open("text=abcaabbabcabaacbacba&pattern=abcabaa&table=pi&step=24&view=why&card=jump");
  const before = await page.textContent("#card-jump .finding");
  await page.click("[data-next]");
  await page.click("[data-next]");
  await expect(page.locator("#card-jump .finding")).not.toHaveText(before);
  const finding = await page.textContent("#card-jump .finding");
  await app.button("Share").click();
  await app.open(new URL(await page.inputValue("#share-link")).hash.slice(1));
  await expect(page.locator("#card-jump .finding")).toHaveText(finding);
});

test("Share can be closed when the network has gone", async ({ app, page, context }) => {
  await app.open();
  await context.setOffline(true);
  await app.button("Share").click();
  await expect(app.alert).toContainText("could not be fetched");
  await app.button("Close").click();
  await expect(app.alert).toHaveCount(0);
  await page.click("[data-next]");
  await app.at(1);
});

test("the offline file opens on the example that it was downloaded from", async ({ app, page }) => {
  const text = `"x" & $& <b>山`;
  await app.open({ text, pattern: "$&", table: "pi1", step: 4 });
  await app.button("Share").click();
  const file = await download(page, () => page.getByRole("link", { name: /one file/ }).click());
  await page.goto(pathToFileURL(file).href);
  await expect(page.locator("#text")).toHaveValue(text);
  await expect(page).toHaveURL(/table=pi1/);
  await app.at(4);
});

test("the handout prints alone, in black and white", async ({ app, page }) => {
  await app.open("theme=dark");
  await app.button("Share").click();
  await app.button("Handout").click();
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("button:visible")).toHaveCount(0);
  await expect(page.locator(".paper")).toContainText("table 5 · search 10");
  await expect(page.getByRole("img", { name: /^Alignment/ })).toHaveCount(2);
  const { data } = PNG.sync.read(await page.screenshot());
  let coloured = 0;
  for (let at = 0; at < data.length; at += 4)
    coloured += data[at] !== data[at + 1] || data[at] !== data[at + 2];
  expect([coloured, data[0]]).toEqual([0, 255]);
});

test("the offline file is offered, and is the whole app with no network", async ({ app, page, context }) => {
  await app.open();
  await app.button("Share").click();
  const file = pathToFileURL(
    await download(page, () => page.getByRole("link", { name: /one file/ }).click()),
  ).href;
  await context.setOffline(true);
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(`${file}#step=19`);
  await app.button("Next").click();
  await expect(page).toHaveURL(/step=20/);
  await app.button("Compare").click();
  await expect(page.locator("[data-total=kmp]")).toHaveText("10");
  await app.button("Share").click();
  await expect(page.locator(".qr")).toContainText("a file on this computer");
  expect(requests).toEqual([file]);
});
