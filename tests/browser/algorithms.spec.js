// The algorithms other than KMP, in Watch and in Compare.

import { accessFaults, expect, overflowing, test } from "./fixtures.js";

const ALGORITHMS = ["brute-force", "boyer-moore", "horspool", "sunday", "rabin-karp", "z"];
const CLRS = "algorithm=rabin-karp&text=2359023141526739921&pattern=31415&find=all";

const chooser = (page) => page.getByLabel("Algorithm", { exact: true });

test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: "reduce" }));

test("each algorithm keeps the input, finds the same matches, and survives a reload", async ({
  app,
  page,
}) => {
  await app.open("text=abababcaba&pattern=aba&find=all&step=search&code=rust");
  for (const algorithm of [...ALGORITHMS, "kmp"]) {
    await chooser(page).selectOption(algorithm);
    await expect(app.stage).toHaveAttribute("data-algorithm", algorithm);
    await expect(page.locator("#tables")).toHaveCount(algorithm === "kmp" ? 1 : 0);
    await app.button("End").click();
    await expect(page.locator("[data-match]")).toHaveText(["0", "2", "7"]);
    await expect(page.locator("[data-listing] [aria-current]").first()).toBeVisible();
    await app.button("Back").click();
    const step = await app.stage.getAttribute("data-step");
    await expect(page).toHaveURL(new RegExp(`step=${step}\\b`));
    await page.reload();
    await app.at(step);
  }
});

test("the tables and the hashes have their hooks", async ({ app, page }) => {
  const entries = page.locator("[data-stage] [data-entry]");
  await app.open(
    "algorithm=boyer-moore&rule=strong&text=GCATCGCAGAGAGTATACAGTACG&pattern=GCAGAGAG&step=search",
  );
  await expect(entries).toHaveText([..."77727471"]);
  await app.open("algorithm=z&pattern=abacaba&step=end");
  await expect(entries).toHaveText([..."–010301"]);
  await app.open(`${CLRS}&step=search`);
  await expect(app.stage).toHaveAttribute("data-hash", "8");
  for (let press = 0; press < 2; press++) await app.button("Next jump or match").click();
  await expect(app.stage).toHaveAttribute("data-alignment", "12");
  await expect(app.narration).toContainText("spurious hit");
});

test("a bad modulus is refused by name, typed or in a link, and a good one is used", async ({
  app,
  page,
}) => {
  await app.open(`${CLRS}&step=search`);
  await page.fill("#modulus", "0");
  await expect(app.alert).toContainText(/Modulus must be a whole number from 2 .* 13 is used/);
  await expect(page.locator("#modulus")).toHaveValue("0");
  await page.fill("#modulus", "1000");
  await expect(app.alert).toHaveCount(0);
  await expect(app.stage).toHaveAttribute("data-hash", "590");
  await app.open(`${CLRS}&base=x`);
  await expect(app.alert).toContainText("base");
  await expect(page.locator("#base")).toHaveValue("10");
});

test("the room is asked for a slide, and the handout is about the open algorithm", async ({ app, page }) => {
  await app.open("algorithm=horspool&text=JIM_SAW_ME_IN_A_BARBERSHOP&pattern=BARBER&step=7&ask=1");
  await expect(app.narration).toContainText("How far does the pattern slide?");
  await expect(app.stage.locator("[data-tone=border]")).toHaveCount(0);
  await page.click("[data-next]");
  await expect(app.narration).toContainText("shift[A] = 4");
  await app.button("Share").click();
  await app.button("Handout").click();
  await expect(page.locator(".paper h1")).toHaveText("Horspool, step by step");
  await expect(page.locator(".paper")).toContainText("first match is at position 16");
});

test("KMP races any of them, and the totals show all", async ({ app, page }) => {
  await app.open(`view=compare&text=${"a".repeat(100)}&pattern=baaaa&find=all&rule=strong`);
  const totals = {
    kmp: 100,
    "brute-force": 96,
    "boyer-moore": 100,
    horspool: 480,
    sunday: 96,
    "rabin-karp": 0,
    z: 96,
  };
  for (const [key, total] of Object.entries(totals))
    await expect(page.locator(`[data-total=${key}]`)).toHaveAttribute("data-value", String(total));
  await page.getByLabel("Compare KMP with").selectOption("horspool");
  await app.button("End").click();
  await expect(page.locator("#card-race")).toContainText("Horspool after 480 comparisons, KMP after 100");
  await expect(page.locator("#card-winner")).toContainText("Horspool makes 480 comparisons here");
  expect(await accessFaults(page)).toEqual([]);
  await page.fill("#pattern", "bbbbb");
  await expect(page.locator("[data-total=horspool]")).toHaveAttribute("data-value", "20");
});

for (const [width, height, mode] of [
  [390, 664, "lang=zh&theme=dark"],
  [1024, 768, "present=1"],
]) {
  test(`every algorithm fits ${width}×${height}`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    for (const algorithm of ALGORITHMS) {
      await app.open(`algorithm=${algorithm}&rule=strong&step=search&${mode}`);
      await expect(app.stage).toHaveAttribute("data-phase", "search");
      for (let press = 0; press < 3; press++) await page.keyboard.press("PageDown");
      expect(await overflowing(page, width < 600), algorithm).toEqual([]);
      await expect(app.narration).toBeInViewport({ ratio: 1 });
    }
    expect(await accessFaults(page)).toEqual([]);
  });
}
