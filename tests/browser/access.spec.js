import { accessFaults, expect, overflowing, test } from "./fixtures.js";

const SCREENS = [
  "step=20",
  "text=abababab&pattern=aba&find=all&step=end&code=go&table=x",
  "view=learn&chapter=table&screen=8",
  "view=learn&chapter=code-search&screen=2",
  "view=learn&chapter=code-build&screen=7",
  "view=practice&task=problems",
  "view=practice&task=problems&problem=repeated",
  "view=why&step=20",
  "view=compare&tick=7",
  ...["check", "code", "drive", "exercises", "bugs", "worksheet", "drill", "mistakes", "homework"].map(
    (task) => `view=practice&task=${task}`,
  ),
];

for (const [theme, lang] of [
  ["light", "en"],
  ["dark", "zh"],
]) {
  test(`axe-core reports nothing in the ${theme} theme`, async ({ app, page }) => {
    test.slow();
    const check = async (name) => expect.soft(await accessFaults(page), name).toEqual([]);
    for (const screen of [
      ...SCREENS,
      "present=1&step=20",
      "embed=1",
      "present=1&view=why",
      "present=1&view=learn",
      "text=a",
    ]) {
      await app.open(`${screen}&theme=${theme}&lang=${lang}`);
      await check(screen);
    }
    await app.open(`theme=${theme}&view=practice`);
    await app.file("ab".repeat(40_000));
    await page.fill("#my-table", "-1 0 1 1 1 2");
    await page.keyboard.press("Enter");
    await page.click("#tables summary");
    await check("a file, a verdict and a menu");
    for (const name of ["Help", "Share"]) {
      await page.keyboard.press("Escape");
      await app.button(name).click();
      await check(name);
    }
    await app.button("Handout").click();
    await check("the handout");
  });
}

test("the keyboard reaches every control, with visible focus", async ({ app, page }) => {
  await app.open("step=20");
  const controls = await page
    .locator(":is(a, button, select, summary, textarea, input, [tabindex]):visible")
    .elementHandles();
  expect(controls.length).toBeGreaterThan(20);
  for (const control of controls) {
    await page.keyboard.press("Tab");
    const focused = await control.evaluate(
      (control) => control === document.activeElement || control.outerHTML,
    );
    expect(focused, "Tab goes to each control in the page's order").toBe(true);
    await expect(page.locator(":focus")).toHaveCSS("outline-style", "solid");
  }
  await page.focus("#tables summary");
  await page.keyboard.press("Enter");
  await expect(page.locator("#tables [value=pi]")).toBeVisible();
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await expect(page).toHaveURL(/table=pi&/);
  await expect(page.locator("#tables summary")).toBeFocused();
});

test("the stage is described in words", async ({ app }) => {
  await app.open("step=19");
  await expect(app.stage.getByRole("img")).toHaveAccessibleName(/i is 5 and j is 5\. Mismatch/);
});

test("single-letter keys can be turned off, for good", async ({ app, page }) => {
  await app.open();
  await app.button("Help").click();
  await page.getByLabel("Use single-letter keys").uncheck();
  await app.open();
  for (const key of ["s", "p", "b", "?", "ArrowRight"]) await page.keyboard.press(key);
  await app.at(1);
  await expect(page.locator(".present, .blank, dialog[open]")).toHaveCount(0);
});

test("forced colours replace ours, and a mismatch keeps its heavy outline", async ({ app, page }) => {
  await page.emulateMedia({ forcedColors: "active" });
  await app.open("step=19&theme=dark");
  const ink = await app.narration.evaluate((element) => getComputedStyle(element).color);
  await expect(app.cell("text", 5).locator("text")).toHaveCSS("fill", ink);
  await expect(app.button("Next")).toHaveCSS("color", ink);
  await expect(app.cell("text", 5).locator("path")).toHaveCSS("stroke-width", "3.2px");
});

for (const [width, height] of [
  [360, 740],
  [640, 360],
  [768, 1024],
]) {
  test.describe(`on a touch screen ${width} wide`, () => {
    test.use({ viewport: { width, height }, hasTouch: true, isMobile: true });

    test("nothing scrolls sideways", async ({ app, page }) => {
      const long = `text=${"aab".repeat(200)}&pattern=${"aab".repeat(40)}c&table=nextval1&step=end`;
      for (const screen of [...SCREENS, long, `${long}&view=why`, `${long}&view=compare`, "present=1"]) {
        for (const lang of ["en", "zh"]) {
          await app.open(`${screen}&lang=${lang}`);
          expect.soft(await overflowing(page, true), screen).toEqual([]);
          expect(await page.evaluate(() => innerWidth)).toBe(width);
        }
      }
    });

    test("thumb-sized controls are on screen with the stage", async ({ app, page }) => {
      await app.open();
      await expect(app.stage).toBeInViewport({ ratio: 1 });
      for (const control of await page
        .locator(".controls :is(.buttons button, .play, select):visible")
        .all()) {
        const box = await control.boundingBox();
        expect(Math.min(box.width, box.height)).toBeGreaterThanOrEqual(44);
        await expect(control).toBeInViewport();
      }
      await app.button("Next").tap();
      await app.at(1);
    });
  });
}
