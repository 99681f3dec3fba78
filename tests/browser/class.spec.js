// Homework for a class: the teacher's print jobs, and a student's answers on screen.

import { readFileSync } from "node:fs";

import { accessFaults, answer, expect, follow, test } from "./fixtures.js";
import { solve } from "./student.js";

const CLASS = "view=practice&task=worksheet&table=next&seed=7&count=3&kinds=table,resume,entry&versions=60";

const pagesOf = async (page) => (await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g).length;
const prints = (page) => page.evaluate(() => window.prints);

async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return readFileSync(await download.path(), "utf8");
}

test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    window.prints = 0;
    window.print = () => window.prints++;
  }),
);

test("a teacher prints 60 versions and their keys, and the spreadsheet has the right answers", async ({
  app,
  page,
}) => {
  await app.open("view=practice&task=drill&table=next");
  await app.button("Print for a class").click();
  await page.fill("#versions", "60");
  await app.button("Print the sheets").click();
  await expect.poll(() => prints(page)).toBe(1);
  await expect(page.getByRole("status").first()).toHaveText("60 sheets are ready to print.");
  expect(await pagesOf(page)).toBe(60);
  const questions = await page.locator(".print-job .page > .task > p").allTextContents();
  expect(new Set(questions).size).toBe(300);
  await expect(page.locator(".print-job")).not.toContainText("Answer:");

  await app.button("Print the keys").click();
  await expect.poll(() => prints(page)).toBe(2);
  const printedKeys = await page.locator(".print-job td").allTextContents();
  expect(await pagesOf(page)).toBeLessThan(15);

  const file = await downloaded(page, app.button("Download the keys (CSV)"));
  expect(file[0]).toBe("\ufeff");
  const rows = file.trimEnd().split("\r\n").slice(1);
  const keys = rows.flatMap((row) => row.split('","').slice(1, 6));
  expect(keys).toEqual(printedKeys);
  expect(keys.map((key) => key.replace("−", "-").replace(/i = |, j =/g, ""))).toEqual(questions.map(solve));

  // The set is still there after leaving the page, after New set, and on the next day.
  const label = (await page.textContent(".preview .note")).match(/Set \d+/)[0];
  await app.task("Drill", "Print for a class");
  await expect(page.locator(".preview")).toContainText(label);
  await app.button("New set").click();
  await expect(page.locator(".preview")).not.toContainText(label);
  await page.getByRole("link", { name: label }).click();
  await expect(page.locator(".preview")).toContainText(label);
  await app.open("view=practice&task=drill");
  await app.button("Print for a class").click();
  expect(await downloaded(page, app.button("Download the keys (CSV)"))).toBe(file);
});

test("too many versions are refused, and a changed choice drops what was prepared", async ({ app, page }) => {
  await app.open(CLASS);
  for (const typed of ["201", "0", "many"]) {
    await page.fill("#versions", typed);
    await expect(app.alert).toContainText("from 1 to 200");
    await expect(page.locator("#versions")).toHaveValue(typed);
    await expect(app.button("Print the sheets")).toBeDisabled();
  }
  await page.fill("#versions", "200");
  await app.button("Print the sheets").click();
  await page.getByLabel("Level").selectOption("2");
  await expect(page.locator(".print-job")).toHaveCount(0);
  await page.fill("#versions", "2");
  const before = await prints(page);
  await app.button("Print the sheets").click();
  await expect.poll(() => prints(page)).toBe(before + 1);
  await expect(page.locator(".print-job .page")).toContainText(["level 2", "level 2"]);
});

test("a teacher's own strings stay text on the sheet and in the student's link", async ({ app, page }) => {
  await app.open(CLASS);
  await page.getByLabel("Kind of question").selectOption("comparisons");
  await page.fill("#own-pattern", "<b>山");
  await answer(page, "#own-text", "=山<b>水");
  await expect(app.alert).toContainText("The text must contain the pattern");
  await answer(page, "#own-text", "=<b><b>山");
  await page.reload();
  await expect(page.locator(".preview .task").last()).toContainText("4. KMP looks for <b>山 in =<b><b>山");
  await app.button("Add to every version").click();
  await expect(app.alert).toContainText("already on the sheet");
  expect(await accessFaults(page)).toEqual([]);
  await page.goto(await page.inputValue("#student-link"));
  await answer(page, "#my-version", "61");
  await expect(app.alert).toContainText("from 1 to 60");
  await answer(page, "#my-version", "5");
  for (let place = 0; place < 3; place++) await app.button("Next").click();
  await expect(page.locator(".question")).toContainText("<b>山 in =<b><b>山");
});

test("a student answers their version, sees no key, and gets a result of one page", async ({ app, page }) => {
  await app.open(`${CLASS}&version=17`);
  const printed = await page.locator(".preview .page > .task > p").allTextContents();
  const link = await page.inputValue("#student-link");
  await page.evaluate(() => localStorage.clear());
  await app.open(link.split("#")[1]);
  await answer(page, "#my-version", "１７");
  for (const [place, asked] of printed.entries()) {
    await expect(page.locator(".round-head")).toContainText(`question ${place + 1} of 3`);
    expect(asked).toContain(await page.textContent(".question"));
    await expect(page.getByRole("button", { name: /Hint|Solution|Check/ })).toHaveCount(0);
    await answer(page, "#my-answer", ["-1", "99", solve(asked)][place]);
    if (place === 1) await page.reload();
  }
  await page.getByRole("button", { name: /Question 1: The table needs/ }).click();
  await answer(page, "#my-answer", solve(printed[0]));
  await expect(page.locator("#my-answer")).toHaveValue("99");
  for (let place = 0; place < 2; place++) await app.button("Next").click();
  await app.button("Finish").click();
  await expect(app.alert).toHaveText("Type your name first.");
  await page.fill("#my-name", "张三 <i>");
  await app.button("Finish").click();
  await page.reload();
  await expect(page.locator(".result")).toContainText(/Name: 张三 <i>.*2 of 3 right\. Attempt 1\./);
  await expect(page.locator("main")).toContainText("cannot prevent cheating");
  expect(await pagesOf(page)).toBe(1);
  expect(await downloaded(page, app.button("Save as text"))).toContain("99    [wrong]");

  // The way to printing does not lead to this sheet's key.
  await app.button("Drill").click();
  await expect(page.getByRole("link", { name: "See your latest homework’s result" })).toBeVisible();
  await app.button("Print for a class").click();
  await expect(page.locator(".preview")).not.toContainText("Set 7,");
});

test("the longest homework's result fits on one page", async ({ app, page }) => {
  const own = Array.from({ length: 10 }, (_, n) => `alignments.next.0.abaabc.${"a".repeat(20 + n)}baabc`);
  const sheet = { view: "practice", task: "homework", level: 3, count: 30, version: 2, own: own.join("_") };
  await app.open({ ...sheet, kinds: "table,nextval-comparisons,resume" });
  for (let place = 0; place < 40; place++) await answer(page, "#my-answer", "-1 0 1 2 3 4 5 6 7 8 9");
  await page.fill("#my-name", "Name");
  await app.button("Finish").click();
  await expect(page.locator(".result tr")).toHaveCount(41);
  expect(await pagesOf(page)).toBe(1);
});

test("an old link gives its old sheet, until the teacher changes the questions", async ({ app, page }) => {
  await app.open("view=practice&task=worksheet&table=next&seed=0&count=1");
  await expect(page.locator(".preview .page")).toContainText(["table of the pattern aaaaba", "Answer key"]);
  await page.getByLabel("Language of the sheet").selectOption("zh");
  await expect(page.locator(".preview")).toContainText("求模式串 aaaaba");
  await app.button("New set").click();
  await expect(page).toHaveURL(/versions=1/);
  await follow(page, { view: "practice", task: "worksheet", versions: 500 });
  await expect(app.alert).toContainText("from 1 to 200");
});
