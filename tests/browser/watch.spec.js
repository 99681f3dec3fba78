import { expect, overflowing, settled, TABLES, test } from "./fixtures.js";

test("it opens paused on the opening example and needs no scrolling", async ({ app, page }) => {
  await app.open();
  expect(await app.hooks()).toMatchObject({
    step: "0",
    lastStep: "26",
    phase: "table",
    event: "start",
    n: "9",
    m: "6",
  });
  await expect(app.button("Play")).toBeVisible();
  expect(await overflowing(page)).toEqual([]);
});

test("the opening run, step by step, and Back restores each picture", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open();
  const shown = () =>
    page
      .locator("main")
      .evaluate((main) =>
        [
          main.innerText,
          ...[...main.querySelectorAll(".figure :is(path, text)")]
            .filter((part) => part.getAttribute("d") || part.textContent)
            .map(
              (part) =>
                `${part.parentNode.classList} ${part.parentNode.dataset.tone} ${part.getAttribute("d") ?? part.textContent}`,
            ),
        ].join("\n"),
      );
  const [seen, words, next] = [[], [], await app.button("Next").boundingBox()];
  for (let step = 0; step <= 26; step++) {
    await app.at(step);
    const { event, i, j } = await app.hooks();
    words.push({ compare: `${i}:${j}`, jump: `jump${i},${j}`, fill: `[${i}]` }[event] ?? event);
    if (event === "compare") {
      const [upper, lower] = [
        await app.cell("text", i).boundingBox(),
        await app.cell("pattern", j).boundingBox(),
      ];
      expect(Math.abs(upper.x - lower.x)).toBeLessThan(1);
    }
    expect(await app.button("Next").boundingBox()).toEqual(next);
    seen.push(await shown());
    await page.keyboard.press("ArrowRight");
  }
  expect(words.join(" ")).toBe(
    "start [0] [1] 1:0 [2] 2:1 jump2,0 2:0 [3] 3:0 [4] 4:1 [5] start 0:0 1:1 2:2 3:3 4:4 5:5 jump5,2 5:2 6:3 7:4 8:5 found done",
  );
  for (let step = 26; step >= 0; step--) {
    await app.at(step);
    expect(await shown()).toBe(seen[step]);
    await page.keyboard.press("ArrowLeft");
  }
  await app.at(0);
});

const POSITIONS = ["3", "3", "3", "4", "3", "4", "4", "3"];
const VALUES = [
  "−1 0 1 0 1 2",
  "0 1 0 1 2 0",
  "−1 0 −1 0 1 −1",
  "0 1 2 1 2 3",
  "−1 −1 1 −1 −1 2",
  "0 0 2 0 0 3",
  "0 1 0 1 2 0",
  "0 0 1 0 1 2",
];

test("the chooser shows every table, and each has its own numbering", async ({ app, page }) => {
  await app.open("step=end");
  for (const [index, table] of TABLES.entries()) {
    await page.click("#tables summary");
    await expect(page.locator(`#tables [value=${table}]`)).toContainText(VALUES[index]);
    await page.click(`#tables [value=${table}]`);
    await expect(app.stage.locator("[data-entry]")).toHaveText(VALUES[index].split(" "));
    await expect(page.locator("[data-match]")).toHaveText(POSITIONS[index]);
  }
});

test("a jump shows its entry, its border, its slide and its line of code", async ({ app, page }) => {
  await app.open("step=20");
  for (const words of ["next[5] = 2", "already equal", "moved 3"])
    await expect(app.stage).toContainText(words);
  await expect(app.stage.locator("[data-index][data-tone=border]")).toHaveCount(4);
  await expect(page.locator("[data-listing] [aria-current]")).toHaveText(/j ← next\[j\]\s+5 → 2/);
  await expect(app.narration).toContainText("jumps from 5 to 2");
});

test("every key and control moves as it says", async ({ app, page }) => {
  await app.open();
  for (const [key, step] of [
    ["ArrowDown", 1],
    ["PageDown", 2],
    ["ArrowUp", 1],
    ["PageUp", 0],
    ["PageUp", 0],
    ["End", 26],
    ["ArrowRight", 26],
    ["Shift+ArrowLeft", 25],
    ["Home", 0],
    ["s", 13],
  ]) {
    await page.keyboard.press(key);
    await app.at(step);
  }
  for (const [name, step] of [
    ["Next jump or match", 20],
    ["Previous jump or match", 6],
    ["Next", 7],
    ["Back", 6],
    ["Search", 13],
    ["Start", 0],
    ["End", 26],
  ]) {
    await app.button(name).click();
    await app.at(step);
  }
  await page.getByRole("button", { name: /^Alignment 2,/ }).click();
  await app.at(20);
  await page.getByLabel("Timeline").fill("9");
  await app.at(9);
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("PageDown");
  await expect(page.getByRole("checkbox", { name: /^Ask the room: / })).toBeVisible();
});

test("Space plays and pauses, and play stops at the end", async ({ app, page }) => {
  await app.open();
  await page.keyboard.press("Space");
  await app.at(1);
  await expect(app.narration).toHaveAttribute("aria-live", "off");
  await page.keyboard.press("Space");
  await expect(app.narration).toHaveAttribute("aria-live", "polite");
  await page.getByLabel("Speed").selectOption("20×");
  await app.button("Play").click();
  await app.at(26);
  await expect(app.button("Play")).toBeVisible();
});

test("no press is lost, and the address gets the last one", async ({ app, page }) => {
  await app.open({ text: "ab".repeat(400), pattern: "abc" });
  await page.evaluate(async () => {
    for (let press = 0; press < 500; press++) {
      dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown" }));
      if (press % 2) await new Promise((resolve) => setTimeout(resolve));
    }
  });
  await app.at(500);
  await expect(page).toHaveURL(/step=500$/);
});

test("all matches are listed, overlapping ones too", async ({ app, page }) => {
  await app.open("text=aaaa&pattern=aa&step=end");
  await page.getByLabel("What to find").selectOption("all");
  await app.button("End").click();
  await expect(page.locator("[data-match]")).toHaveText(["0", "1", "2"]);
  await expect(app.stage.locator("[data-entry]")).toHaveText(["−1", "0", "1"]);
});

test("long input follows the pointers and pans by button, drag and wheel", async ({ app, page }) => {
  await app.open({ text: "abc".repeat(100), pattern: "abd", step: 300 });
  const first = async () =>
    Number(await app.stage.locator("[data-row=text] [data-index]").first().getAttribute("data-index"));
  const home = await first();
  await expect(app.cell("text", (await app.hooks()).i)).toBeInViewport();
  await app.button("Pan left").click();
  await expect.poll(first).toBeLessThan(home);
  const panned = await first();
  await page.mouse.move(300, 200);
  await page.mouse.down();
  await page.mouse.move(600, 200, { steps: 4 });
  await page.mouse.up();
  await expect.poll(first).toBeLessThan(panned);
  await page.mouse.wheel(2000, 0);
  await expect.poll(first).toBeGreaterThan(home);
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowLeft");
  await settled(page);
  expect(await first()).toBe(home);
});

test("real code is in step with the run and copies as shown", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("step=20");
  for (const code of ["c", "cpp", "java", "javascript", "go", "python", "rust"]) {
    await page.getByLabel("Language of the code").selectOption(code);
    await expect(page.locator("[data-listing] [aria-current]")).toHaveText(/j = (next|nxt)\[j\]/);
    await expect(page.locator("[data-listing] [aria-current]")).toBeInViewport();
    await app.button("Copy").click();
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toBe(await page.locator("[data-listing]").textContent());
  }
});
