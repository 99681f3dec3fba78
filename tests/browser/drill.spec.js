// The drill, used as a student uses it: over several days, and on two devices.

import { readFileSync } from "node:fs";

import { accessFaults, answer, expect, overflowing, settled, test } from "./fixtures.js";
import { solve } from "./student.js";

const DRILL = "view=practice&task=drill&table=next";
const PHONE = { width: 390, height: 664 };

const question = (page) => page.locator(".question").textContent();
const feedback = (page) => page.locator(".feedback[aria-live]");
const next = (page) => page.click(".dock [data-next]");

/** Answers the open question by keyboard, and goes on. It returns the question. */
async function reply(page, isRight) {
  const asked = await question(page);
  const place = await page.textContent(".round-head p");
  if (isRight) await answer(page, "#my-answer", solve(asked));
  else await page.getByRole("button", { name: "I don’t know" }).click();
  await expect(feedback(page)).toContainText(isRight ? "Right." : "Answer:");
  await expect(page.locator(".dock [data-next]")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.getByText(place, { exact: true })).toBeHidden();
  return asked;
}

test("Practice has three tabs, opens with the drill, and Back returns from each task", async ({
  app,
  page,
}) => {
  await app.open();
  await app.button("Practice").click();
  await expect(page.locator(".practice .tab")).toHaveText(["Drill", "My table", "Code"]);
  for (const [name, task] of [
    ["Be the algorithm", "drive"],
    ["Numbered sets", "exercises"],
    ["Print for a class", "worksheet"],
    ["My mistakes (0)", "mistakes"],
    ["Code", "code"],
  ]) {
    await app.button(name).click();
    await expect(page.locator(".app")).toContainClass(`task-${task}`);
    await page.goBack();
    await expect(page.locator(".drill-home")).toBeVisible();
  }
  await app.open("view=practice");
  await expect(page.locator("#my-table")).toBeVisible();
});

test("today's ten asks every kind, and ends with a summary", async ({ app, page }) => {
  await app.open(DRILL);
  await app.button("Start").click();
  for (let place = 0; place < 10; place++) await reply(page, place !== 1);
  await expect(page.locator(".summary h2")).toHaveText("9 of 10 right");
  await expect(page.locator(".summary tr")).toHaveCount(10);
  await expect(page.locator(".summary tr", { hasText: "Write nextval" })).toContainText("0 of 1");
  expect(await accessFaults(page)).toEqual([]);
  await app.button("Done").click();
  await expect(page.locator(".today")).toContainText("You have finished today’s ten");
  await expect(page).toHaveURL(/table=next&/);
});

test.describe("on a phone", () => {
  test.use({ viewport: PHONE, hasTouch: true, isMobile: true });

  test("in Chinese, a student misses questions on the pad, and is asked them again the next day", async ({
    app,
    page,
  }) => {
    await page.clock.setFixedTime("2027-03-01T20:00:00");
    await app.open("view=practice&task=drill&table=next1&lang=zh");
    await app.button("开始").tap();
    const missed = [];
    for (let place = 0; place < 2; place++) {
      await expect(page.locator(".round-head")).toContainText(`第 ${place + 1} 题`);
      missed.push(await question(page));
      expect(await overflowing(page)).toEqual([]);
      for (const key of ["0", "5", "删除", "1", "5", "5", "5"])
        await page.locator(".pad").getByRole("button", { name: key, exact: true }).tap();
      await app.button("检查").tap();
      await expect(app.alert).toContainText("请先填完空格");
      await page.locator(".pad").getByRole("button", { name: "4" }).tap();
      await expect(page.locator(".cells button")).toHaveText([..."015554"]);
      await app.button("检查").tap();
      await expect(feedback(page).locator(".wrong")).toBeInViewport();
      await expect(feedback(page).locator(".figure")).toBeVisible();
      expect(await overflowing(page, true)).toEqual([]);
      await app.button("下一题").click();
    }

    await page.clock.setFixedTime("2027-03-02T07:00:00");
    await app.open("view=practice&task=drill&table=next1&lang=zh");
    await expect(page.locator(".today")).toContainText("2 道错题，8 道新题");
    await expect(app.button("从第 3 题继续")).toBeVisible();
    await page.tap("[data-next]");
    const again = [];
    for (let place = 0; place < 10; place++) {
      await expect(page.locator(".round-head")).toContainText(`第 ${place + 1} 题`);
      expect(await overflowing(page)).toEqual([]);
      if ((await page.textContent(".work h2")).includes("错题")) again.push(await question(page));
      await app.button("不会做").tap();
      await app.button("下一题").click();
    }
    expect(again.sort()).toEqual(missed.sort());
  });
});

test("a reload and another tab resume the question, its draft and its feedback", async ({
  app,
  page,
  context,
}) => {
  await app.open(DRILL);
  await page.click("[data-kind=table]");
  await reply(page, true);
  const asked = await question(page);
  await page.fill("#my-answer", "next = [-1, 0, 0, 0, 0, 5]");
  await page.reload();
  await expect(page.locator(".cells button")).toHaveText(["−1", "0", "0", "0", "0", "5"]);
  expect(await accessFaults(page)).toEqual([]);
  await app.button("Check").dblclick();
  await expect(page.locator(".wrong")).toBeVisible();
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(other.locator(".question")).toHaveText(asked);
  await feedback(page).getByRole("link").click();
  await expect(app.stage).toBeVisible();
  await page.goBack();
  await expect(page.locator(".wrong")).toBeVisible();
  await next(other);
  await expect(page.locator(".round-head")).toContainText("Question 3");
  await expect(page.locator("#my-answer")).toHaveValue("");
  await expect(feedback(page)).toBeEmpty();
  await app.button("Finish").click();
  await expect(page.locator(".summary h2")).toHaveText("1 of 2 right");
});

test("in the exam's form, a letter picks an option", async ({ app, page }) => {
  await app.open(DRILL);
  await page.getByLabel("Options A to D").check();
  await page.click("[data-kind=nextval-comparisons]");
  await app.button("Check").click();
  await expect(app.alert).toHaveText("Pick an option first.");
  for (let place = 1; place <= 4; place++) {
    await expect(page.locator(".round-head")).toContainText(`Question ${place}`);
    await settled(page);
    const options = await page.locator(".options .values").allTextContents();
    await page.keyboard.press("abcd"[options.indexOf(solve(await question(page)))]);
    await expect(page.locator(".options [aria-pressed=true]")).toBeVisible();
    await page.keyboard.press("Enter");
    await expect(page.locator(".right")).toBeVisible();
    await next(page);
  }
  await app.button("Drill").click();
  await expect(page.locator("[data-kind=nextval-comparisons]")).toContainText("4 of 4 · level 2");
});

test("My mistakes can be tried again and printed", async ({ app, page }) => {
  await page.addInitScript(() => (window.print = () => (document.title = "printed")));
  await app.open(DRILL);
  await app.button("Start").click();
  const missed = [await reply(page, false), await reply(page, false)].reverse();
  await app.button("Pause").click();
  await app.button("My mistakes (2)").click();
  await expect(page.locator(".mistakes li")).toContainText(missed);
  await app.button("Print").click();
  await expect(page).toHaveTitle("printed");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".print-job .page:visible")).toContainText([missed[1], "Answer key"]);
  await expect(page.locator(".mistakes")).toBeHidden();
  await page.emulateMedia({ media: "screen" });
  await app.button("Try them all again").click();
  expect([await reply(page, true), await reply(page, false)]).toEqual(missed);
  await app.button("My mistakes").click();
  await expect(page.locator(".mistakes li")).toContainText([
    "Missed 2 times.",
    "You got it right last time.",
  ]);
});

test("progress moves to another device in a file, and a damaged file changes nothing", async ({
  app,
  page,
}) => {
  const missOne = async (kind) => {
    await page.click(`[data-kind=${kind}]`);
    await reply(page, false);
    await app.button("Drill").click();
  };
  const load = (content) =>
    page.setInputFiles("#progress-file", {
      name: "a.txt",
      mimeType: "text/plain",
      buffer: Buffer.from(content),
    });
  await app.open(DRILL);
  await page.evaluate(() => localStorage.setItem("kmp.progress", "v=1&bug.search-once=solved"));
  await page.reload();
  await missOne("entry");
  const [download] = await Promise.all([page.waitForEvent("download"), app.button("Save to a file").click()]);
  const file = readFileSync(await download.path(), "utf8");
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await missOne("slide");
  for (const [content, cause] of [
    [file.slice(0, -20), "damaged"],
    ["x".repeat(2_000_000), "not a progress file"],
  ]) {
    await load(content);
    await expect(app.alert).toContainText(cause);
    await expect(app.button("My mistakes (1)")).toBeVisible();
  }
  for (let times = 0; times < 2; times++) await load(file);
  await expect(page.locator(".loaded")).toContainText("now has 2 questions");
  await app.button("Clear all progress").click();
  await expect(app.button("My mistakes (0)")).toBeVisible();
  await app.button("Undo clearing").click();
  await page.reload();
  await expect(app.button("My mistakes (2)")).toBeVisible();
  expect(await page.evaluate(() => localStorage["kmp.progress"])).toBe("v=1&bug.search-once=solved");
});
