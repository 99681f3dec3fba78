// Choosing a book, and taking its table away.

import { expect, test } from "./fixtures.js";

test("the chooser leads with a table's look, and then names books of the page's language", async ({
  app,
  page,
}) => {
  for (const [lang, first] of [
    ["en", /^π, starting 0 at index 1.*CLRS/],
    ["zh", /^next，以 0, 1 开头.*严蔚敏/],
  ]) {
    await app.open({ lang });
    await page.click("#tables summary");
    await expect(page.locator("#tables .choices button").first()).toHaveText(first);
  }
});

test("the values are out of sight wherever they are the answer", async ({ app, page }) => {
  for (const link of ["view=practice", "view=practice&task=drive", "ask=1"]) {
    await app.open(link);
    await page.click("#tables summary");
    await expect(page.locator("#tables .choices button")).toHaveCount(8);
    await expect(page.locator("#tables")).not.toContainText("1 0 1 2");
    await expect(app.button("Whole table")).toHaveCount(0);
  }
});

test("a phone shows the whole table with its indices, and copies it", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.setViewportSize({ width: 390, height: 664 });
  await app.open("pattern=ababacaababacaab&table=pi1");
  await app.button("Whole table").press("Enter");
  const sheet = page.locator("#whole-table");
  await expect(sheet.getByText("16", { exact: true })).toBeInViewport({ ratio: 0.99 });
  expect(await sheet.evaluate((sheet) => sheet.scrollWidth - sheet.clientWidth)).toBe(0);
  for (const [format, part] of [
    ["list", "[0, 0, 1, 2, 3, 0, 1, 1,"],
    ["markdown", "| π | 0 | 0 | 1 |"],
    ["latex", "$\\pi$ & 0 & 0 & 1"],
  ]) {
    await sheet.locator("select").selectOption(format);
    await sheet.getByRole("button", { name: "Copy" }).click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain(part);
  }
  await page.keyboard.press("Escape");
  await expect(app.button("Whole table")).toBeFocused();
});
