// A picture is updated in place, by touching only what differs (src/ui/widgets/figure.rs).

import { expect, settled, test } from "./fixtures.js";

const LONG = { text: "aabaacaabaabaab".repeat(6), pattern: "aabaab", table: "nextval1", find: "all" };

/** Every picture in `main`, as what can be seen of it and its hooks. */
function pictures(page) {
  return page.locator("main .figure:visible").evaluateAll((figures) => {
    const isEmpty = (part) =>
      part.matches("path") ? !part.getAttribute("d") : part.matches("text") && !part.textContent;
    const isAtRest = ({ value }) => /^(transform:)?translate\(0(px)?[ ,]0(px)?\)$/.test(value);
    const describe = (part) => [
      part.tagName,
      ...[...part.attributes]
        .filter((attribute) => !isAtRest(attribute))
        .map(({ name, value }) => `${name}=${value}`)
        .sort(),
      part.matches("text")
        ? part.textContent
        : [...part.children].filter((child) => !isEmpty(child)).map(describe),
    ];
    return figures.map(describe);
  });
}

test("a picture that has been updated equals one drawn afresh", async ({ app, page }) => {
  for (const [link, keys] of [
    [{ step: 3 }, ["ArrowRight", "ArrowRight", "ArrowRight"]],
    [{ step: 12 }, ["ArrowRight", "End", "Shift+ArrowLeft", "Shift+ArrowLeft"]],
    [{ step: "end" }, ["Home"]],
    [{ ...LONG, step: 70 }, Array(9).fill("ArrowRight")],
    [{ ...LONG, step: "end" }, Array(9).fill("ArrowLeft")],
    [{ ...LONG, view: "compare", tick: 30 }, Array(5).fill("ArrowRight")],
    [{ view: "why", step: 17 }, Array(4).fill("ArrowRight")],
  ]) {
    await app.open(link);
    for (const key of keys) await page.keyboard.press(key);
    await settled(page);
    const updated = await pictures(page);
    await page.keyboard.press("Control");
    await app.open(new URL(page.url()).hash.slice(1));
    expect(updated, page.url()).toEqual(await pictures(page));
  }
});

test("cells that stay in sight stay the same elements while the window moves", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open({ text: "abcdefghij".repeat(20), pattern: "xy", step: 200 });
  const cells = app.stage.locator("[data-row=text] [data-index]");
  await cells.evaluateAll((cells) => cells.forEach((cell) => (cell.was = cell.dataset.index)));
  for (let press = 0; press < 4; press++) await page.keyboard.press("ArrowRight");
  await app.at(204);
  const origins = await cells.evaluateAll((cells) =>
    cells.map((cell) => (cell.was ? cell.was === cell.dataset.index : "new")),
  );
  expect(origins).toEqual([...Array(origins.length - 2).fill(true), "new", "new"]);
});
