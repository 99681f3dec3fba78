// Answers an exercise on the `next` or `nextval` table from its English wording, by the definitions and by trial.

function nextTable(pattern) {
  return [...pattern].map((_, end) => {
    let length = end - 1;
    while (length > 0 && pattern.slice(0, length) !== pattern.slice(end - length, end)) length--;
    return length;
  });
}

function nextvalTable(pattern) {
  return [...pattern].map((letter, end) => {
    let length = end - 1;
    const isUseful = () =>
      pattern.slice(0, end).endsWith(pattern.slice(0, length)) && pattern[length] !== letter;
    while (length >= 0 && !isUseful()) length--;
    return length;
  });
}

/** The pairs of indices that the search for the first match compares. */
function comparisons(pattern, text, next = nextTable(pattern)) {
  const pairs = [];
  for (let i = 0, j = 0; i < text.length && j < pattern.length;) {
    if (j >= 0) pairs.push([i, j]);
    if (j < 0 || text[i] === pattern[j]) [i, j] = [i + 1, j + 1];
    else j = next[j];
  }
  return pairs;
}

function words(length) {
  return length === 0 ? [""] : words(length - 1).flatMap((word) => [..."abc"].map((letter) => word + letter));
}

const SOLVERS = [
  [/nextval table of the pattern (\w+)/, (pattern) => nextvalTable(pattern).join(" ")],
  [
    /for (\w+) in (\w+), using nextval. How many/,
    (pattern, text) => comparisons(pattern, text, nextvalTable(pattern)).length,
  ],
  [
    /for (\w+) in (\w+),.*how many alignments/,
    (pattern, text) => new Set(comparisons(pattern, text).map(([i, j]) => i - j)).size,
  ],
  [/table of the pattern (\w+)/, (pattern) => nextTable(pattern).join(" ")],
  [
    /for (\w+) in (\w+),.*first mismatch/,
    (pattern, text) => {
      const pairs = comparisons(pattern, text);
      return pairs[pairs.findIndex(([i, j]) => text[i] !== pattern[j]) + 1].join(" ");
    },
  ],
  [/for (\w+) in (\w+),.*How many/, (pattern, text) => comparisons(pattern, text).length],
  [/What is next\[(\d+)\] for the pattern (\w+)/, (place, pattern) => nextTable(pattern)[place]],
  [/for (\w+),.*at position (\d+)/, (pattern, place) => place - nextTable(pattern)[place]],
  [/for (\w+),.*farthest/, (pattern) => Math.max(...nextTable(pattern).map((entry, j) => j - entry))],
  [
    /whose next table is (.*)\./,
    (table) =>
      words(table.split(" ").length).find((word) => nextTable(word).join(" ") === table.replace("−", "-")),
  ],
  [
    /text of (\d+) .* the first (\w+),.* exactly (\d+)/,
    (length, pattern, count) =>
      words(Number(length)).find((text) => comparisons(pattern, text).length === Number(count)),
  ],
];

export function solve(question) {
  const [form, solver] = SOLVERS.find(([form]) => form.test(question));
  return String(solver(...question.match(form).slice(1)));
}
