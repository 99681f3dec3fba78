import { accessFaults, expect, illegible, overflowing, settled, test } from "./fixtures.js";

const CHAPTERS = ["problem", "slow", "known", "slide", "borders", "table", "search", "build", "bound"];

/** Each question in order, with `next1`: how it is answered, a wrong answer, and the right ones. */
const QUESTIONS = [
  ["slide", 1, 4],
  ["tap", 2, 5],
  ["tap", 5, 1],
  ["number", 6, 5],
  ["slide", 1, 3],
  ["tap", 2, 3],
  ["tap", 3, 5],
  ["slide", 2, 3],
  ["number", 1, 3],
  ["number", 1, 0],
  ["number", 1, 0],
  ["number", 2, 1],
  ["number", 2, 1],
  ["number", 2, 3],
  ["number", 1, 2],
  ["number", 2, 3],
  ["number", 1, 2],
  ["number", 2, 1],
  ["tap", 2, 3],
  ["number", 1, 3],
  ["tap", 6, 2],
  ["number", 4, 2],
  ["number", 3, 0],
  ["number", 3, 2],
  ["number", 4, 8],
  ["number", 1, 0, 0, 1, 1, 2, 0],
  ["number", 1, 0, 1, 1, 2, 2, 3],
];

const lesson = (page) => page.locator("[data-lesson]");
const at = (page, screen) => expect(lesson(page)).toHaveAttribute("data-screen", String(screen));
const lastScreen = async (page) => Number(await lesson(page).getAttribute("data-last-screen"));
const isAsking = async (page) => /Show me|看答案/.test(await page.locator("[data-next]").textContent());

async function middle(page, row, index) {
  const box = await page.locator(`[data-row=${row}] [data-index="${index}"]`).boundingBox();
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** The column under which the lower row starts. */
async function lowerRow(page) {
  const [first, second, lower] = await Promise.all([
    middle(page, "text", 0),
    middle(page, "text", 1),
    middle(page, "pattern", 0),
  ]);
  return Math.round((lower.x - first.x) / (second.x - first.x));
}

/** Goes through the whole lesson, answering each question wrongly and then rightly. */
async function answerAll(page, ways, forward, check = async () => {}) {
  const questions = [...QUESTIONS];
  for (let screen = 0; screen < (await lastScreen(page)); screen++) {
    await at(page, screen);
    if (!(await isAsking(page))) {
      await forward();
      continue;
    }
    const [means, wrong, ...right] = questions.shift();
    const before = await Promise.all([
      page.locator(".says").textContent(),
      page.locator(".picture").innerHTML(),
    ]);
    await ways[means](wrong);
    await expect(page.locator(".says")).not.toHaveText(before[0]);
    expect(await page.locator(".picture").innerHTML()).not.toBe(before[1]);
    await at(page, screen);
    await check();
    for (const value of right) await ways[means](value);
    await expect(page.locator(".hint")).toHaveText(/Right|答对了/);
  }
  expect(questions).toEqual([]);
}

test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: "reduce" }));

for (const [width, height, link] of [
  [1024, 768, "present=1&table=pi1"],
  [1920, 1080, "present=1&table=nextval1&lang=zh"],
  [1366, 650, "table=next"],
  [390, 664, "table=pi-minus-one"],
  [640, 360, "table=next1"],
]) {
  test(`a clicker alone goes through it at ${width}×${height}, whole and with no control moving`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await app.open(`view=learn&${link}`);
    const chapters = new Set();
    const next = await page.locator("[data-next]").boundingBox();
    const last = await lastScreen(page);
    for (let screen = 0; screen <= last; screen++) {
      await at(page, screen);
      await settled(page);
      chapters.add(await lesson(page).getAttribute("data-chapter"));
      expect(
        [...(await overflowing(page)), ...(await illegible(page, ".lesson .figure"))],
        page.url(),
      ).toEqual([]);
      expect(await page.locator("[data-next]").boundingBox()).toEqual(next);
      const { spill, smallest } = await lesson(page).evaluate((lesson) => ({
        spill: Math.max(
          ...[...lesson.querySelectorAll("h2, .says")].map(
            (words) => words.scrollHeight - words.clientHeight,
          ),
        ),
        smallest: Math.min(
          ...[...lesson.querySelectorAll(".figure text")]
            .filter((text) => text.textContent)
            .map((text) => text.getAttribute("font-size") * text.getScreenCTM().a),
        ),
      }));
      expect(spill, page.url()).toBeLessThan(5);
      if (link.includes("present")) expect(smallest, page.url()).toBeGreaterThan(0.02 * height);
      await page.keyboard.press("PageDown");
    }
    await at(page, last);
    expect([...chapters]).toEqual(CHAPTERS);
    await page.keyboard.press("PageUp");
    await at(page, last - 1);
  });
}

test("every question can be answered by keys alone", async ({ app, page }) => {
  await app.open("view=learn&table=next1");
  const press = (key) => page.keyboard.press(key);
  await answerAll(
    page,
    {
      number: (value) => press(String(value)),
      async slide(column) {
        const by = column - (await lowerRow(page));
        for (let step = 0; step < Math.abs(by); step++)
          await press(by > 0 ? "Shift+ArrowRight" : "Shift+ArrowLeft");
      },
      async tap(column) {
        await press("Shift+ArrowRight");
        for (let step = 0; step < 9; step++) await press("Shift+ArrowLeft");
        for (let step = 0; step < column; step++) await press("Shift+ArrowRight");
        await press("Enter");
      },
    },
    () => press("ArrowRight"),
  );
  await page.getByRole("link", { name: "Watch it run" }).press("Enter");
  await expect(page.locator("#pattern")).toHaveValue("abaabc");
  await expect(page).toHaveURL(/table=next1/);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true });

  test("every question can be answered by touch, and axe-core reports nothing", async ({ app, page }) => {
    test.slow();
    await app.open("view=learn&table=next1&lang=zh&theme=dark");
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
    const check = async () => {
      expect(await accessFaults(page)).toEqual([]);
      expect(await overflowing(page)).toEqual([]);
    };
    await answerAll(
      page,
      {
        number: (value) => page.tap(`[data-number="${value}"]`),
        async slide(column) {
          const from = await middle(page, "pattern", 0);
          const to = { x: (await middle(page, "text", column)).x, y: from.y };
          await touch("touchStart", from);
          await touch("touchMove", to);
          await touch("touchEnd");
        },
        async tap(column) {
          const { x, y } = await middle(page, "text", column);
          await page.touchscreen.tap(x, y);
        },
      },
      () => page.tap("[data-next]"),
      check,
    );
    await check();
  });
});

test("a drag shows each place as it passes, and answers only when it ends", async ({ app, page }) => {
  await app.open("view=learn&chapter=slide");
  const screen = await lesson(page).getAttribute("data-screen");
  const { x, y } = await middle(page, "pattern", 0);
  const over = async (column) => page.mouse.move((await middle(page, "text", column)).x, y);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await over(1);
  await expect(page.locator(".says")).toContainText("we have read b where the pattern would need a");
  await over(3);
  await over(4);
  await page.mouse.up();
  await expect(page.locator(".says")).toContainText("passed an earlier place");
  await at(page, screen);
  await app.button("Slide left").press("Enter");
  await expect(lesson(page).locator("h2")).toHaveText("Slide by 3.");
  await expect(page.locator("[data-next]")).toBeFocused();
});

test("chapters can be linked and jumped to, and the learner's place is remembered", async ({ app, page }) => {
  for (const chapter of CHAPTERS) {
    await app.open(`view=learn&chapter=${chapter}&pattern=`);
    await expect(lesson(page)).toHaveAttribute("data-chapter", chapter);
  }
  await app.open("view=learn&chapter=nowhere");
  await expect(app.alert).toContainText("chapter");
  await at(page, 0);
  await page.getByLabel("Chapter").selectOption("borders");
  await page.click("[data-next]");
  const screen = await lesson(page).getAttribute("data-screen");
  await page.reload();
  await at(page, screen);
  await app.open();
  await app.button("Learn").click();
  await at(page, screen);
  await expect(page).toHaveURL(/chapter=borders&screen=1/);
  expect(await page.evaluate(() => localStorage.getItem("kmp.lesson"))).toBe("v=1&chapter=borders&screen=1");
});

test("a digit typed after choosing a chapter is an answer", async ({ app, page }) => {
  await app.open("view=learn&table=next");
  await page.getByLabel("Chapter").focus();
  await page.getByLabel("Chapter").selectOption("bound");
  await page.keyboard.press("8");
  await expect(lesson(page)).toHaveAttribute("data-chapter", "bound");
  await expect(page.locator(".hint")).toHaveText(/Right/);
});

for (const mode of ["present=0", "present=1"]) {
  test(`with ${mode}, −1 is one answer, and a part of a table is kept over Back`, async ({ app, page }) => {
    await app.open(`view=learn&chapter=bound&screen=6&table=next&${mode}`);
    const entries = page.locator(".lesson [data-entry]").filter({ hasText: /\d/ });
    await page.keyboard.type("-10");
    await expect(entries).toHaveText(["−1", "0"]);
    await expect(page.locator(".hint")).toHaveText(/Right/);
    await page.keyboard.press("PageUp");
    await page.keyboard.press("PageDown");
    await expect(entries).toHaveText(["−1", "0"]);
  });
}

test("a double click on Next does not pass over a question", async ({ app, page }) => {
  await app.open("view=learn&chapter=bound&screen=5");
  const screen = Number(await lesson(page).getAttribute("data-screen"));
  await page.dblclick("[data-next]");
  await at(page, screen + 1);
  expect(await isAsking(page)).toBe(true);
});

test("the book chosen in the lesson is the one used from then on", async ({ app, page }) => {
  await app.open("view=learn&chapter=table&screen=8");
  await page.getByLabel("Your book").selectOption("pi1");
  const goOn = async (presses) => {
    for (let press = 0; press < presses; press++) await page.keyboard.press("PageDown");
  };
  await goOn(3);
  await expect(page.locator(".says")).toContainText("π[5] = 2");
  await goOn(3);
  await expect(page.locator("[data-entry]")).toHaveText(["0", "1", "0", "1", "2", "0"]);
  await app.open();
  await expect(page).toHaveURL(/table=pi1/);
});

test("on a phone each book's name is whole, and one with nextval says why next is shown", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 664 });
  for (const lang of ["en", "zh"]) {
    await app.open(`view=learn&chapter=table&screen=8&table=nextval&lang=${lang}`);
    await expect(page.locator(".hint")).toHaveText(/nextval.*next/);
    const cut = await page.locator(".actions select").evaluate((select) => {
      const { fontSize, fontFamily, paddingLeft, paddingRight } = getComputedStyle(select);
      const space = select.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
      const pen = document.createElement("canvas").getContext("2d");
      pen.font = `${fontSize} ${fontFamily}`;
      return [...select.options]
        .map(({ text }) => text)
        .filter((name) => pen.measureText(name).width > space);
    });
    expect(cut).toEqual([]);
    expect(await overflowing(page)).toEqual([]);
  }
});

test("the bare address opens Watch on the problem, and offers the lesson", async ({ app, page }) => {
  await app.open();
  await app.at(0);
  await expect(app.stage.locator("[data-row=text] [data-index]")).toHaveText([..."aabaabaaf"]);
  await expect(app.stage.locator("[data-row=pattern] [data-index]")).toHaveText([..."aabaaf"]);
  await expect(app.narration).toHaveText(/^Where is aabaaf in the text\?.*builds a table/);
  await page.getByRole("link", { name: /Take the lesson/ }).click();
  await at(page, 0);
});
