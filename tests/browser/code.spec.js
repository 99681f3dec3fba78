// Check my code. Its verdicts are tested in Rust; here are the page, the draft and the link.

import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

import { accessFaults, expect, follow, illegible, overflowing, settled, test } from "./fixtures.js";

const TASK = "view=practice&task=code";

/** One of the programs that the Rust tests judge. */
function program(language, name) {
  const all = readFileSync(`src/practice/tests/programs/${language}.txt`, "utf8").split(/^=== /m);
  return all.find((one) => one.startsWith(name)).replace(/.*\n/, "");
}

const FAULTY = program("java", "if for while");

async function check(page, source) {
  await page.fill("#my-code", source);
  await page.click("[data-check-code]");
  return page.locator("[data-code-verdict]");
}

test("a fault is found, watched from its first wrong step, and fixed", async ({ app, page }) => {
  await app.open(TASK);
  const verdict = await check(page, FAULTY);
  await expect(verdict).toHaveAttribute("data-code-verdict", "fails");
  await expect(verdict).toHaveAttribute("data-text", "aabaa");
  await expect(verdict).toHaveAttribute("data-pattern", "aaa");
  await expect(page.locator(".told")).toContainText("the first that differs from KMP. Line 8");
  await expect(page.locator(".light")).toHaveAttribute("data-line", "8");
  await expect(page.locator(".picture")).toContainText("k = 1");
  await page.keyboard.press("ArrowLeft");
  await expect(page.locator(".told")).toHaveText("Line 7 reads next[1], and k becomes 1.");
  await page.click("[data-next]");
  await expect(page.locator(".light")).toHaveAttribute("data-line", "8");

  await page.fill("#my-code", FAULTY.replace("if (k > 0", "while (k > 0"));
  await expect(verdict).toHaveCount(0);
  await page.press("#my-code", "Control+Enter");
  await expect(verdict).toHaveAttribute("data-code-verdict", "passes");
  await expect(verdict).toContainText(/Its table is “pi”.*no proof/);
});

test("slow and unsupported code get their verdicts, and a guess can be changed", async ({ app, page }) => {
  await app.open(TASK);
  const verdict = await check(page, program("javascript", "going back"));
  await expect(verdict).toHaveAttribute("data-code-verdict", "slow");
  await check(page, program("c", "a missing semicolon"));
  await expect(verdict).toHaveAttribute("data-code-verdict", "unsupported");
  await expect(page.locator(".light")).toHaveAttribute("data-line", "2");
  await check(page, program("java", "starting afresh"));
  await expect(verdict).toHaveAttribute("data-code-verdict", "fails");
  await page.getByLabel("Kind of answer").selectOption("non-overlapping indices, from 0");
  await expect(verdict).toHaveAttribute("data-code-verdict", "passes");
  await page.getByLabel("Language", { exact: true }).selectOption("Go");
  await expect(verdict).toHaveAttribute("data-code-verdict", "unsupported");
});

test("the page asks what an unclear answer means, and keeps the reply", async ({ app, page }) => {
  await app.open(TASK);
  const verdict = await check(page, program("python", "the last match"));
  await expect(verdict).toHaveAttribute("data-code-verdict", "unsupported");
  await expect(verdict).toHaveAttribute("data-asks");
  await expect(verdict).toContainText('I called kmp("xyzabcw", "abc"). It returns 3.');
  expect(await accessFaults(page)).toEqual([]);
  await app.button("the last index, from 0, or −1").click();
  await expect(verdict).toHaveAttribute("data-code-verdict", "passes");
  await expect(verdict).not.toHaveAttribute("data-asks");
  await page.reload();
  await expect(verdict).toHaveAttribute("data-code-verdict", "passes");
  await check(page, program("c", "wrong-always-0"));
  await app.button("Something else…").click();
  await expect(page.getByLabel("Kind of answer")).toBeFocused();
});

test("each part of the contract can be changed in its sentence", async ({ app, page }) => {
  await app.open(TASK);
  const verdict = await check(page, program("c", "wrong-loader"));
  await page.getByLabel("What to run").selectOption("locate(text, pattern)");
  await expect(verdict).toContainText("What should locate answer?");
  await page.getByLabel("Kind of answer").selectOption("the first position, from 1, or 0");
  await expect(verdict).toHaveAttribute("data-code-verdict", "fails");
  await expect(page.locator(".contract option:checked")).toHaveText([
    "locate(text, pattern)",
    "after make_next",
    "with strings made by StrAssign",
    "the first position, from 1, or 0",
  ]);
  await page.getByLabel("Where strings start").selectOption("with strings from index 1");
  await expect(verdict).toHaveAttribute("data-code-verdict", "passes");
  await page.getByLabel("What to call first").selectOption("on its own");
  await expect(verdict).not.toHaveAttribute("data-code-verdict", "passes");
});

test("a problem about one string gives its failing input as the text", async ({ app, page }) => {
  await app.open(TASK);
  const verdict = await check(page, program("python", "wrong-repeated-block"));
  await expect(verdict).toHaveAttribute("data-text", "a");
});

test("the learner's own input runs, in any script, and too long a one is refused", async ({ app, page }) => {
  await app.open(TASK);
  await check(page, FAULTY);
  await app.button("Try my own input").and(page.locator("[aria-disabled=false]")).click();
  await page.fill("#own-text", "山山水山山");
  await page.fill("#own-pattern", "山山山");
  await page.press("#own-pattern", "Enter");
  await expect(page.locator(".said")).toContainText("pattern 山山山 in text 山山水山山. It returns 2.");
  await page.fill("#own-text", "a".repeat(1001));
  await app.button("Run").click();
  await expect(app.alert).toContainText("up to 1,000 characters");
  await app.button("Try my own input").click();
  await expect(page.locator(".said")).toContainText("Smallest input");
});

test("code is only ever text", async ({ app, page }) => {
  await app.open(TASK);
  const markup = "<img src=x onerror=alert(1)>";
  await expect(
    await check(page, `function kmp(s, p) { return (s.length + "${markup}").nothing; }`),
  ).toContainText("nothing");
  await expect(await check(page, `function kmp(s, p) { return "${markup}" + p; }`)).toContainText(markup);
  await expect(await check(page, 'function kmp(s, p) { fetch("other"); }')).toContainText("uses fetch");
  await expect(page.locator("main img")).toHaveCount(0);
});

test("the draft survives a reload, and a link's code does not take its place", async ({ app, page }) => {
  await app.open(TASK);
  await page.fill("#my-code", FAULTY);
  await page.reload();
  await expect(page.locator("#my-code")).toHaveValue(FAULTY);
  await app.button("Share").click();
  const link = await page.inputValue("#share-link");
  await page.getByLabel("Put my code in the link").uncheck();
  await expect(page.locator("#share-link")).not.toHaveValue(/source=/);
  await page.keyboard.press("Escape");

  await page.fill("#my-code", "my own");
  await app.open(new URL(link).hash.slice(1));
  await expect(page.locator("[data-code-verdict]")).toHaveAttribute("data-text", "aabaa");
  await page.fill("#my-code", `${FAULTY}// edited`);
  await expect(page).not.toHaveURL(/source=/);
  await page.reload();
  await app.button("Bring back my other draft").click();
  await expect(page.locator("#my-code")).toHaveValue("my own");
  await app.button("Bring back my other draft").click();
  await expect(page.locator("#my-code")).toHaveValue(/edited$/);
});

test("a reload and a link keep the choices, and a link the step", async ({ app, page }) => {
  await app.open(TASK);
  const verdict = await check(page, program("java", "starting afresh"));
  await page.getByLabel("Kind of answer").selectOption("non-overlapping indices, from 0");
  await expect(verdict).toHaveAttribute("data-code-verdict", "passes");
  await page.reload();
  await expect(verdict).toHaveAttribute("data-code-verdict", "passes");
  await page.locator(".stepper [type=range]").fill("5");
  await app.button("Share").click();
  const link = await page.inputValue("#share-link");
  await page.keyboard.press("Escape");
  await page.fill("#my-code", "other");
  await app.open(new URL(link).hash.slice(1));
  await expect(verdict).toHaveAttribute("data-code-verdict", "passes");
  await expect(page.locator(".viewer")).toHaveAttribute("data-code-step", "5");

  await app.button("Try my own input").click();
  await page.fill("#own-text", "山,山,");
  await page.fill("#own-pattern", "山,");
  await app.button("Run").click();
  await app.button("Share").click();
  await page.goto(await page.inputValue("#share-link"));
  await page.reload();
  await expect(page.locator(".said")).toContainText("Your input: pattern 山, in text 山,山,.");
});

const RIGHT = "def strStr(s, p):\n    return s.find(p)\n";
const linkTo = (source) => ({ view: "practice", task: "code", source });

test("a verdict is never shown beside other code", async ({ app, page }) => {
  await app.open(TASK);
  await page.fill("#my-code", "def strStr(s,p): return 0");
  await follow(page, linkTo(RIGHT));
  await expect(page.locator("[data-code-verdict]")).toHaveAttribute("data-code-verdict", "passes");
  await page.goBack();
  await expect(page.locator("#my-code")).toHaveValue("def strStr(s,p): return 0");
  await expect(page.locator("[data-code-verdict]")).toHaveCount(0);
  await expect(page.locator("main")).not.toContainText("It passes");
});

test("the chosen function stays chosen when a helper is added above it", async ({ app, page }) => {
  await app.open(TASK);
  const source = `def first(s, p):\n    return s.find(p[0])\n\ndef second(s, p):\n    return s.find(p)\n`;
  const verdict = await check(page, source);
  const chosen = page.getByLabel("What to run").locator("option:checked");
  await expect(verdict).toBeVisible();
  const wanted = await page
    .getByLabel("What to run")
    .getByText(/^first/)
    .first()
    .textContent();
  await page.getByLabel("What to run").selectOption(wanted);
  for (const edited of [`def helper(s, p):\n    return 0\n${source}`, source]) {
    await check(page, edited);
    await expect(verdict).toBeVisible();
    await expect(chosen).toHaveText(wanted);
  }
});

test("no draft is lost to another tab, or to two links in turn", async ({ app, page, context }) => {
  await app.open(TASK);
  await page.fill("#my-code", RIGHT);
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(other.locator("#my-code")).toHaveValue(RIGHT);
  await other.fill("#my-code", `${RIGHT}# longer`);
  await page.click("[data-check-code]");
  await page.reload();
  await expect(page.locator("#my-code")).toHaveValue(`${RIGHT}# longer`);
  await other.close();

  for (const name of ["one", "two"]) {
    await follow(page, linkTo(`# ${name}`));
    await page.fill("#my-code", `# ${name}, edited`);
  }
  for (const draft of ["# one, edited", `${RIGHT}# longer`, "# two, edited"]) {
    await app.button("Bring back my other draft").click();
    await expect(page.locator("#my-code")).toHaveValue(draft);
  }
});

test("Enter and Tab indent, Esc leaves, and an input method keeps its Enter", async ({ app, page }) => {
  await app.open(TASK);
  const field = page.locator("#my-code");
  await field.pressSequentially("def f():\nif a:\nb\n");
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.type("c");
  await page.keyboard.press("Tab");
  const typed = "def f():\n    if a:\n        b\n    c    ";
  await expect(field).toHaveValue(typed);
  // Safari has ended the composition by the time it sends this press.
  await field.dispatchEvent("keydown", { key: "Enter", keyCode: 229 });
  await expect(field).toHaveValue(typed);
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(page.locator("[data-check-code]")).toBeFocused();
});

test("only the tasks that run code fetch the interpreter, and the offline file has it", async ({
  app,
  page,
}) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await app.open("view=practice&task=exercises");
  expect(fetched.join()).not.toContain("workshop");
  await page.route(/workshop/, (route) => route.fulfill({ status: 503 }));
  await app.task("Code", "Find the bug");
  await expect(app.alert).toContainText("did not send this part");
  await page.unrouteAll();
  await app.button("Try again").click();
  await expect(page.locator("#bug-code")).toBeVisible();

  await page.goto(`${pathToFileURL("dist/kmp-offline.html")}#${TASK}`);
  await expect(await check(page, FAULTY)).toHaveAttribute("data-code-verdict", "fails");
});

for (const [width, height, settings] of [
  [1366, 650, "lang=en"],
  [1366, 650, "lang=zh&theme=dark&present=1"],
  [390, 664, "lang=zh"],
  [390, 664, "lang=en&theme=dark"],
]) {
  test(`every step is whole and accessible at ${width} with ${settings}`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ reducedMotion: "reduce" });
    await app.open(`${TASK}&${settings}`);
    await expect(await check(page, FAULTY)).toBeVisible();
    expect(await accessFaults(page)).toEqual([]);
    await page.locator(".stepper [type=range]").fill("0");
    while ((await page.getAttribute("[data-next]", "aria-disabled")) === "false") {
      await settled(page);
      expect(await illegible(page, ".picture .figure")).toEqual([]);
      expect(await overflowing(page, width < 600)).toEqual([]);
      await expect(page.locator(".picture")).toBeInViewport({ ratio: 0.99 });
      await page.click("[data-next]");
    }
    await expect(page.locator(".light")).toHaveAttribute("data-line", "9");
  });
}

test("Ctrl+Z does not mix a link's code with what was typed before it", async ({ app, page }) => {
  await app.open("view=practice&task=code");
  const field = page.locator("#my-code");
  await field.fill("first");
  await field.fill("second");
  await follow(page, { view: "practice", task: "code", source: "linked" });
  await expect(field).toHaveValue("linked");
  await field.press("ControlOrMeta+z");
  await expect(field).toHaveValue("linked");
});

test("endless recursion is stopped, and is not called a failure", async ({ app, page }) => {
  await app.open(TASK);
  for (const inner of ["strStr(s, p)", "[[[1 + -(strStr(s, p)) for a in s] for b in p] for c in p]"]) {
    const verdict = await check(page, `def strStr(s, p):\n    return ${inner}\n`);
    await expect(verdict).toHaveAttribute("data-code-verdict", "unsupported");
    await expect(verdict).toContainText("too deep");
  }
});
