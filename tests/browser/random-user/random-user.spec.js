// A seeded random user. After each action, the page must be running, and must show what a fresh load of
// its address shows with the same storage. KMP_RANDOM_ACTIONS and KMP_RANDOM_SEED make longer and other runs.

import { expect, test } from "../fixtures.js";
import { RandomUser, SCREENS, seededRandom } from "./actions.js";
import { exceptionsAfter } from "./exceptions.js";

const ACTIONS = Number(process.env.KMP_RANDOM_ACTIONS ?? 14);
const SEED = Number(process.env.KMP_RANDOM_SEED ?? 1);

test.use({ contextOptions: { reducedMotion: "reduce" } });

/** Waits until nothing is loading, being checked or playing, and the address is up to date. */
async function rest(page) {
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await page.waitForFunction(() => {
    if (!document.querySelector("#fallback").hidden) return true;
    const play = document.querySelector(".play");
    if (/Pause|暂停/.test(play?.textContent)) play.click();
    const isLoading = [...document.querySelectorAll(".prompt")].some((it) => it.textContent.endsWith("…"));
    return (
      document.querySelector("main .panel") &&
      !isLoading &&
      !document.querySelector(".checking, [aria-busy=true]")
    );
  });
  await page.evaluate(async () => {
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    dispatchEvent(new Event("blur"));
  });
}

function stateOf(page) {
  return page.evaluate(() => ({
    address: location.href,
    storage: { local: { ...localStorage }, session: { ...sessionStorage } },
  }));
}

async function loadAfresh(page, site, { address, storage }) {
  await page.goto(`${site}preview.png`);
  await page.evaluate(({ local, session }) => {
    [localStorage, sessionStorage].forEach((store) => store.clear());
    Object.assign(localStorage, local);
    Object.assign(sessionStorage, session);
  }, storage);
  await page.goto(address);
  await rest(page);
}

/** Runs in the page: a line for everything that it says, draws or holds, except the `excepted` parts. */
function describe(excepted) {
  const SHOWN = /^(aria-(pressed|disabled|current)|href|placeholder|data-(?!reading))/;
  const lines = [`lang ${document.documentElement.lang}, theme ${document.documentElement.dataset.theme}`];
  const visit = (element) => {
    if (element.matches(excepted) || element.matches(".ruler, option")) return;
    const attributes = [...element.attributes].filter(({ name }) => SHOWN.test(name));
    const isDrawing = element.matches("svg");
    const words = isDrawing
      ? [...element.querySelectorAll("text")]
          .filter((text) => text.textContent)
          .map((text) => `${text.textContent}:${text.parentNode.dataset.tone}`)
          .sort()
      : [...element.childNodes].filter((node) => node instanceof Text).map((node) => node.data);
    const value = element.type === "checkbox" ? element.checked : element.value;
    const facts = [...attributes.map(({ name, value }) => `${name}=${value}`).sort(), value, words.join("")];
    if (facts.some(Boolean)) lines.push([element.localName, element.id, ...facts].filter(Boolean).join(" "));
    if (!isDrawing) [...element.children].forEach(visit);
  };
  visit(document.querySelector(".app"));
  return lines;
}

for (const [index, [name, link]] of Object.entries(SCREENS).entries()) {
  test(`a random user who starts in ${name} never sees anything stale`, async ({
    app,
    page,
    browser,
    site,
  }) => {
    test.setTimeout(60_000 + 5_000 * ACTIONS);
    const seed = 100 * SEED + index;
    await page.addInitScript(`Math.random = (${seededRandom})(${seed})`);
    await app.open(link);
    const fresh = await browser.newPage();
    const user = new RandomUser(page, seed);
    const story = [`open #${link}`];
    let state = await stateOf(page);
    let exceptions = [];
    while (story.length <= ACTIONS) {
      const action = await user.act();
      story.push(action);
      await rest(page);
      await expect(page.locator("#fallback"), story.join("\n")).toBeHidden({ timeout: 1000 });
      const next = await stateOf(page);
      exceptions = exceptionsAfter(exceptions, action, state, next);
      state = next;
      await loadAfresh(fresh, site, state);
      const excepted = await page.evaluate(
        (all) => all.filter((it) => !it.while || document.querySelector(it.while)).map((it) => it.parts),
        exceptions,
      );
      const shown = (page) => page.evaluate(describe, excepted.join());
      // A picture is drawn again once its space has been measured, so a difference must last to count.
      await expect(
        async () => expect(await shown(page)).toEqual(await shown(fresh)),
        story.join("\n"),
      ).toPass({
        timeout: 3000,
      });
    }
    await fresh.close();
  });
}
