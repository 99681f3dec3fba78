// A set of exercises, used as a student uses it: one question after another.

import { expect, test } from "./fixtures.js";

const SET = "view=practice&task=exercises&seed=0&level=1&table=next";
/** The answer to that set's first question. */
const FIRST_ANSWER = "-1 0 1 2 3 0";

const feedback = (page) => page.locator(".feedback[aria-live]");

async function answer(page, typed) {
  await page.fill("#my-answer", typed);
  await page.press("#my-answer", "Enter");
}

for (const [way, leave] of [
  ["Next", (app) => app.button("Next").click()],
  ["Level", (_, page) => page.getByLabel("Level").selectOption("2")],
  ["New set", (app) => app.button("New set").click()],
  ["a link", (_, page) => page.evaluate((set) => (location.hash = set.replace("=next", "=pi")), SET)],
]) {
  test(`after ${way}, the question has no answer, mark or solution from the one before`, async ({
    app,
    page,
  }) => {
    for (const aid of [undefined, "Hint", "Solution"]) {
      await app.open(SET);
      const first = await page.locator(".question").textContent();
      await answer(page, FIRST_ANSWER);
      if (aid) await app.button(aid).click();
      await expect(feedback(page)).not.toBeEmpty();
      await leave(app, page);
      await expect(page.locator(".question")).not.toHaveText(first);
      await expect(page.locator("#my-answer")).toHaveValue("");
      await expect(feedback(page)).toBeEmpty();
    }
  });
}

test("in Present, a clicker shows each question before its solution", async ({ app, page }) => {
  await app.open(`${SET}&present=1`);
  for (let item = 1; item <= 12; item++) {
    await expect(page.locator(".onward")).toContainText(`${item} of 12`);
    await expect(feedback(page)).toBeEmpty();
    await page.keyboard.press("PageDown");
    await expect(feedback(page)).toContainText("Step through it in Watch");
    await page.keyboard.press("PageDown");
  }
});
