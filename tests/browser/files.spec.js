import { expect, test } from "./fixtures.js";

const utf16be = (text) => Buffer.from(text, "utf16le").swap16();
const hex = (digits) => Buffer.from(digits, "hex");

/** Milliseconds in which a small file would have replaced the text, if it were going to. */
const TIME_TO_READ = 500;

function paste(page, text) {
  return page.locator("#text").evaluate((field, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    field.select();
    field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

test("files as people save them give the same text", async ({ app, page }) => {
  const chinese = "主串\nab\n";
  await app.open();
  for (const [bytes, encoding, text = chinese] of [
    [chinese, "UTF-8"],
    ["\ufeff主串\r\nab\r\n", "UTF-8"],
    [Buffer.from("\ufeff主串\rab\r", "utf16le"), "UTF-16LE"],
    [utf16be(`\ufeff${chinese}`), "UTF-16BE"],
    [utf16be(chinese), "UTF-16BE"],
    [hex("d6f7b4ae0d0a61620d0a"), "GB18030"],
    [hex("84319533d6f7b4ae0a61620a"), "GB18030"],
    [hex("d6f79439fc36"), "GB18030", "主😀"],
    [hex("c4a3cabd"), "GB18030", "模式"],
    [hex("d6f7b4aed3ebc4a3cabdb4"), "GB18030", "主串与模式\ufffd"],
    [hex("a544a6eaa94dbcd2a6a1a6eab3a3ac4fa672a6eaa143"), "Big5", "主串和模式串都是字串。"],
    [hex("95b68e9a97f182f0925482b582dc82b78142"), "Shift_JIS", "文字列を探します。"],
    ["text\0", "UTF-8", "text\0"],
    [Buffer.from("The caf\xe9\x92s na\xefve owner", "latin1"), "Windows-1252", "The café’s naïve owner"],
    [Buffer.from("caf\xe9s \x93ici\x94", "latin1"), "Windows-1252", "cafés “ici”"],
  ]) {
    await page.fill("#text", "");
    await app.file(bytes);
    await expect(page.locator("#text")).toHaveValue(text);
    await expect(page.getByLabel("Encoding")).toHaveValue(encoding);
  }
});

test("the assumed encoding can be changed", async ({ app, page }) => {
  await app.open();
  for (const [bytes, encoding, text] of [
    ["a4a4a4e5", "Big5", "中文"],
    ["93fa967b", "Shift_JIS", "日本"],
  ]) {
    await app.file(hex(bytes), encoding);
    await expect(page.locator(".source")).toContainText(`${encoding}, read as`);
    await page.getByLabel("Encoding").selectOption(encoding);
    await expect(page.locator("#text")).toHaveValue(text);
  }
  await page.getByLabel("Encoding").selectOption("UTF-8");
  await expect(app.alert).toContainText("not valid UTF-8");
});

test("a dropped FASTA file can lose its header and line breaks", async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([">chr1\r\nACG\r\nTAC\r\n"], "a.fa"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  });
  await expect(page.locator("#text")).toHaveValue(">chr1\nACG\nTAC\n");
  await page.getByRole("button", { name: /^FASTA/ }).click();
  await expect(page.locator("#text")).toHaveValue("ACGTAC");
  await app.file(`>full\n${`${"ACGT".repeat(20)}\n`.repeat(12_500)}`);
  await expect(app.stage).toHaveAttribute("data-n", "1000000");
  await expect(page.locator(".source")).toContainText("only the letters of the sequence were kept");
});

test("no match runs across two FASTA records", async ({ app, page }) => {
  await app.open("pattern=GAATTC");
  await app.file("; clones\n>a\nACGTA CGTGA A\n>b\nTTCACGTACGT\n");
  await page.getByRole("button", { name: /^FASTA/ }).click();
  await expect(page.locator("#text")).toHaveValue("ACGTACGTGAA\nTTCACGTACGT");
  await expect(page.locator(".source")).toContainText("only the 2 sequences were kept, one per line");
  await app.button("End").click();
  await expect(app.narration).toContainText("not found");
});

test.describe("for a reader in Taiwan", () => {
  test.use({ locale: "zh-TW" });

  test("a word is read as Big5, and the page says that it guessed until one is chosen", async ({
    app,
    page,
  }) => {
    await app.open("lang=en");
    await app.file(hex("b4fab8d5"));
    await expect(page.locator("#text")).toHaveValue("測試");
    await expect(page.locator(".source")).toContainText("This encoding is a guess");
    await page.getByLabel("Encoding").selectOption("GB18030");
    await expect(page.locator("#text")).toHaveValue("代刚");
    await expect(page.locator(".source")).not.toContainText("guess");
  });
});

test("a search for the first match gives its position, and not a count", async ({ app, page }) => {
  await app.open("pattern=ab");
  await app.file("xxab".repeat(261));
  await expect(page.locator(".source")).toContainText("1,044 characters, first match at 2");
  await page.getByLabel("What to find").selectOption("all");
  await expect(page.locator(".source")).toContainText("1,044 characters, 261 matches");
});

test("typing wins over a file whose detector is slow to load", async ({ app, page }) => {
  const held = [];
  await page.route(/detector/, (route) => held.push(route));
  await app.open();
  await app.file(hex("d6f7b4ae"), "slow.txt");
  await expect(page.locator(".source")).toContainText("Reading slow.txt…");
  await expect.poll(() => held.length).toBe(1);
  await page.fill("#text", "typed");
  await expect(page.getByText("Reading slow.txt…")).toHaveCount(0);
  await Promise.all([page.waitForEvent("requestfinished"), held[0].continue()]);
  await page.waitForTimeout(TIME_TO_READ);
  await expect(page.locator("#text")).toHaveValue("typed");
});

test("any later change of the text wins over a file that is still being read", async ({ app, page }) => {
  await page.addInitScript(() => {
    const read = Blob.prototype.arrayBuffer;
    File.prototype.arrayBuffer = async function () {
      if (this.name === "slow.txt") await new Promise((resolve) => (window.finishReading = resolve));
      return read.call(this);
    };
  });
  await app.open("text=start&pattern=a");
  for (const [change, text] of [
    [() => page.fill("#text", "typed"), "typed"],
    [() => page.evaluate(() => (location.hash = "text=linked&pattern=a")), "linked"],
    [() => page.goBack(), "typed"],
    [() => app.file("é"), "é"],
    [() => page.getByLabel("Encoding").selectOption("Windows-1252"), "Ã©"],
    [() => page.fill("#pattern", "b"), "slow"],
  ]) {
    await app.file("slow", "slow.txt");
    await expect(page.locator(".source")).toContainText("Reading slow.txt…");
    await change();
    if (text !== "slow") await expect(page.getByText("Reading slow.txt…")).toHaveCount(0);
    await page.evaluate(() => window.finishReading());
    await page.waitForTimeout(TIME_TO_READ);
    await expect(page.locator("#text")).toHaveValue(text);
  }
});

test("typing wins over reading a file again in another encoding", async ({ app, page }) => {
  await app.open();
  await app.file("é");
  await page.getByLabel("Encoding").evaluate((list) => {
    list.value = "Windows-1252";
    list.dispatchEvent(new Event("change", { bubbles: true }));
    const field = document.querySelector("#text");
    field.value = "typed";
    field.dispatchEvent(new Event("input", { bubbles: true }));
  });
  await page.waitForTimeout(TIME_TO_READ);
  await expect(page.locator("#text")).toHaveValue("typed");
});

test("only a file that is not UTF-8 fetches the detector", async ({ app, page }) => {
  await page.route(/detector/, (route) => route.abort());
  await app.open();
  await app.file("主串 café");
  await expect(page.locator("#text")).toHaveValue("主串 café");
  await app.file(hex("d6f7b4ae"));
  await expect(app.alert).toContainText("as UTF-8");
  await expect(page.locator("#text")).toHaveValue("主串 café");
  await page.unrouteAll();
  await app.file(hex("d6f7b4ae"));
  await expect(page.locator("#text")).toHaveValue("主串");
});

test("a FASTQ file can keep its reads only, with no match across two", async ({ app, page }) => {
  await app.open("pattern=AC&find=all");
  await app.file("@r1\nACGA\n+\nACAC\n@r2\nCTAC\n+\n@ACI\n");
  await app.button("FASTQ: keep the reads only").click();
  await expect(page.locator("#text")).toHaveValue("ACGA\nCTAC");
  await app.button("End").click();
  await expect(app.stage).toHaveAttribute("data-matches", "2");
});

test("binary and oversized input is refused with its cause", async ({ app, page }) => {
  await app.open();
  for (const [act, cause] of [
    [() => app.file(hex("89504e470d0a1a0a0000")), "binary file"],
    [() => app.file(""), "is empty"],
    [() => app.file("a".repeat(1_000_001)), "1,000,000 characters"],
    [() => app.file(Buffer.alloc(16_000_001, "a")), "16 MB"],
    [() => paste(page, "中".repeat(1_000_001)), "over the limit"],
  ]) {
    await act();
    await expect(app.alert).toContainText(cause);
    await expect(page.locator("#text")).toHaveValue("aabaabaaf");
  }
});

test("a large file is decoded in pieces, and no character is cut in two", async ({ app, page }) => {
  await app.open({ pattern: "👍🏽", find: "all" });
  await app.file(`a${"👍🏽".repeat(510_000)}`);
  await expect(page.locator(".source")).toContainText("510,001 characters, 510,000 matches");
  await expect(app.alert).toHaveCount(0);
});

test("a million characters work in every view, in a page of bounded size", async ({ app, page }) => {
  await app.open({ pattern: `${"a".repeat(9_999)}b`, find: "all" });
  await app.file(`${"a".repeat(999_999)}b`);
  await expect(page.locator("#text")).toHaveAttribute("placeholder", /^1,000,000 characters/);
  await page.getByLabel("Position in the text").fill("777777");
  await expect(app.cell("text", 777_777)).toBeInViewport();
  await page.getByLabel("Speed").selectOption("Max");
  await app.button("Play").click();
  await expect(page.locator("[data-match]")).toHaveText("990000", { timeout: 60_000 });
  for (const [view, words] of [
    ["Watch", "Done"],
    ["Why it works", "the bound is 2,000,000"],
    ["Compare", "9,900,010,000"],
  ]) {
    await app.button(view).click();
    await expect(page.locator("main")).toContainText(words);
    expect(await page.locator("*").count()).toBeLessThan(3000);
  }
  await app.button("End").click();
  await expect(page.locator("#card-race")).toContainText("Both have finished");
});

test("long lists are windowed and can be paged", async ({ app, page }) => {
  await app.open({ text: "a".repeat(100), pattern: "a", find: "all", step: "end" });
  await expect(page.locator("[data-match]").last()).toHaveText("99");
  await app.button("Earlier matches").click();
  await expect(page.locator("[data-match]").last()).toHaveText("79");
  await app.button("Earlier alignments").click();
  await page.getByRole("button", { name: /^Alignment 88,/ }).click();
  await expect(app.stage).toHaveAttribute("data-i", "87");
});

test("a text too long for a link survives a reload, and no link pretends to carry it", async ({
  app,
  page,
  context,
}) => {
  await app.open("pattern=ab");
  await paste(page, "ab\r\n".repeat(100_000));
  await expect(app.stage).toHaveAttribute("data-n", "300000");
  await app.button("Search").click();
  await page.waitForFunction(() => sessionStorage.length === 1);
  await page.reload();
  await expect(app.stage).toHaveAttribute("data-n", "300000");
  await expect(app.stage).toHaveAttribute("data-phase", "search");

  const elsewhere = await context.newPage();
  await elsewhere.goto(page.url());
  await expect(elsewhere.getByRole("alert")).toContainText("too long for a link");
  await elsewhere.close();
  await app.button("Share").click();
  await expect(app.alert).toContainText("too long for a link");
  await page.keyboard.press("Escape");

  await page.locator("#text").pressSequentially("oops");
  await app.button("Bring back the long text").click();
  await expect(app.stage).toHaveAttribute("data-n", "300000");
});
