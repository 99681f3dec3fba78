import { pressAndPause, seek } from "../../scripts/lib/motion.js";
import { expect, test } from "./fixtures.js";

/** The words of the stage that can be seen, and where the pattern's first cell is. */
function seen(app) {
  return app.stage.evaluate((stage) => ({
    words: [...stage.querySelectorAll("text")]
      .filter((text) => getComputedStyle(text.parentNode).opacity > 0.5)
      .map((text) => text.textContent),
    pattern: Math.round(stage.querySelector('[data-row=pattern] [data-index="0"]').getBoundingClientRect().x),
  }));
}

const moving = (page) => page.evaluate(() => document.getAnimations().length);
const finishMotion = (page) => page.evaluate(() => document.getAnimations().forEach((it) => it.finish()));

test("in a jump nothing is labelled until the pattern has slid", async ({ app, page }) => {
  await app.open("step=19");
  const before = await seen(app);
  const duration = await pressAndPause(page);
  await app.at(20);
  const film = [];
  for (let time = 0; time <= duration; time += 50) {
    await seek(page, time);
    film.push(await seen(app));
  }
  const landed = film.at(-1);
  expect(film[0].words.toSorted()).toEqual(before.words.toSorted());
  expect(landed.words).toEqual(expect.arrayContaining(["j = 2", "already equal"]));
  expect(new Set(film.map(({ pattern }) => pattern)).size).toBeGreaterThan(5);
  for (const { words, pattern } of film) {
    expect(words).toContain("i = 5");
    if (pattern !== landed.pattern) expect(words.join()).not.toMatch(/j = 2|already equal|moved/);
  }
});

test("a press during motion finishes it, and Back cuts", async ({ app, page }) => {
  await app.open("step=20");
  const rest = await seen(app);
  await app.open("step=19");
  await pressAndPause(page);
  await pressAndPause(page);
  await app.at(21);
  await seek(page, 0);
  const { words, pattern } = await seen(app);
  expect([words.toSorted(), pattern]).toEqual([rest.words.toSorted(), rest.pattern]);
  await page.keyboard.press("ArrowLeft");
  await app.at(20);
  expect([await moving(page), await seen(app)]).toEqual([0, rest]);
});

test("what only passes is gone once the motion is over", async ({ app, page }) => {
  await app.open("step=11");
  await pressAndPause(page);
  await app.at(12);
  await expect(page.locator("[data-passing]")).not.toHaveCount(0);
  await finishMotion(page);
  await expect(page.locator("[data-passing]")).toHaveCount(0);
});

test("the race and the proofs slide too, unless motion is reduced", async ({ app, page }) => {
  const slides = () =>
    page.evaluate(
      () => document.getAnimations().filter(({ effect }) => effect.getKeyframes()[0]?.transform).length,
    );
  for (const reducedMotion of ["no-preference", "reduce"]) {
    await page.emulateMedia({ reducedMotion });
    for (const link of ["step=19", "view=compare&tick=6", "view=why&card=jump&step=20&present=1"]) {
      await app.open(link);
      await pressAndPause(page);
      if (reducedMotion === "reduce") expect(await moving(page), link).toBe(0);
      else expect(await slides(), link).toBeGreaterThan(0);
    }
  }
});

test("play waits for a motion, and drops it at high speeds", async ({ app, page }) => {
  // The test moves the page's clock and ends each motion itself, so the machine's speed does not matter.
  await page.clock.install();
  await app.open("step=19");
  await page.evaluate(() => {
    const { animate } = Element.prototype;
    Element.prototype.animate = function (keyframes, options) {
      const animation = animate.call(this, keyframes, options);
      animation.pause();
      return animation;
    };
  });
  await page.getByLabel("Speed").selectOption("2×");
  await page.clock.pauseAt(Date.now() + 600_000);
  await app.button("Play").dispatchEvent("click");
  for (const step of [20, 21, 22]) {
    await page.clock.runFor(3000);
    await app.at(step);
    expect(await moving(page)).toBeGreaterThan(0);
    await finishMotion(page);
  }
  await page.getByLabel("Speed").selectOption("4×", { force: true });
  await page.clock.runFor(3000);
  await app.at(26);
});
