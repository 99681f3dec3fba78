// The second part of the lesson: its chapters, the lines that the learner picks, and writing from memory.

import { accessFaults, expect, overflowing, settled, test } from "./fixtures.js";

const KMP = `def search(t, p):
    pi = [0] * len(p)
    j = 0
    for i in range(1, len(p)):
        while j and p[i] != p[j]:
            j = pi[j - 1]
        j += p[i] == p[j]
        pi[i] = j
    j = 0
    for i in range(len(t)):
        while j and t[i] != p[j]:
            j = pi[j - 1]
        j += t[i] == p[j]
        if j == len(p):
            return i - j + 1
    return -1
`;

const lesson = (page) => page.locator("[data-lesson]");
const verdict = (page) => page.locator("[data-code-verdict]");
const check = (page) => page.click("[data-check-code]");

test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: "reduce" }));

for (const [width, height, link] of [
  [1024, 768, "present=1&table=next1&lang=zh"],
  [1366, 650, "table=next"],
  [390, 664, "table=pi-minus-one"],
]) {
  test(`the first part leads to it, and a clicker goes through it at ${width}×${height}`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await app.open(`view=learn&chapter=bound&screen=99&${link}`);
    await page.getByRole("link", { name: /Part 2|第二部分/ }).press("Enter");
    await expect(lesson(page)).toHaveAttribute("data-chapter", "all");
    const number = async (name) => Number(await lesson(page).getAttribute(name));
    const [first, last] = [await number("data-screen"), await number("data-last-screen")];
    const chapters = new Set();
    for (let screen = first; screen <= last; screen++) {
      await expect(lesson(page)).toHaveAttribute("data-screen", String(screen));
      await settled(page);
      chapters.add(await lesson(page).getAttribute("data-chapter"));
      expect(await overflowing(page, width < 600), page.url()).toEqual([]);
      await expect(page.locator("[data-next]")).toBeInViewport({ ratio: 1 });
      await page.keyboard.press("PageDown");
    }
    expect([...chapters]).toEqual(["all", "nextval", "code-search", "code-build"]);
    await page.getByRole("link", { name: /Solve problems|用它来解题/ }).press("Enter");
    await expect(page.locator(".problem-list li")).toHaveCount(8);
  });
}

test("a wrong line is run and fails, a second one too, and the right one goes on", async ({ app, page }) => {
  await app.open("view=learn&chapter=code-search&screen=2&table=pi");
  const said = page.locator(".running-code .says");
  await page.keyboard.press("1");
  await expect(said).toContainText(/fails on the pattern aab in text aaab\. It returns [-−]1/);
  await expect(page.locator(".running-code .figure")).toBeVisible();
  expect(await accessFaults(page)).toEqual([]);
  await page.keyboard.press("3");
  await expect(page.locator(".lesson-code [aria-current]")).toContainText("j = j - 1");
  await expect(said).toContainText(/fails on .* The right answer is no match/);
  await page.keyboard.press("2");
  await expect(page.locator(".hint")).toHaveText(/Right/);
  await expect(said).toHaveCount(0);
  await expect(page.locator(".lesson-code [aria-current]")).toContainText("j = pi[j - 1]");
});

test("KMP is written from memory, and the draft and the mark are there the next day", async ({
  app,
  page,
}) => {
  await app.open("view=learn&chapter=code-build&screen=9&table=pi");
  await check(page);
  await expect(app.alert).toContainText("Line 2 still has a blank");
  await page.fill("#my-code", KMP.replace("i - j + 1", "i"));
  await check(page);
  await expect(verdict(page)).toHaveAttribute("data-code-verdict", "fails");
  await page.fill("#my-code", KMP);
  await expect(verdict(page)).toHaveCount(0);
  await check(page);
  await expect(verdict(page)).toHaveAttribute("data-code-verdict", "passes");
  await app.button("Back").click();
  await expect(page.locator("#my-code")).toHaveValue(/___/);
  await expect(page.locator(".solved")).toHaveCount(0);
  await page.evaluate(() => sessionStorage.clear());
  await app.open("view=learn&chapter=code-build&screen=9&table=pi");
  await expect(page.locator("#my-code")).toHaveValue(KMP);
  await expect(page.locator(".solved")).toBeVisible();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true });

  test("the lines are picked instead of typed", async ({ app, page }) => {
    await app.open("view=learn&chapter=code-build&screen=7&table=pi");
    const lines = [
      "j = pi[j - 1]",
      "pi[i] = j",
      "while j > 0 and t[i] != p[j]:",
      "j = pi[j - 1]",
      "return i - m + 1",
    ];
    for (const [place, label] of lines.entries())
      await page.getByLabel("Missing line").nth(place).selectOption({ label });
    await page.reload();
    await check(page);
    await expect(verdict(page)).toHaveAttribute("data-code-verdict", "passes");
    await expect(page.locator(".said")).toBeInViewport();
    await lesson(page).evaluate((panel) => panel.scrollTo(0, panel.scrollHeight));
    expect(await accessFaults(page)).toEqual([]);
  });
});
