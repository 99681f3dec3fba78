// What the random user can do. Each action returns a short description of what it did.

const UNCLEAR_PROGRAM = "def find(s, p):\n    return s.rfind(p)\n";

/** Where the user may start, and the links that they may follow later. Add each new screen here. */
export const SCREENS = {
  Learn: "view=learn&chapter=bound&screen=4",
  Watch: "text=aabacaabaacaabaab&pattern=aabaab&step=search",
  "Why it works": "view=why&card=jump&step=20",
  "Why it works, presented": "view=why&card=tables&present=1",
  Compare: "view=compare&tick=3",
  "Check my table": "view=practice&pattern=abab",
  "Check my code": "view=practice&task=code",
  "Check my code, asking": `view=practice&task=code&source=${encodeURIComponent(UNCLEAR_PROGRAM)}`,
  "Be the algorithm": "view=practice&task=drive",
  Exercises: "view=practice&task=exercises&seed=0",
  "Find the bug": "view=practice&task=bugs",
  Worksheets: "view=practice&task=worksheet&count=2",
  "the drill": "view=practice&task=drill",
  "My mistakes": "view=practice&task=mistakes",
  "Print for a class": "view=practice&task=worksheet&count=2&versions=3&own=table.next.0.abab.",
  Homework: "view=practice&task=homework&count=2&version=2",
  "the lesson's nextval": "view=learn&chapter=nextval&screen=7",
  "the lesson's code": "view=learn&chapter=code-search&screen=2",
  "Write it from memory": "view=learn&chapter=code-build&screen=7",
  "the list of problems": "view=practice&task=problems",
  "a problem": "view=practice&task=problems&problem=repeated",
  "Boyer–Moore": "algorithm=boyer-moore&rule=strong&find=all&step=search",
  "Rabin–Karp": "algorithm=rabin-karp&step=search",
  "a race against Z": "view=compare&against=z&tick=3",
};

const RIGHT_PROGRAM = "def strStr(s, p):\n    return s.find(p)\n";
const LINKS = [
  ...Object.values(SCREENS),
  `view=practice&task=code&source=${encodeURIComponent(RIGHT_PROGRAM)}`,
  "view=practice&task=exercises&table=nextval1&level=2&item=3&present=1",
  "view=learn&chapter=slide&lang=zh",
  "pattern=abcabd&table=pi1&ask=1",
];

const KEYS = ["PageDown", "PageDown", "PageUp", "ArrowRight", "ArrowLeft", "Shift+ArrowRight", "ArrowDown"];
const RARER_KEYS = [
  "Enter",
  "Escape",
  "Tab",
  "Home",
  "End",
  "0",
  "1",
  "2",
  "-",
  "a",
  "b",
  "c",
  "p",
  "s",
  "?",
];

/** What is typed into each field, by its id. */
const TYPINGS = {
  text: ["", "abababc", "aabaabaaf", "山山水山山山"],
  pattern: ["", "a", "abab", "aabaaf", "山山山"],
  "my-code": ["", RIGHT_PROGRAM, "def strStr(s, p): return 0", `def f(s, p): return 1\n${RIGHT_PROGRAM}`],
  "bug-code": ["def ((", "def search(text, pattern):\n    return []"],
  "own-pattern": ["", "a", "aab", "山山水"],
  "own-text": ["", "aaab", "山山山水"],
  versions: ["", "2", "201"],
  other: ["", "-1", "0", "1", "-1 0 0 1", "-1 0 1 2 3 0", "x"],
};

/** Buttons that hand the work to the browser or to the system, where a test cannot follow. */
const LEFT_ALONE =
  /^(Print(?! for)|Save|Download|Open a text file|Load a|Copy|打印|保存|下载|打开文本文件|导入|复制)/;

/** A generator of numbers from 0 to 1 that depends only on `seed`. It also runs in the page. */
export function seededRandom(seed) {
  let state = (seed * 7919 + 104729) % 2147483647;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** Runs in the page: one of the elements that a user can reach, mostly one in the open view. */
function reachable([selector, place, isAnywhere, leftAlone]) {
  const cover = document.querySelector("dialog[open], details[open], .printout");
  const root = cover ?? (document.querySelector(".blank") || isAnywhere ? document : null);
  const all = [...(root ?? document.querySelector("main")).querySelectorAll(selector)].filter(
    (element) =>
      element.checkVisibility() &&
      element.getBoundingClientRect().width > 1 &&
      element.ariaDisabled !== "true" &&
      (root || !element.closest("nav")) &&
      !new RegExp(leftAlone).test(element.textContent.trim()),
  );
  return all[Math.floor(place * all.length)] ?? null;
}

export class RandomUser {
  constructor(page, seed) {
    this.page = page;
    this.random = seededRandom(seed);
  }

  pick(choices) {
    return choices[Math.floor(this.random() * choices.length)];
  }

  async find(selector) {
    const wanted = [selector, this.random(), this.random() < 0.15, LEFT_ALONE.source];
    return (await this.page.evaluateHandle(reachable, wanted)).asElement();
  }

  /** Does one thing. What is not possible on this screen is passed over. */
  async act() {
    const weights = {
      click: 16,
      press: 8,
      type: 8,
      choose: 3,
      slide: 1,
      follow: 1,
      back: 2,
      forward: 1,
      reload: 1,
    };
    const actions = Object.entries(weights).flatMap(([action, weight]) => Array(weight).fill(action));
    for (;;) {
      const done = await this[this.pick(actions)]();
      if (done) return done;
    }
  }

  async click() {
    const target = await this.find("button, a[href^='#'], summary, [type=checkbox], [data-pick]");
    if (!target) return undefined;
    const label = await target.evaluate((element) => {
      element.scrollIntoView({ block: "center" });
      const name = element.ariaLabel ?? element.querySelector("span")?.textContent ?? element.textContent;
      return `click "${name.trim().slice(0, 40)}"`;
    });
    await target.click({ force: true });
    return label;
  }

  async press() {
    const key = this.pick(this.random() < 0.6 ? KEYS : RARER_KEYS);
    const mayPrint = await this.page.evaluate(
      (leftAlone) => new RegExp(leftAlone).test(document.querySelector("button:focus, a:focus")?.textContent),
      LEFT_ALONE.source,
    );
    if (key === "Enter" && mayPrint) return undefined;
    await this.page.keyboard.press(key);
    return `press ${key}`;
  }

  async type() {
    const field = await this.find("textarea:not([readonly])");
    if (!field) return undefined;
    const id = await field.getAttribute("id");
    const typed = this.pick(TYPINGS[id] ?? TYPINGS.other);
    const submit = this.random() < 0.7 ? (id.endsWith("code") ? "Control+Enter" : "Enter") : "";
    await field.fill(typed, { force: true });
    if (submit) await field.press(submit);
    return `type ${JSON.stringify(typed)} in #${id}${submit && `, press ${submit}`}`;
  }

  async choose() {
    const list = await this.find("select");
    if (!list) return undefined;
    const { label, length } = await list.evaluate(({ ariaLabel, length }) => ({ label: ariaLabel, length }));
    const index = Math.floor(this.random() * length);
    await list.selectOption({ index }, { force: true });
    return `choose option ${index} of "${label}"`;
  }

  async slide() {
    const slider = await this.find("[type=range]");
    if (!slider) return undefined;
    const value = Math.round(this.random() * Number(await slider.getAttribute("max")));
    const label = await slider.getAttribute("aria-label");
    await slider.fill(String(value), { force: true });
    return `slide "${label}" to ${value}`;
  }

  async follow() {
    const link = this.pick(LINKS);
    await this.page.evaluate((link) => (location.hash = link), link);
    return `follow #${link}`;
  }

  async back() {
    const canGo = await this.page.evaluate(() => window.navigation.canGoBack);
    return canGo && this.page.goBack().then(() => "go Back");
  }

  async forward() {
    const canGo = await this.page.evaluate(() => window.navigation.canGoForward);
    return canGo && this.page.goForward().then(() => "go Forward");
  }

  async reload() {
    await this.page.reload();
    return "reload";
  }
}
