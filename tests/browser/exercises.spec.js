// A set of exercises, used as a student uses it: one question after another.

import { answer, expect, overflowing, test } from "./fixtures.js";
import { solve } from "./student.js";

const SET = "view=practice&task=exercises&seed=0&level=1&table=next";
/** The answer to that set's first question. */
const FIRST_ANSWER = "-1 0 1 2 3 0";

const feedback = (page) => page.locator(".feedback[aria-live]");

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
      await answer(page, "#my-answer", FIRST_ANSWER);
      if (aid) await app.button(aid).click();
      await expect(feedback(page)).not.toBeEmpty();
      await leave(app, page);
      await expect(page.locator(".question")).not.toHaveText(first);
      await expect(page.locator("#my-answer")).toHaveValue("");
      await expect(feedback(page)).toBeEmpty();
    }
  });
}

test("a student who works out each answer finishes the set of twelve", async ({ app, page }) => {
  await app.open(SET);
  for (let item = 1; item <= 12; item++) {
    await expect(page.locator(".onward")).toContainText(`${item} of 12`);
    await expect(page.locator("#my-answer")).toHaveValue("");
    await answer(page, "#my-answer", solve(await page.textContent(".question")));
    await expect(page.locator(".score")).toHaveText(item < 12 ? `Solved: ${item}` : /all 12 are solved/);
    await page.click("[data-next]", { force: true });
  }
});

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

test("an answer and its mark are there again after Previous and after a reload", async ({ app, page }) => {
  await app.open(SET);
  await answer(page, "#my-answer", FIRST_ANSWER);
  await app.button("Next").click();
  await page.fill("#my-answer", "unfinished");
  await app.button("Previous").click();
  await page.reload();
  await expect(page.locator("#my-answer")).toHaveValue(FIRST_ANSWER);
  await expect(page.locator(".right")).toBeVisible();
  await app.button("Next").click();
  await expect(page.locator("#my-answer")).toHaveValue("unfinished");
  await expect(feedback(page)).toBeEmpty();
});

test("Clear all progress can be undone", async ({ app, page }) => {
  await app.open(SET);
  await answer(page, "#my-answer", FIRST_ANSWER);
  await app.button("Clear all progress").click();
  await expect(page.locator(".score")).toHaveText("Solved: 0");
  await expect(page.locator("#my-answer")).toHaveValue("");
  await app.button("Undo clearing").click();
  await page.reload();
  await expect(page.locator(".score")).toHaveText("Solved: 1");
  await expect(page.locator("#my-answer")).toHaveValue(FIRST_ANSWER);
});

test("when the storage is full, a solved exercise counts for the visit, with a notice", async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await app.open(SET);
  await answer(page, "#my-answer", FIRST_ANSWER);
  await app.button("Next").click();
  await expect(page.locator(".score")).toHaveText("Solved: 1");
  await expect(app.alert).toContainText("progress will be lost when you reload");
});

test("what is solved in one tab counts in another", async ({ app, page, context }) => {
  await app.open(SET);
  const other = await context.newPage();
  await other.goto(page.url());
  await answer(other, "#my-answer", FIRST_ANSWER);
  await expect(page.locator(".score")).toHaveText("Solved: 1");
});

test("on a phone, a level 3 text has its indices and every solution fits", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await app.open("view=practice&task=exercises&seed=1&level=3&table=nextval1");
  for (let item = 1; item <= 12; item++) {
    if (/Count the comparisons|After the first mismatch/.test(await page.textContent(".work h2")))
      await expect(page.locator(".indexed .figure").first()).toContainText("12345");
    await app.button("Solution").click();
    expect(await overflowing(page, true), `item ${item}`).toEqual([]);
    await page.click("[data-next]", { force: true });
  }
});

test("the learner returns to their set and their question, unless a link names a set", async ({
  app,
  page,
}) => {
  const place = page.locator(".onward p");
  await app.open("view=practice&task=exercises&seed=9&level=2&item=4");
  await app.task("Code", "Find the bug");
  await app.button("Next").click();
  await app.open("view=practice");
  await app.task("Drill", "Numbered sets");
  await expect(page).toHaveURL(/level=2&seed=9/);
  await expect(place).toHaveText("4 of 12");
  await app.task("Code", "Find the bug");
  await expect(place).toHaveText("2 of 10");
  await app.open("view=practice&seed=5");
  await app.task("Drill", "Numbered sets");
  await expect(page).toHaveURL(/seed=5/);
  await expect(place).toHaveText("1 of 12");
});
