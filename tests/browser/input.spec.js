import { expect, test } from "./fixtures.js";

test("typing applies at once, and keys typed in a field stay in it", async ({ app, page }) => {
  await app.open("step=20");
  await page.fill("#pattern", "");
  await expect(app.alert).toContainText("Type a pattern");
  await page.locator("#pattern").pressSequentially("b p.s?");
  await expect(app.stage).toHaveAttribute("data-m", "6");
  await expect(page.locator("#pattern")).toHaveValue("b p.s?");
  await page.keyboard.press("ArrowLeft");
  await app.at(0);
});

test("an input method composes undisturbed", async ({ app, page, context }) => {
  await app.open({ text: "模式串", pattern: "模" });
  await page.click("#pattern");
  await page.keyboard.press("End");
  const session = await context.newCDPSession(page);
  await session.send("Input.imeSetComposition", { text: "shi", selectionStart: 3, selectionEnd: 3 });
  await page.dispatchEvent("#pattern", "keydown", { key: "PageDown", isComposing: true });
  await expect(page.locator("#pattern")).toHaveValue("模shi");
  expect(await app.hooks()).toMatchObject({ m: "1", step: "0" });
  await session.send("Input.insertText", { text: "式" });
  await expect(app.stage).toHaveAttribute("data-m", "2");
  await expect(page.locator("#pattern")).toHaveValue("模式");
});

test("a cell is what a person sees as one character", async ({ app, page }) => {
  await app.open({ text: " 中👨‍👩‍👧e\u0301\t\n\u200bA", pattern: "é", step: "end" });
  await expect(app.stage.locator("[data-row=text] [data-index]")).toHaveText([
    "␣",
    "中",
    "👨‍👩‍👧",
    "é",
    "⇥",
    "↵",
    "200B",
    "A",
  ]);
  await expect(page.locator("[data-match]")).toHaveText("3");
});

test("right-to-left letters stay in logical order", async ({ app }) => {
  await app.open({ pattern: "אבג" });
  const lefts = await app.narration
    .locator("[data-tone=code]")
    .first()
    .evaluate((span) =>
      [0, 1, 2].map((index) => {
        const range = new Range();
        range.setStart(span.firstChild, index);
        range.setEnd(span.firstChild, index + 1);
        return range.getBoundingClientRect().left;
      }),
    );
  expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
  await expect(app.cell("text", 0)).toHaveText("א");
});

test("markup stays text in every view", async ({ app, page }) => {
  const markup = "<img src=x>";
  for (const view of ["watch", "why", "compare", "practice"]) {
    await app.open({
      text: markup + markup,
      pattern: markup,
      view,
      step: "end",
      table: markup,
      code: "java",
    });
    await expect(page.locator("img")).toHaveCount(0);
    await expect(app.alert).toContainText("<img␣src=x>");
  }
});

test("an empty text builds the table, and a long pattern says why it fails", async ({ app }) => {
  await app.open("pattern=abab&step=end");
  expect(await app.hooks()).toMatchObject({ phase: "table", event: "done", n: "0" });
  await app.open("text=ab&pattern=abab&step=end");
  await expect(app.narration).toContainText("longer than the text");
  expect((await app.hooks()).comparisons).toBe("0");
});

test("input past a limit is refused, and the previous input kept", async ({ app, page }) => {
  await app.open();
  await page.fill("#pattern", "a".repeat(10_001));
  await expect(app.alert).toContainText("10,000");
  await expect(page.locator("#pattern")).toHaveValue("aabaaf");
  await page.fill("#pattern", "a".repeat(10_000));
  await expect(app.stage).toHaveAttribute("data-m", "10000");
  await expect(app.alert).toHaveCount(0);
});

test("examples load, and the browser's Back returns to what was typed", async ({ app, page }) => {
  await app.open();
  await page.fill("#text", "mine");
  await page.click("#examples summary");
  await page.getByRole("button", { name: /^Matches can overlap/ }).click();
  await expect(page.getByLabel("What to find")).toHaveValue("all");
  await page.goBack();
  await expect(page.locator("#text")).toHaveValue("mine");
  await page.click("#examples summary");
  await app.button("Random, with jumps").click();
  await expect(page.locator("#text")).toHaveValue(/^[abc]{9,}$/);
});

test("quotes and spaces as books print them are searched for, until the offer to drop them is taken", async ({
  app,
  page,
}) => {
  await app.open();
  await page.fill("#text", "S = 'ababab'");
  await page.fill("#pattern", "“a b a b”");
  await expect(page.getByRole("status").filter({ hasText: "you search for abab in ababab" })).toBeVisible();
  await expect(app.stage).toHaveAttribute("data-m", "9");
  await app.button("Drop them").click();
  await expect(page.locator("#text")).toHaveValue("ababab");
  await expect(page.locator("#pattern")).toHaveValue("abab");
  await expect(app.button("Drop them")).toHaveCount(0);
});

test("a text and a pattern written in one field can fill both fields", async ({ app, page }) => {
  await app.open();
  await page.fill("#pattern", "$S='xabab', T='ab'$");
  await expect(
    page.getByRole("status").filter({ hasText: "the text xabab and the pattern ab" }),
  ).toBeVisible();
  await app.button("Fill both fields").click();
  await expect(page.locator("#text")).toHaveValue("xabab");
  await expect(page.locator("#pattern")).toHaveValue("ab");
});
