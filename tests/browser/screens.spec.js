// What must be on screen, whole, at the sizes that learners and teachers have.

import { expect, illegible, illegibleLabels, overflowing, settled, TABLES, test } from "./fixtures.js";

const PHONE = { width: 390, height: 664 };
const LAPTOP = { width: 1366, height: 650 };

/** A text of `length` letters, full of false starts at `pattern`. */
function falseStarts(pattern, length, seed) {
  let text = "";
  for (let state = seed; text.length < length;) {
    state = (state * 48_271) % 2_147_483_647;
    text += pattern.slice(0, 2 + (state % (pattern.length - 1)));
  }
  return text.slice(0, length);
}

/** Runs in the page, so that a step needs no round trip. It presses Next to the end, and measures each step. */
async function measureEveryStep(illegibleLabels) {
  const stage = document.querySelector("[data-stage]");
  const steps = [];
  while (steps.length <= Number(stage.dataset.lastStep)) {
    const cells = stage.querySelectorAll("[data-row=text] [data-index]");
    const narration = document.querySelector(".narration");
    const next = document.querySelector("[data-next]");
    steps.push({
      ...stage.dataset,
      illegible: illegibleLabels([...stage.querySelectorAll(".figure")]),
      fits:
        narration.scrollHeight <= narration.clientHeight + 2 &&
        next.getBoundingClientRect().bottom <= innerHeight,
      cells: cells.length,
      x: Math.round(cells[0].getBoundingClientRect().right / 8),
    });
    next.click();
    await new Promise(requestAnimationFrame);
  }
  return steps;
}

for (const [name, viewport, letters, mode] of [
  ["a phone", PHONE, 12, {}],
  ["an embed", { width: 700, height: 420 }, 15, { embed: 1 }],
  ["a laptop", LAPTOP, 23, {}],
  ["a large screen", { width: 1920, height: 1080 }, 23, {}],
  ["a projector", { width: 1024, height: 768 }, 17, { present: 1 }],
]) {
  test(`${name} shows ${letters} letters whole and legibly at every step`, async ({ app, page }) => {
    test.slow();
    await page.setViewportSize(viewport);
    await page.emulateMedia({ reducedMotion: "reduce" });
    for (const [index, table] of TABLES.entries()) {
      const pattern = ["aabaaf", "ababac", "aaaab"][index % 3];
      const lang = (index + letters) % 2 ? "zh" : "en";
      await app.open({
        text: falseStarts(pattern, letters, index + letters),
        pattern,
        table,
        lang,
        find: "all",
        ...mode,
      });
      const steps = await page.evaluate(`(${measureEveryStep})(${illegibleLabels})`);
      const expected = (_, step) => ({ step: String(step), fits: true, illegible: [] });
      expect(steps, page.url()).toMatchObject(
        Array.from({ length: Number(steps[0].lastStep) + 1 }, expected),
      );
      const searching = steps.filter(({ phase }) => phase === "search");
      const places = new Set(searching.map(({ cells, x }) => `${cells} from ${x}`));
      expect([...places]).toEqual([expect.stringMatching(`^${letters} from`)]);
      await expect(page.locator(".pan")).toHaveCount(0);
    }
  });
}

test("every card's labels are legible, on a phone, a laptop and a projector", async ({ app, page }) => {
  for (const [viewport, lang] of [
    [PHONE, "zh"],
    [PHONE, "en"],
    [LAPTOP, "en"],
  ]) {
    await page.setViewportSize(viewport);
    for (const input of [
      "step=20&tick=7",
      "text=abaabaabcabaabc&pattern=abaabc&table=next1&tick=9",
      `text=${"aab".repeat(900)}&pattern=aabaac&step=999&tick=999`,
    ]) {
      for (const view of ["why", "compare"]) {
        await app.open(`${input}&view=${view}&lang=${lang}`);
        expect
          .soft(await illegible(page, ".card .figure:visible"), `${view} ${input.slice(0, 30)}`)
          .toEqual([]);
      }
    }
  }
  await page.setViewportSize({ width: 1024, height: 768 });
  await app.open("view=why&card=bound&present=1");
  const sizes = await page
    .locator(".diagram > .figure text")
    .evaluateAll((texts) => texts.map((text) => text.getAttribute("font-size") * text.getScreenCTM().a));
  expect(Math.min(...sizes)).toBeGreaterThan(0.02 * 768);
});

test("short input grows to use the stage, and a laptop shows four alignments", async ({ app, page }) => {
  await page.setViewportSize(LAPTOP);
  await app.open("step=20");
  expect((await app.cell("text", 0).boundingBox()).height).toBeGreaterThan(64);
  await app.open("text=ABC+ABCDAB+ABCDABCDABDE&pattern=ABCDABD&step=end");
  for (const number of [4, 5, 6, 7]) {
    await expect(page.getByRole("button", { name: new RegExp(`^Alignment ${number},`) })).toBeInViewport({
      ratio: 0.99,
    });
  }
  expect(await overflowing(page)).toEqual([]);
});

test("the race's lanes share their columns, so the leader is further right", async ({ app, page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await app.open("text=BBC+ABCDAB+ABCDABCDABDE&pattern=ABCDABD&view=compare&tick=20");
  const x = async (label) =>
    (await page.locator("#card-race svg").getByText(label, { exact: true }).boundingBox()).x;
  expect((await x("i = 17")) - (await x("i = 11"))).toBeGreaterThan(200);
  await app.open("text=aaaaaaaaaaaaab&pattern=aaaaab&view=compare&present=1");
  await expect(page.locator("#card-race svg").getByText("b", { exact: true })).toHaveCount(4);
});

test("an embed keeps each view's sentence and controls in its frame", async ({ app, page }) => {
  await page.setViewportSize({ width: 700, height: 420 });
  for (const [link, parts] of [
    ["view=compare&tick=8", ["#card-race .finding"]],
    ["view=why&card=bound", ["#card-bound .finding"]],
    ["view=why&card=growth", ["#card-growth .finding", "#card-growth .figure >> nth=-1"]],
    ["view=practice&task=bugs", ["#text", "#pattern"]],
    ["view=practice&task=drive&step=search", [".question", "#prediction"]],
  ]) {
    await app.open(`${link}&embed=1`);
    for (const part of [...parts, "[data-next]"])
      await expect(page.locator(part), `${part} in ${link}`).toBeInViewport({ ratio: 0.99 });
  }
});

test("the card on the bound is whole in the frame that Share gives it", async ({ app, page }) => {
  for (const width of [700, 960]) {
    await page.setViewportSize({ width, height: 520 });
    await app.open("view=why&card=bound&step=20&embed=1");
    const { y } = await page.locator(".pages").boundingBox();
    for (const part of await page.locator("#card-bound :is(h2, .finding, .figure, table)").all()) {
      const box = await part.boundingBox();
      expect(box.y >= 0 && box.y + box.height <= y + 1, `${width}: ${await part.textContent()}`).toBe(true);
    }
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: PHONE, hasTouch: true, isMobile: true });

  test("the header is one row, and its tools are in a menu", async ({ app, page }) => {
    await app.open();
    expect((await page.locator(".masthead").boundingBox()).height).toBeLessThan(50);
    expect((await page.locator("main").boundingBox()).y).toBeLessThan(PHONE.height / 5);
    await page.tap("#more summary");
    await app.button("中文").tap();
    await page.tap("#more summary");
    await app.button("分享").tap();
    await expect(page.locator("#share-link")).toBeVisible();
  });

  test("in every view the picture, its sentence and Next are on screen together", async ({ app, page }) => {
    for (const lang of ["en", "zh"]) {
      for (const [link, picture, sentence] of [
        ["step=19", ".picture", "[data-narration]"],
        ["view=why", "#card-borders .figure", "#card-borders .finding"],
        ["view=why&card=jump&step=20", "#card-jump .figure", "#card-jump .finding"],
        ["view=compare&tick=7", "#card-race .diagram", "#card-race .finding"],
        ["view=practice&task=drive&step=search", ".picture", ".question"],
        ["view=practice&task=exercises", "#my-answer", ".question"],
        ["view=practice&task=bugs", ".editor", ".said p"],
        ["view=practice", "#my-table", ".question"],
      ]) {
        await app.open(`${link}&lang=${lang}`);
        await expect(page.locator("[data-next]")).toHaveCount(1);
        for (const part of [picture, sentence, "[data-next]"]) {
          await expect(page.locator(part).first(), `${part} in ${link}`).toBeInViewport({ ratio: 0.99 });
        }
      }
    }
  });

  test("the sentence of a step names nothing that is out of sight, and is not covered", async ({
    app,
    page,
  }) => {
    await app.open("text=acabaabaabcacaabc&pattern=abaabcac&table=next1&step=31");
    await expect(app.stage.locator('[data-entry="5"]')).toBeInViewport({ ratio: 0.99 });
    for (const lang of ["en", "zh"]) {
      await app.open(`text=abcaabbabcabaacbacba&pattern=abcabaa&view=compare&lang=${lang}`);
      for (let tick = 0; tick < 20; tick++) {
        const sentence = await page.locator("#card-race .finding").boundingBox();
        const controls = await page.locator("#card-race .controls").boundingBox();
        expect(sentence.y + sentence.height, page.url()).toBeLessThanOrEqual(controls.y + 1);
        await page.keyboard.press("ArrowRight");
      }
    }
  });

  test("Next goes through Why it works, card by card", async ({ app, page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await app.open("view=why");
    await page.tap("[data-next]");
    await expect(page.locator("#card-borders .dial")).toContainText("entry 2");
    await app.open("view=why&table=next&find=all");
    for (let press = 0; !page.url().includes("card=period"); press++) {
      expect(press).toBeLessThan(150);
      await page.tap("[data-next]");
      await settled(page);
    }
    await expect(page.locator("#card-period .finding")).toBeInViewport();
  });

  test("the proofs show twelve letters, and the opening example's states", async ({ app, page }) => {
    await app.open("view=why&pattern=abcabcabcabc");
    await expect(page.locator("#card-period svg").getByText("4", { exact: true })).toHaveCount(1);
    await expect(page.locator("#card-borders svg [data-pick]")).toHaveCount(12);
    await app.open("view=why");
    await expect(page.locator("#card-automaton svg").getByText("6", { exact: true })).toHaveCount(1);
  });

  test("what is said about an answer comes into sight", async ({ app, page }) => {
    for (const [link, field] of [
      ["task=drive&step=search", "#prediction"],
      ["task=exercises", "#my-answer"],
      ["task=check", "#my-table"],
    ]) {
      await app.open(`view=practice&${link}`);
      await page.fill(field, "3");
      await page.press(field, "Enter");
      await expect(page.locator(".wrong")).toBeInViewport({ ratio: 0.99 });
      await expect(page.locator(".feedback :is(.figure, table)").first()).toBeInViewport({ ratio: 0.99 });
    }
  });
});
