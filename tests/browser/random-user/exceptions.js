// The only ways in which a page may differ from a fresh load of its address with the same storage.
//
// `parts` selects what may differ. An exception begins with an action that fits `after`, and ends with
// the first other action that changes what `until` names. With `inPlace`, only an action that leaves that
// as it was can begin it, so that nothing may be carried from one question to the next.

const CLICK_OR_KEY = /^(click|press|slide|choose)/;

export const EXCEPTIONS = [
  {
    what: "an open menu, or a notice about input or about a link",
    parts: ".choices, header > .notice",
  },
  {
    what: "the speed, the panels and size of Present, and the way to undo Clear all progress",
    parts: ".controls select, .present-bar, .present :is(.listing, .alignments), .undo-clearing",
  },
  {
    what: "which card has been scrolled to",
    parts: ".contents, .pages select",
  },
  {
    what: "how many columns fit beside a notice or one of Present's panels",
    parts: "main .figure, .panner",
    while: "header > .notice, .with-code, .with-inputs, .with-alignments, :root:not([data-zoom=normal])",
  },
  {
    what: "a teacher's look at a key",
    parts: ".preview",
    while: ".preview :checked",
  },
  {
    what: "looking around a long stage, or at earlier alignments",
    parts: ".watch :is(.picture, .alignments), .drive .picture",
    after: /^click "(Pan|Earlier|Later|向.平移|更早|之后)|^press Enter/,
    inPlace: true,
    until: "address",
  },
  {
    what: "an exercise's hint or solution",
    parts: ".task-exercises :is(.feedback, .work > .row)",
    after: /^click "(Hint|Solution|提示|解答)|^press/,
    inPlace: true,
    until: "question",
  },
  {
    what: "in the drill and in homework: a hint, why an answer cannot be read, or the cell that has been picked",
    parts: ".round :is(.cells, .feedback), .summary :is(.blocks, .name-refusal)",
    after: /^(click|press|type)/,
    inPlace: true,
    until: "drill",
  },
  {
    what: "why a teacher's question is refused, or a number of versions as it was typed",
    parts: ".own-refusal, #versions",
    after: /^(click|press|type .* in #(own|versions))/,
    until: "task",
  },
  {
    what: "a base or a modulus that has been refused",
    parts: "#base, #modulus",
    after: /^(press|type .* in #(base|modulus))/,
    until: "task",
  },
  {
    what: "a try in the lesson, or that the last answer was right",
    parts: ".lesson :is(h2, .picture, .hint, .says, .actions, .lesson-code, .running-code)",
    after: /^click "(\d|−|Slide|Mark|This|左移|右移|向.选|就是)|^press (\d|-|Shift|Enter)/,
    until: "screen",
  },
  {
    what: "the answer that Be the algorithm has just shown",
    parts: ".drive",
    after: /^click "(Show me|Go on|Check|看答案|继续|检查)"|^press|#prediction/,
    until: "run",
  },
  {
    what: "stepping through the run of one's code, or through one's own input",
    parts: ".task-code :is(.outcome, .light)",
    after: CLICK_OR_KEY,
    inPlace: true,
    until: "code",
  },
  {
    what: "the verdict on code written in the lesson",
    parts: ".writing :is(.outcome, .light)",
    after: /^(click|press)|Control\+Enter/,
    until: "writing",
  },
  {
    what: "which of a problem's pages is open, and the verdict on its solution",
    parts: ".problem :is(.outcome, .light)",
    after: /^(click|press)|Control\+Enter/,
    inPlace: true,
    until: "problem",
  },
  {
    what: "what has been run or revealed in Find the bug",
    parts: ".bugs :is(.outcome, .light)",
    after: /^(click|press)|Control\+Enter/,
    inPlace: true,
    until: "question",
  },
];

const keys = (address, ...names) => names.map((name) => new URLSearchParams(address.split("#")[1]).get(name));

/** What each `until` names, in a state that has an address and a storage. */
const LIFETIMES = {
  address: ({ address }) => address,
  question: ({ address }) => keys(address, "view", "task", "table", "level", "seed", "item"),
  task: ({ address }) => keys(address, "view", "task"),
  drill: ({ address, storage }) => [
    address,
    storage.local["kmp.drill"],
    storage.local["kmp.homework"]?.match(/place=\d+/g),
  ],
  screen: ({ address }) => keys(address, "view", "chapter", "screen", "table"),
  writing: ({ address }) => keys(address, "view", "chapter", "screen"),
  problem: ({ address }) => keys(address, "view", "task", "problem"),
  run: ({ address }) => keys(address, "view", "task", "text", "pattern", "table", "find", "step"),
  code: ({ address, storage }) => [
    keys(address, "view", "task", "source", "reading"),
    storage.local["kmp.code"],
  ],
};

/** The exceptions that hold after `action` has led from the state `before` to the state `after`. */
export function exceptionsAfter(held, action, before, after) {
  const changed = (lifetime) => String(LIFETIMES[lifetime](before)) !== String(LIFETIMES[lifetime](after));
  return EXCEPTIONS.filter((exception) => {
    if (!exception.after) return true;
    if (action === "reload") return false;
    if (!changed(exception.until)) return held.includes(exception) || exception.after.test(action);
    return !exception.inPlace && exception.after.test(action);
  });
}
