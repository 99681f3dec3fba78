import { expect, test } from "./fixtures.js";

test("Watch links a jump to its proof, which slides through the skipped alignments", async ({
  app,
  page,
}) => {
  await app.open("step=20");
  await page.getByRole("link", { name: "Why is this safe?" }).click();
  const card = page.locator("#card-jump");
  await expect(card).toBeInViewport({ ratio: 0.9 });
  await expect(card).toContainText("A match at 1 would give aabaa a border of length 4");
  await card.getByRole("slider").first().focus();
  await page.keyboard.press("ArrowRight");
  await expect(card).toContainText("A match at 2");
  await page.keyboard.press("ArrowRight");
  await expect(card).toContainText("The pattern moves here");
  await page.goBack();
  await app.at(20);
});

test("any entry can be picked, in the chosen table's numbering", async ({ app, page }) => {
  await app.open("view=why&table=next1");
  const card = page.locator("#card-borders");
  await card.locator('svg [data-pick="2"]').click();
  await expect(card).toContainText(
    "The longest border of aa is a, of length 1, so next[3] = 2 (the length plus 1).",
  );
  await card.getByRole("button", { name: /^Next/ }).click();
  await expect(card).toContainText("aab has no border");
});

test("the branch table and the automaton follow the step", async ({ app, page }) => {
  await app.open("view=why&step=18");
  await expect(page.locator("#card-bound [aria-current]")).toContainText("equal: both move on");
  await page.keyboard.press("ArrowRight");
  await expect(page.locator("#card-bound [aria-current]")).toContainText("j jumps");
  await page.locator("#card-automaton .forward").click();
  await expect(page.locator("#card-automaton")).toContainText("The state is 2.");
  await expect(page.locator("#card-transitions")).toContainText("In state 5, reading b leads to state 3.");
});

test("an example stands in where the input shows nothing, unless the reader insists", async ({
  app,
  page,
}) => {
  await app.open("view=why&pattern=x");
  const card = page.locator("#card-period");
  await expect(card).toContainText("It is abc written 4 times.");
  await card.getByRole("button", { name: "Show my input anyway" }).click();
  await expect(card).toContainText("the period is 1 − 0 = 1");
  await card.getByRole("link").click();
  await expect(page.locator("#pattern")).toHaveValue("abcabcabcabc");
  await expect(card).toBeInViewport();
  await page.fill("#pattern", "");
  await expect(app.alert).toContainText("Type a pattern");
});

test("Compare steps both together, and only brute force goes back", async ({ app, page }) => {
  await app.open("view=why&text=aaaaaa&pattern=aad");
  await app.button("Compare").click();
  await expect(page.locator("[data-total=brute-force]")).toHaveAttribute("data-value", "12");
  await expect(page.locator("[data-total=kmp]")).toHaveAttribute("data-value", "10");
  for (let press = 0; press < 4; press++) await app.button("Next").click();
  await expect(page.locator("#card-race")).toContainText(
    "Brute force goes back to 1, to read again what it has already seen. KMP is at 2.",
  );
  await page.reload();
  await expect(page.locator("#card-race .count")).toHaveText("4 / 12");
});

test("the contents lead to each card, and follow the reader", async ({ app, page }) => {
  await app.open("view=why");
  const contents = page.getByRole("navigation", { name: "Contents" });
  await expect(contents.getByRole("button")).toHaveText(await page.locator(".card h2").allTextContents());
  await contents.getByRole("button", { name: "7. At most 2n comparisons" }).click();
  await expect(page.locator("#card-bound .evidence")).toBeInViewport();
  await page.evaluate(() => scrollTo(0, 0));
  await expect(contents.locator("[aria-current]")).toHaveText("1. Borders");
  await page.setViewportSize({ width: 390, height: 664 });
  await page.getByRole("combobox", { name: "Contents" }).selectOption("period");
  await expect(page.locator("#card-period .finding")).toBeInViewport();
});

test("on a laptop, a bound's plot and its branches are seen together", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  for (const card of ["bound", "builder-bound"]) {
    await app.open(`view=why&card=${card}`);
    for (const part of [".diagram > .figure", ".evidence", "table"]) {
      await expect(page.locator(`#card-${card} ${part}`)).toBeInViewport({ ratio: 0.99 });
    }
  }
});
