import { expect, overflowing, settled, test } from "./fixtures.js";

const SCREENS = [
  [1024, 768],
  [1280, 720],
  [1920, 1080],
  [3840, 2160],
];
const LONG = {
  text: "aabaacaabaabaab".repeat(9),
  pattern: "aabaabaabaabaac",
  table: "nextval1",
  find: "all",
};

for (const [width, height] of SCREENS) {
  test(`large enough and whole at ${width}×${height}`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    for (const [link, keys] of [
      [{}, ""],
      [{ step: 20, lang: "zh" }, "cli"],
      [{ ...LONG, step: 31 }, "c"],
      [{ ...LONG, step: 70 }, "l"],
    ]) {
      await app.open({ ...link, present: 1 });
      for (const key of keys) await page.keyboard.press(key);
      await settled(page);
      expect(await overflowing(page)).toEqual([]);
      const sizes = await page.evaluate(() => {
        const svg = document.querySelector("[data-stage] svg");
        const smallest = Math.min(
          ...[...svg.querySelectorAll(".mono text")].map((text) => text.getAttribute("font-size")),
        );
        const narration = parseFloat(getComputedStyle(document.querySelector("[data-narration]")).fontSize);
        const scale = svg.getScreenCTM().a;
        return [svg.querySelector("[data-index] path").getBBox().height * scale, narration, smallest * scale];
      });
      for (const [index, share] of [0.07, 0.03, 0.02].entries())
        expect(sizes[index] / height, keys).toBeGreaterThanOrEqual(share);
      const stage = await app.stage.boundingBox();
      for (const panel of await page.locator(".listing, .alignments").all()) {
        const box = await panel.boundingBox();
        expect(box.x >= stage.x + stage.width || box.y >= stage.y + stage.height).toBe(true);
      }
    }
  });
}

for (const [width, height] of SCREENS.slice(0, 2)) {
  test(`a clicker goes through the other views, whole, at ${width}×${height}`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    for (const view of ["why", "compare"]) {
      await app.open({ text: "aabaacaabaab", pattern: "aabaab", view, present: 1 });
      for (let press = 0; ; press++) {
        expect(await overflowing(page), page.url()).toEqual([]);
        if ((await page.locator("main .forward:not([aria-disabled=true])").count()) === 0) break;
        expect(press).toBeLessThan(250);
        await page.keyboard.press("PageDown");
      }
    }
    for (const task of ["check", "code", "drive", "exercises", "bugs"]) {
      await app.open({ view: "practice", task, present: 1 });
      await page.keyboard.press("PageDown");
      expect(await overflowing(page), task).toEqual([]);
    }
  });
}

test("each card starts at its beginning, and Back returns to the end of the one before", async ({
  app,
  page,
}) => {
  await app.open("view=why&card=builder-bound&step=end&present=1");
  await page.keyboard.press("PageDown");
  await expect(page.locator("#card-automaton .dial")).toContainText("step 0");
  await page.keyboard.press("PageUp");
  await expect(page.locator("#card-builder-bound .dial")).toContainText("after 5 comparisons");
});

test("Present opens by button and by key; its controls show on movement; size changes", async ({
  app,
  page,
}) => {
  await app.open("step=20");
  await app.button("Present").click();
  await expect(page).toHaveURL(/present=1/);
  await expect(page.locator("#text")).toBeHidden();
  await expect.poll(() => page.evaluate(() => Boolean(document.fullscreenElement))).toBe(true);
  await expect(page.locator(".controls")).toHaveCSS("opacity", "0");
  await page.mouse.move(400, 300);
  await expect(page.locator(".controls")).toHaveCSS("opacity", "1");
  const cell = async () => (await app.cell("text", 5).boundingBox()).height;
  const normal = await cell();
  await page.keyboard.press("+");
  await expect.poll(cell).toBeGreaterThan(normal);
  await page.keyboard.press("-");
  await page.keyboard.press("-");
  await expect.poll(cell).toBeLessThan(normal);
  await page.keyboard.press("p");
  await expect(page.locator("#text")).toBeVisible();
});

test("a clicker works whatever has focus, and its other keys lose nothing", async ({ app, page }) => {
  await app.open("present=1");
  await page.keyboard.press("i");
  let step = 0;
  for (const target of ["#text", "#tables summary", "[aria-label=Speed]", ".steps", ".play"]) {
    for (const key of ["PageDown", "ArrowDown"]) {
      await page.focus(target);
      await page.keyboard.press(key);
      await app.at(++step);
    }
  }
  for (const key of ["b", "."]) {
    await page.keyboard.press(key);
    await expect(page.locator(".blank")).toHaveCSS("background-color", "rgb(0, 0, 0)");
    await page.keyboard.press(key);
    await expect(page.locator(".blank")).toHaveCount(0);
  }
  await page.keyboard.press("F5");
  await page.keyboard.press("Escape");
  await expect(page.locator(".present")).toHaveCount(0);
  await page.keyboard.press("F5");
  await expect(page.locator(".present")).toHaveCount(1);
  await app.at(step);
  await expect(page.locator("#text")).toHaveValue("aabaabaaf");
  await expect(page.getByLabel("Speed")).toHaveValue("1×");
});

test("Ask the room hides the answer until the next press, and stops play", async ({ app, page }) => {
  await app.open("step=14");
  await page.keyboard.press("a");
  await page.getByLabel("Speed").selectOption("500×");
  await app.button("Play").click();
  await expect(app.narration).toContainText("Where does j jump to?");
  await app.at(19);
  await expect(app.stage.locator('[data-entry="5"]')).toHaveCount(0);
  expect(await page.locator("body").textContent()).not.toMatch(/0 1 0 1 2|5 → 2|next\[5\]/);
  await page.keyboard.press("PageDown");
  await expect(app.stage.locator('[data-entry="5"]')).toHaveText("2");
  await app.open("step=11&ask=1&present=1");
  await expect(app.narration).toHaveText("Both characters are a. What is next[5]?");
});

test("after Ask the room is clicked, the clicker hides the bar again", async ({ app, page }) => {
  await app.open("present=1");
  await page.mouse.move(400, 300);
  await app.button("Ask the room").click();
  await page.keyboard.press("PageDown");
  await expect(page.locator(".present-bar")).toHaveCSS("opacity", "0");
});

test("Back shows the slides of the card on jumps in reverse, and Shift skips a card", async ({
  app,
  page,
}) => {
  await app.open("view=why&card=tables&present=1");
  await page.keyboard.press("Shift+ArrowRight");
  const seen = [];
  while (await page.locator("#card-jump").count()) {
    seen.push(await page.textContent(".finding"));
    await page.keyboard.press("PageDown");
  }
  expect(new Set(seen).size).toBeGreaterThan(2);
  for (const finding of seen.toReversed()) {
    await page.keyboard.press("PageUp");
    await expect(page.locator(".finding")).toHaveText(finding);
  }
});

test("full screen works where it has only the webkit prefix", async ({ app, page }) => {
  await page.addInitScript(() => {
    delete Element.prototype.requestFullscreen;
    delete Document.prototype.exitFullscreen;
    delete Document.prototype.fullscreenElement;
  });
  await app.open();
  const isFull = () => page.evaluate(() => Boolean(document.webkitFullscreenElement));
  await app.button("Present").click();
  await expect.poll(isFull).toBe(true);
  await page.keyboard.press("p");
  await expect.poll(isFull).toBe(false);
});

/** The size in pixels of the smallest writing on the slide. */
function smallestWriting(page) {
  return page.locator(".panel.card").evaluate((card) => {
    const drawn = [...card.querySelectorAll(".figure text")].filter(
      (text) => text.textContent && text.checkVisibility(),
    );
    const written = [...card.querySelectorAll("p, span, td")];
    return Math.min(
      ...drawn.map((text) => text.getAttribute("font-size") * text.getScreenCTM().a),
      ...written.map((words) => parseFloat(getComputedStyle(words).fontSize)),
    );
  });
}

test("the transition table's slide is legible however many letters the pattern has", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  for (const [pattern, text, table, lang] of [
    ["abracadabra", "abracabracadabra", "next", "en"],
    ["PARTICIPATE IN PARACHUTE", "TRY PARTICIPATE IN PARACHUTE", "next1", "en"],
    ["PARTICIPATE IN PARACHUTE", "TRY PARTICIPATE IN PARACHUTE", "next1", "zh"],
  ]) {
    await app.open({ view: "why", card: "transitions", present: 1, pattern, text, table, lang });
    for (let press = 0; press < 7; press++) {
      await settled(page);
      expect(await smallestWriting(page), page.url()).toBeGreaterThan(0.02 * 768);
      expect(await overflowing(page), page.url()).toEqual([]);
      await page.keyboard.press("PageDown");
    }
  }
});

test("every slide of Why it works can be read from the back row, and the clicker gets past each", async ({
  app,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.setViewportSize({ width: 1024, height: 768 });
  await app.open("view=why&table=next&find=all&present=1");
  const titles = new Set();
  for (let press = 0; await page.locator("main .forward:not([aria-disabled=true])").count(); press++) {
    expect(press).toBeLessThan(150);
    await page.keyboard.press("PageDown");
    await settled(page);
    titles.add(await page.locator(".card h2").textContent());
    expect.soft(await smallestWriting(page), page.url()).toBeGreaterThan(0.02 * 768);
  }
  expect([...titles].map((title) => parseInt(title))).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
});
