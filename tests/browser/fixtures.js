// Every test gets the release build, served from a sub-folder, and fails on any page error or on
// any request that leaves the site.

import { AxeBuilder } from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";

import { serve } from "../../scripts/lib/static-server.js";

export { expect };

export const TABLES = ["next", "pi", "pi-minus-one", "next1", "nextval", "nextval1", "pi1", "next0"];

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const server = await serve("dist");
      await use(server.url);
      server.close();
    },
    { scope: "worker" },
  ],

  app: async ({ page, site }, use) => {
    const problems = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on(
      "request",
      (request) =>
        /^(blob|data|file):/.test(request.url()) ||
        request.url().startsWith(site) ||
        problems.push(request.url()),
    );
    const stage = page.locator("[data-stage]");
    await use({
      stage,
      narration: page.locator("[data-narration]"),
      alert: page.getByRole("alert"),
      button: (name) => page.getByRole("button", { name, exact: true }),
      /** Presses one of Practice's tabs, and then the button of a task under it. */
      async task(tab, name) {
        for (const button of [tab, name])
          await page.getByRole("button", { name: button, exact: true }).click();
      },
      cell: (row, index) => stage.locator(`[data-row=${row}] [data-index="${index}"]`),
      at: (step) => expect(stage).toHaveAttribute("data-step", String(step)),
      hooks: () => stage.evaluate((element) => ({ ...element.dataset })),
      file: (content, name = "text.txt") =>
        page.setInputFiles("input[type=file]", {
          name,
          mimeType: "text/plain",
          buffer: Buffer.from(content),
        }),
      /** Loads the page afresh on a fragment, given as a string or as keys and values. */
      async open(link = "") {
        await page.goto("about:blank");
        await page.goto(`${site}#${typeof link === "string" ? link : new URLSearchParams(link)}`);
        await page.waitForSelector("main .panel");
        await page
          .getByText(/^(Loading…|加载中…)$/)
          .first()
          .waitFor({ state: "detached" });
        await settled(page);
      },
    });
    expect(problems).toEqual([]);
  },
});

/** Types into `field`, and submits it with Enter. */
export async function answer(page, field, typed) {
  await page.fill(field, typed);
  await page.press(field, "Enter");
}

/** Follows a link within the open page, so that Back returns from it. */
export async function follow(page, link) {
  await page.evaluate((fragment) => (location.hash = fragment), String(new URLSearchParams(link)));
  await settled(page);
}

/** Waits until sizes have been measured and nothing moves. */
export function settled(page) {
  return page.evaluate(async () => {
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    await Promise.allSettled(document.getAnimations().map((animation) => animation.finished));
    await new Promise(requestAnimationFrame);
  });
}

/** What is cut off by the window, or makes the page scroll. With `sideways`, only across. */
export function overflowing(page, sideways = false) {
  return page.evaluate((sideways) => {
    const root = document.documentElement;
    const problems =
      root.scrollWidth > innerWidth || (!sideways && root.scrollHeight > innerHeight) ? ["the page"] : [];
    for (const element of document.querySelectorAll(
      ".app :is(p, h2, table, .figure, button, select, textarea, summary)",
    )) {
      if (!element.checkVisibility() || element.closest(".rows, .paper, .editor")) continue;
      const box = element.getBoundingClientRect();
      const frame = element.closest(".narration, .card > .blocks, .practice > .panel");
      // On a narrow screen a card's blocks have no box of their own.
      const boxed = frame && getComputedStyle(frame).display === "contents" ? frame.parentElement : frame;
      const limit = boxed?.getBoundingClientRect().bottom ?? Infinity;
      if (
        box.left < -1 ||
        box.right > innerWidth + 1 ||
        box.bottom > Math.min(sideways ? Infinity : innerHeight, limit) + 2
      ) {
        problems.push(element.outerHTML.slice(0, 90));
      }
    }
    return problems;
  }, sideways);
}

/** The labels of the pictures in `selector` that are cut off, or that cover another. */
export function illegible(page, selector) {
  return page.locator(selector).evaluateAll(illegibleLabels);
}

/** The same check, to be run in the page on a list of pictures. */
export function illegibleLabels(figures) {
  return figures.flatMap((figure) => {
    const frame = figure.getBoundingClientRect();
    const labels = [...figure.querySelectorAll("text")]
      .filter((text) => text.textContent)
      .map((text) => {
        // A line's box is much taller than its letters.
        const { left, right, top, bottom } = text.getBoundingClientRect();
        const reach = (text.getAttribute("font-size") * text.getScreenCTM().a) / 2;
        return {
          words: text.textContent,
          left,
          right,
          top: (top + bottom) / 2 - reach,
          bottom: (top + bottom) / 2 + reach,
        };
      });
    const SLACK = 1;
    const isCut = (a) =>
      a.left < frame.left - SLACK ||
      a.right > frame.right + SLACK ||
      a.top < frame.top - SLACK ||
      a.bottom > frame.bottom + SLACK;
    const covers = (a, b) =>
      Math.min(a.right, b.right) - Math.max(a.left, b.left) > SLACK &&
      Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > SLACK;
    return labels.flatMap((a, index) => [
      ...(isCut(a) ? [`${a.words} is cut off`] : []),
      ...labels
        .slice(0, index)
        .filter((b) => covers(a, b))
        .map((b) => `${a.words} covers ${b.words}`),
    ]);
  });
}

/** The accessibility faults that axe-core finds on the page. */
export async function accessFaults(page) {
  const { violations } = await new AxeBuilder({ page })
    // The page has no frames, so axe-core needs no second page to gather their results.
    .setLegacyMode()
    .options({ resultTypes: ["violations"], rules: { "target-size": { enabled: true } } })
    .analyze();
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}
