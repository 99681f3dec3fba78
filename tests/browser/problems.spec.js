// The problems under Practice's Code tab.

import { accessFaults, expect, test } from "./fixtures.js";

const solution = (answer) => `class Solution:
    def repeatedSubstringPattern(self, s):
        pi = [0] * len(s)
        j = 0
        for i in range(1, len(s)):
            while j and s[i] != s[j]:
                j = pi[j - 1]
            j += s[i] == s[j]
            pi[i] = j
        return ${answer}
`;
const RIGHT = solution("j > 0 and len(s) % (len(s) - j) == 0");
const USUAL_MISTAKE = solution("len(s) % (len(s) - j) == 0");

const verdict = (page) => page.locator("[data-code-verdict]");

async function check(page, source) {
  await page.fill("#my-code", source);
  await page.click("[data-check-code]");
}

test("a problem is failed, solved and marked, and the next one starts clean", async ({ app, page }) => {
  await app.open("view=practice&task=problems");
  await page.getByRole("link", { name: "A repeated block" }).click();
  await expect(page.locator("#my-code")).toHaveValue(/def repeatedSubstringPattern/);
  await check(page, USUAL_MISTAKE);
  await expect(verdict(page)).toHaveAttribute("data-code-verdict", "fails");
  await expect(page.locator(".said")).toContainText(/Smallest input: string a\./);
  await expect(page.locator(".solved")).toHaveCount(0);
  expect(await accessFaults(page)).toEqual([]);
  await check(page, RIGHT);
  await expect(verdict(page)).toHaveAttribute("data-code-verdict", "passes");
  await page.getByRole("link", { name: "Next problem" }).click();
  await expect(page.locator("#my-code")).toHaveValue(/def repeatedStringMatch/);
  await expect(page.locator("[data-code-verdict], .solved")).toHaveCount(0);
  await page.goBack();
  await expect(page.locator("#my-code")).toHaveValue(RIGHT);
  await app.open("view=practice&task=problems");
  await expect(page.locator("li:has(.solved) a")).toHaveText(["A repeated block"]);
});

test("each language has its own draft, and the revealed solution passes", async ({ app, page }) => {
  await app.open("view=practice&task=problems&problem=repeated");
  await page.fill("#my-code", USUAL_MISTAKE);
  await page.locator(".problem-head select").selectOption("java");
  await expect(page.locator("#my-code")).toHaveValue(/public boolean repeatedSubstringPattern/);
  await app.button("Solution").click();
  await app.button("Reveal the solution").click();
  await check(page, await page.locator("#solution").textContent());
  await expect(verdict(page)).toHaveAttribute("data-code-verdict", "passes");
  await page.reload();
  await page.locator(".problem-head select").selectOption("python");
  await expect(page.locator("#my-code")).toHaveValue(USUAL_MISTAKE);
  expect(await page.evaluate(() => localStorage.getItem("kmp.solutions"))).toMatch(/^v=1&/);
});

test("the hints come one at a time, on the learner's own string", async ({ app, page }) => {
  await app.open("view=practice&task=problems&problem=repeated");
  await app.button("Hints").click();
  await page.fill("#hint-0", "xyxyxy");
  await expect(page.locator(".hint-picture")).toContainText("b = 4");
  await app.button("Next hint").click();
  await expect(page.locator(".outcome")).toContainText("Hint 2 of");
  expect(await accessFaults(page)).toEqual([]);
});

test("a problem's signature is judged as that problem in Check my code", async ({ app, page }) => {
  await app.open("view=practice&task=code");
  await check(page, USUAL_MISTAKE);
  await expect(verdict(page)).toHaveAttribute("data-code-verdict", "fails");
});

test("an unknown problem is named, and the list is shown", async ({ app, page }) => {
  await app.open("view=practice&task=problems&problem=nowhere");
  await expect(app.alert).toContainText("nowhere");
  await expect(page.locator(".problem-list li")).toHaveCount(8);
});
