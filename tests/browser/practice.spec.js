import { answer, expect, follow, settled, test } from "./fixtures.js";

test("Check my table names the table, the first wrong entry and the likely cause", async ({ app, page }) => {
  await app.open("view=practice&pattern=aaab&table=pi");
  const verdict = page.locator("[data-verdict]");
  await answer(page, "#my-table", "pi\n0\n1\n2\n0");
  await expect(verdict).toHaveAttribute("data-fits", "pi pi1");
  await expect(verdict).not.toHaveAttribute("data-first-wrong");
  await answer(page, "#my-table", "０，１，２，３");
  await expect(verdict).toHaveAttribute("data-fits", "next1");
  await expect(verdict).toContainText("Right, but counted from 1");
  await answer(page, "#my-table", "0 1 x 0");
  await expect(app.alert).toContainText("x at character 5");
  await expect(page.locator("#my-table")).toHaveValue("0 1 x 0");
  await answer(page, "#my-table", "[0, 1, 2, 1]");
  await expect(verdict).toHaveAttribute("data-first-wrong", "3");
  await expect(verdict).toContainText("falls back only once");
  await verdict.getByRole("link").click();
  await expect(app.stage).toHaveAttribute("data-event", "fill");
  await expect(app.stage).toHaveAttribute("data-i", "3");
});

test("Be the algorithm goes through a run, and shows a wrong choice on the cells", async ({ app, page }) => {
  await app.open("view=practice&task=drive");
  for (const value of [-1, 0, 1, 0, 0, 1, 2]) {
    await answer(page, "#prediction", String(value));
    await app.button("Go on").click();
  }
  await answer(page, "#prediction", "3");
  await expect(page.locator(".feedback .cell[data-tone=unequal]")).toHaveCount(2);
  await answer(page, "#prediction", "0");
  await expect(page.locator("main")).toContainText("past the match at 3");
  await answer(page, "#prediction", "2");
  await app.button("Go on").click();
  await expect(page.locator("main")).toContainText("the first match is at position 3");
});

test("exercises are marked, hinted, solved in Watch, remembered and cleared", async ({ app, page }) => {
  const set = "view=practice&task=exercises&seed=0&level=1&table=next";
  await app.open(set);
  await expect(page.locator(".question")).toHaveText("Write the next table of the pattern aaaaba.");
  await answer(page, "#my-answer", "-1 0 1 2 3 1");
  await expect(page.locator("main")).toContainText("it should be 0, not 1");
  await app.button("Hint").click();
  await expect(page.locator("main")).toContainText("next[0] = −1");
  await answer(page, "#my-answer", "-1 0 1 2 3 0");
  await app.open(set);
  await expect(page.locator(".score")).toHaveText("Solved: 1");
  await app.button("Clear all progress").click();
  await app.open(set);
  await expect(page.locator(".score")).toHaveText("Solved: 0");
  await app.button("Next").click();
  await app.button("Solution").click();
  await page.getByRole("link", { name: "Step through it in Watch", exact: true }).click();
  await expect(app.stage).toHaveAttribute("data-event", "jump");
});

test("a table's mark goes when it is edited, and the table is still there after Back", async ({
  app,
  page,
}) => {
  await app.open("view=practice&pattern=aaab&table=pi");
  const verdict = page.locator("[data-verdict]");
  await answer(page, "#my-table", "0 1 2 0");
  await expect(verdict).toContainText("Right");
  await page.fill("#my-table", "0 1 2 1");
  await expect(verdict).toHaveCount(0);
  await page.press("#my-table", "Enter");
  await verdict.getByRole("link").click();
  await expect(app.stage).toBeVisible();
  await page.goBack();
  await expect(page.locator("#my-table")).toHaveValue("0 1 2 1");
  await expect(verdict).toHaveAttribute("data-first-wrong", "3");
  await page.fill("#pattern", "aabb");
  await expect(verdict).toHaveCount(0);
  await expect(page.locator("#my-table")).toHaveValue("0 1 2 1");
});

test("Be the algorithm starts afresh after Start again, and after the run was watched", async ({
  app,
  page,
}) => {
  await app.open("view=practice&task=drive");
  const first = await page.locator(".question").textContent();
  await answer(page, "#prediction", "7");
  await expect(page.locator(".feedback[aria-live]")).not.toBeEmpty();
  await app.button("Start again").click();
  await expect(page.locator("#prediction")).toHaveValue("");
  await expect(page.locator(".feedback[aria-live]")).toBeEmpty();
  await app.open("step=end");
  await app.button("Practice").click();
  await app.button("Be the algorithm").click();
  await expect(page.locator(".question")).toHaveText(first);
  await answer(page, "#prediction", "-1");
  await app.button("Go on").click();
  await app.button("Previous question").click();
  await expect(page.locator(".question")).toHaveText(first);
});

test("a message about a fix goes with the fix, and the fix outlasts the task", async ({ app, page }) => {
  await app.open("view=practice&task=bugs");
  const [original, challenge] = [await page.inputValue("#bug-code"), await page.textContent(".said")];
  await page.fill("#bug-code", "def ((");
  await app.button("Check my fix").click();
  await expect(page.locator(".said")).toContainText(/line 1/i);
  await app.button("Undo my changes").click();
  await expect(page.locator(".said")).toHaveText(challenge);
  await page.fill("#bug-code", `${original}# mine`);
  await app.task("Drill", "Numbered sets");
  await app.task("Code", "Find the bug");
  await expect(page.locator("#bug-code")).toHaveValue(/# mine$/);
  await page.reload();
  await expect(page.locator("#bug-code")).toHaveValue(/# mine$/);
});

test("Back while a drop-down list is open shows the earlier view", async ({ app, page }) => {
  for (const [link, label] of [
    ["view=practice&task=exercises", "Level"],
    ["view=practice&task=code", "Language"],
    ["view=learn", "Chapter"],
  ]) {
    await app.open("step=3");
    await follow(page, link);
    await page.getByLabel(label, { exact: true }).click();
    await page.keyboard.press("ArrowDown");
    await page.goBack();
    await settled(page);
    await app.at(3);
    await expect(page.locator("#fallback")).toBeHidden();
  }
});

test("no field lets a phone correct what is typed", async ({ app, page }) => {
  for (const task of ["check", "code", "drive", "exercises", "bugs"]) {
    await app.open({ view: "practice", task });
    await expect(page.locator("main textarea[autocorrect=off]")).toHaveCount(1);
    await expect(page.locator("textarea:not([autocorrect=off][autocapitalize=off])")).toHaveCount(0);
  }
});

test("damaged storage breaks nothing", async ({ app, page }) => {
  await app.open();
  await page.evaluate(() =>
    ["kmp.progress", "kmp.preferences", "kmp.code"].forEach((key) => localStorage.setItem(key, '{"v":%E4')),
  );
  await app.open("view=practice&task=code");
  await expect(page.locator("#my-code")).toHaveValue("");
  await app.open("view=practice&task=bugs");
  await page.fill("#bug-code", (await page.inputValue("#bug-code")).replace("if j > 0", "while j > 0"));
  await app.button("Check my fix").click();
  await expect(page.locator(".score")).toHaveText("Solved: 1");
});

test("each bug hides on an easy input and is exposed by its smallest", async ({ app, page }) => {
  for (let item = 1; item <= 10; item++) {
    await app.open(`view=practice&task=bugs&item=${item}&text=cc&pattern=ab`);
    await app.button("Run both versions").click();
    await expect(page.locator("main")).toContainText("Both versions agree");
    await app.button("Reveal the smallest input").click();
    await page.getByRole("link", { name: /smallest input/ }).click();
    await expect(page.locator("#text")).not.toHaveValue("cc");
    await app.button("Run both versions").click();
    await expect(page.locator(".right")).toContainText("This input shows the bug");
  }
});

test("a bug is solved by mending its line, which is not marked until asked for", async ({ app, page }) => {
  await app.open("view=practice&task=bugs&item=4");
  await expect(page.locator(".light")).toHaveCount(0);
  await app.button("Check my fix").click();
  await expect(page.locator(".said")).toContainText("The code has not changed");
  await page.press("#bug-code", "Control+End");
  await page.keyboard.type("\n# a guess");
  await expect(page.locator("#bug-code")).toHaveValue(/found\n {4}# a guess$/);
  await app.button("Check my fix").click();
  await expect(page.locator(".wrong")).toContainText("It misses a match");
  await expect(page.locator(".score")).toHaveText("Solved: 0");
  await app.button("Reveal the line").click();
  await expect(page.locator(".light")).toHaveAttribute("data-line", "6");
  const mended = (await page.inputValue("#bug-code")).replace(
    "            j = 0",
    "            j = pi[j - 1]",
  );
  await page.fill("#bug-code", mended);
  await page.press("#bug-code", "Control+Enter");
  await expect(page.locator(".right")).toHaveText("Fixed.");
  await expect(page.locator(".score")).toHaveText("Solved: 1");
  await app.button("Next").click();
  await app.button("Previous").click();
  await expect(page.locator("#bug-code")).toHaveValue(mended);
});

test("a worksheet prints alone, with its key on a page of its own", async ({ app, page }) => {
  await app.open("view=practice&task=worksheet&kinds=table,comparisons&count=4");
  await page.getByLabel("Table on the sheet").selectOption("nextval1");
  await page.getByLabel("Language of the sheet").selectOption("zh");
  await expect(page.locator(".page").first().locator(".task")).toHaveText([
    /1\. 求模式串.*nextval/,
    /多少次/,
    /求模式串/,
    /多少次/,
  ]);
  await expect(page).toHaveURL(/sheet=zh/);
  await page.reload();
  await expect(page.locator(".task").first()).toContainText("求模式串");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(":is(button, select):visible")).toHaveCount(0);
  for (const format of ["A4", "Letter"]) {
    expect((await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(2);
  }
});

test("if two parts of a paste could be the table, the learner chooses", async ({ app, page }) => {
  await app.open("view=practice&pattern=abab&table=nextval");
  await page.fill("#my-table", "mine: -1 0 0 1\nnextval: -1 0 -1 0");
  await page.press("#my-table", "Enter");
  await expect(app.alert).toContainText("Which do you mean?");
  await page.getByRole("button", { name: /^Read line 2 \(nextval\)/ }).click();
  await expect(page.locator("[data-verdict]")).toHaveAttribute("data-fits", "nextval");
  await expect(page.locator("[data-verdict]")).toContainText("Read from line 2: −1 0 −1 0");
});

test("Ctrl+Z brings back the edit that Undo my changes removed", async ({ app, page }) => {
  await app.open("view=practice&task=bugs&item=4");
  const field = page.locator("#bug-code");
  const original = await field.inputValue();
  await field.fill(`${original}# mine`);
  await app.button("Undo my changes").click();
  await expect(field).toHaveValue(original);
  await field.press("ControlOrMeta+z");
  await expect(field).toHaveValue(`${original}# mine`);
});

test("a dimmed button does nothing", async ({ app, page }) => {
  await app.open("view=practice&task=bugs");
  await app.button("Reveal the line").click();
  await expect(page.locator(".light")).toBeVisible();
  const solution = await page.locator(".said").textContent();
  await app.button("Reveal the smallest input").click({ force: true });
  await expect(page.locator(".said")).toHaveText(solution);
});
