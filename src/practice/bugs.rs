//! Find the bug: faulty lines, and what they do on the learner's input.

use super::Mark;
use crate::drawing::block::{Block, Row};
use crate::drawing::overlap::{Overlap, Trial};
use crate::drawing::picture::window;
use crate::engine::{Fault, Find, Halt, Misrun, Parting, Place, Table, Trace};
use crate::formats::link::{Link, Step};
use crate::watch::listing::highlight;
use crate::words::prose::{Lang, Phrase, Prose, Tone, numbers, phrase, say};

/// The right code. A mistake replaces one of its lines.
const BUILDER: [&str; 8] = [
    "pi ← [0] × m",
    "j ← 0",
    "for i ← 1 to m − 1:",
    "  while j > 0 and pattern[i] ≠ pattern[j]:",
    "    j ← pi[j − 1]",
    "  if pattern[i] = pattern[j]:",
    "    j ← j + 1",
    "  pi[i] ← j",
];
const SEARCH: [&str; 9] = [
    "j ← 0",
    "for i ← 0 to n − 1:",
    "  while j > 0 and text[i] ≠ pattern[j]:",
    "    j ← pi[j − 1]",
    "  if text[i] = pattern[j]:",
    "    j ← j + 1",
    "  if j = m:",
    "    report i − m + 1",
    "    j ← pi[j − 1]",
];
/// The most values or matches that are listed.
const LISTED: usize = 14;

struct Bug {
    /// Its name in stored progress.
    key: &'static str,
    name: &'static Phrase,
    line: usize,
    instead: &'static str,
    /// The smallest text and pattern that expose it.
    smallest: (&'static str, &'static str),
}

impl Fault {
    fn bug(self) -> Bug {
        let bug = |key, line, instead, smallest, name| Bug { key, name, line, instead, smallest };
        match self {
            Self::SearchOnce => bug(
                "bug.search-once",
                2,
                "  if j > 0 and text[i] ≠ pattern[j]:",
                ("aabaa", "aaa"),
                phrase!(
                    "The search falls back only once: `if` for `while`."
                        | "匹配时只回退一次：把 `while` 写成了 `if`。"
                ),
            ),
            Self::BuilderOnce => bug(
                "bug.builder-once",
                3,
                "  if j > 0 and pattern[i] ≠ pattern[j]:",
                ("", "aaab"),
                phrase!(
                    "The builder falls back only once: `if` for `while`."
                        | "求表时只回退一次：把 `while` 写成了 `if`。"
                ),
            ),
            Self::BuilderResets => bug(
                "bug.builder-resets",
                4,
                "    j ← 0, continue",
                ("", "abaa"),
                phrase!(
                    "The builder resets to 0 on a mismatch, without trying a shorter border."
                        | "求表时一失配就记 0，没有再试更短的前后缀。"
                ),
            ),
            Self::BuilderRetries => bug(
                "bug.builder-retries",
                4,
                "    j ← 0",
                ("", "aabaaa"),
                phrase!(
                    "The builder resets and retries only the first character."
                        | "求表时失配后直接归零，只重试首字符。"
                ),
            ),
            Self::BuilderStepsBack => bug(
                "bug.builder-steps-back",
                4,
                "    j ← j − 1",
                ("", "ababb"),
                phrase!(
                    "The builder steps back by one instead of following the table."
                        | "求表时失配后只把 `j` 减 1，没有按表回退。"
                ),
            ),
            Self::WrongEntry => bug(
                "bug.wrong-entry",
                3,
                "    j ← pi[j]",
                ("ab", "aa"),
                phrase!(
                    "The search reads `pi[j]` for `pi[j − 1]`." | "匹配时把 `pi[j − 1]` 写成了 `pi[j]`。"
                ),
            ),
            Self::Restarts => bug(
                "bug.restarts",
                8,
                "    j ← 0",
                ("aaa", "aa"),
                phrase!(
                    "The search starts from nothing after a match, and misses overlaps."
                        | "匹配成功后从头开始，漏掉了重叠的匹配。"
                ),
            ),
            Self::NoFallback => bug(
                "bug.no-fallback",
                8,
                "    j ← j",
                ("aa", "a"),
                phrase!("The search does not fall back after a match." | "匹配成功后没有回退。"),
            ),
            Self::TextLength => bug(
                "bug.text-length",
                6,
                "  if j = n:",
                ("ab", "a"),
                phrase!(
                    "The search tests `j` against the text’s length, not the pattern’s."
                        | "拿 `j` 与主串长度比较，而不是模式串长度。"
                ),
            ),
            Self::EntryOne => bug(
                "bug.entry-one",
                1,
                "j ← 0, pi[1] ← 0",
                ("a", "a"),
                phrase!(
                    "The builder always writes entry 1, even when there is none."
                        | "求表时总是写下标 1 的那一项，哪怕表里没有这一项。"
                ),
            ),
        }
    }

    pub(crate) fn key(self) -> &'static str {
        self.bug().key
    }

    pub(crate) fn name(self) -> &'static Phrase {
        self.bug().name
    }

    pub(crate) fn smallest_input(self) -> (&'static str, &'static str) {
        self.bug().smallest
    }

    fn lines(self) -> &'static [&'static str] {
        if self.spoils_table() || self == Self::EntryOne { &BUILDER } else { &SEARCH }
    }

    /// The faulty code.
    pub(crate) fn challenge(self, lang: Lang) -> Vec<Block> {
        let bug = self.bug();
        let row = |(index, &line): (usize, &&str)| {
            let faulty = index == bug.line;
            Row {
                cells: vec![highlight(if faulty { bug.instead } else { line })],
                lit: faulty.then_some(Tone::Unequal),
                total: None,
            }
        };
        vec![
            Block::Text(if self.lines() == BUILDER {
                say!(
                    lang,
                    "The marked line is wrong. At the top of the page, type a pattern that makes it fail."
                        | "标出的那一行有错。请在页面上方输入一个模式串，让它出错。"
                )
            } else {
                say!(
                    lang,
                    "The marked line is wrong. At the top of the page, type a text and a pattern that make it fail."
                        | "标出的那一行有错。请在页面上方输入主串和模式串，让它出错。"
                )
            }),
            Block::Code(self.lines().iter().enumerate().map(row).collect()),
            Block::Note(say!(
                lang,
                "The code uses `pi`, counts from 0 and looks for all matches."
                    | "这段代码使用 `pi`（前缀表），下标从 0 起，查找全部匹配。"
            )),
        ]
    }

    /// The smallest input that exposes the mistake, as a link.
    pub(crate) fn revelation(self, here: &Link, lang: Lang) -> Vec<Block> {
        let (text, pattern) = self.smallest_input();
        let label = if text.is_empty() {
            say!(lang, "Use the smallest input: the pattern `{0}`" | "使用最小的输入：模式串 `{0}`", pattern)
        } else {
            say!(
                lang,
                "Use the smallest input: `{0}` in `{1}`" | "使用最小的输入：在 `{1}` 中查找 `{0}`",
                pattern,
                text
            )
        };
        vec![Block::link(label, &here.with_input(text, pattern, Find::All))]
    }

    /// Runs the faulty code beside the right one. `here` is the link to `trace`.
    pub(crate) fn trial(self, trace: &Trace, here: &Link, lang: Lang, width: i32) -> Mark {
        let right = trace.varied(Table::Pi, Find::All);
        let wrong = self.run(&right);
        let exposed = wrong.is_exposed(&right);
        let cure = say!(
            lang,
            "The line should be `{0}`" | "这一行应当是 `{0}`",
            self.lines()[self.bug().line].trim()
        );
        let mut mark = Mark::new(
            exposed,
            match (exposed, wrong.parting) {
                (true, _) => {
                    say!(lang, "Exposed." | "找到了。").then(lang, self.name().prose(lang)).then(lang, cure)
                }
                (false, Some(_)) => say!(
                    lang,
                    "Close: the two runs part, but still end with the same result."
                        | "很接近了：两个版本中途出现分歧，但最终结果相同。"
                ),
                (false, None) => say!(
                    lang,
                    "Both versions agree on this input. Try another."
                        | "对这组输入，两个版本的结果相同。换一组试试。"
                ),
            },
        );
        mark.blocks.push(side_by_side(self, &right, &wrong, trace.table, lang));
        if let Some(parting) = wrong.parting {
            mark.blocks.extend(explain(&right, parting, lang, width));
            let step = if parting.place == Place::Builder {
                right.fill_step(parting.i)
            } else {
                right.step_at(parting.i)
            };
            let link = Link { table: Table::Pi, find: Find::All, ..here.clone() }.watching(Step::At(step));
            mark.blocks
                .push(Block::link(say!(lang, "Watch the right run there" | "查看正确版本的这一步"), &link));
        }
        mark
    }
}

/// Both versions' tables and results; a wrong table also as the `chosen` one would show it.
fn side_by_side(fault: Fault, right: &Trace, wrong: &Misrun, chosen: Table, lang: Lang) -> Block {
    let excerpt = |values: &[i32], focus: usize| {
        let part = window(focus, LISTED, values.len());
        let (before, after) =
            (if part.start > 0 { "… " } else { "" }, if part.end < values.len() { " …" } else { "" });
        Prose::of(Tone::Code, &*[before, &numbers(&values[part]), after].concat())
    };
    let mut rows = vec![Row::new(vec![
        Prose::default(),
        say!(lang, "right" | "正确版本"),
        say!(lang, "faulty" | "错误版本"),
    ])];
    if fault.spoils_table() {
        let (spoilt, focus) = (fault.borders(right.needle()), wrong.parting.map_or(0, |parting| parting.i));
        for table in &[Table::Pi, chosen][..=usize::from(chosen != Table::Pi)] {
            let [good, bad] =
                [&right.borders, &spoilt].map(|borders| excerpt(&table.values(borders, Find::All), focus));
            rows.push(Row::new(vec![table.title().prose(lang), good, bad]));
        }
    }
    let agreed = (0..wrong.matches.len())
        .take_while(|&index| right.match_position(index) == Some(wrong.matches[index]))
        .count();
    let all_agree = agreed == wrong.matches.len() && right.match_position(agreed).is_none();
    let first = if all_agree { 0 } else { agreed.saturating_sub(LISTED / 2) };
    let listed = |position: &dyn Fn(usize) -> Option<usize>| {
        let positions: Vec<_> = (first.saturating_sub(1)..=first + LISTED)
            .map_while(position)
            .map(|position| position as i32)
            .collect();
        if positions.is_empty() {
            say!(lang, "none" | "无")
        } else {
            excerpt(&positions, if first > 0 { LISTED * 3 / 5 + 1 } else { 0 })
        }
    };
    let outcome = match wrong.halt {
        None => listed(&|index| wrong.matches.get(index).copied()),
        Some(Halt::Endless) => say!(lang, "never ends" | "死循环"),
        Some(Halt::ReadsPastPattern) => say!(lang, "reads past the pattern" | "读取越过模式串末尾"),
        Some(Halt::WritesPastTable) => say!(lang, "writes past the table" | "写入越过表的末尾"),
    };
    rows.push(Row::new(vec![
        say!(lang, "matches" | "匹配位置"),
        listed(&|index| right.match_position(index)),
        outcome,
    ]));
    Block::Table(rows)
}

fn explain(trace: &Trace, parting: Parting, lang: Lang, width: i32) -> Vec<Block> {
    let Parting { place, i, right, wrong } = parting;
    let words = match place {
        Place::Builder => say!(
            lang,
            "They first part at `pi[{0}]`: the right code writes {1}, the faulty code {2}."
                | "第一处分歧在 `pi[{0}]`：正确版本写 {1}，错误版本写 {2}。",
            i,
            right,
            wrong
        ),
        Place::Search => say!(
            lang,
            "They first part at `i` = {0}: after it the right `j` is {1}, the faulty one {2}."
                | "第一处分歧在 `i` = {0}：读完这个字符，正确的 `j` 是 {1}，错误版本是 {2}。",
            i,
            right,
            wrong
        ),
        Place::Stuck => say!(
            lang,
            "They first part at `i` = {0}: the right `j` goes from {2} to {1}, while the faulty one stops falling and the loop never ends."
                | "第一处分歧在 `i` = {0}：正确的 `j` 从 {2} 变为 {1}；错误版本的 `j` 不再减小，循环永不结束。",
            i,
            right,
            wrong
        ),
        Place::AfterMatch => say!(
            lang,
            "They first part after the match that ends at {0}: the right `j` is {1}, the faulty one {2}."
                | "读到位置 {0} 时完成一次匹配，随后出现分歧：正确的 `j` 是 {1}，错误版本是 {2}。",
            i,
            right,
            wrong
        ),
        Place::MissedMatch => say!(
            lang,
            "They first part at `i` = {0}: a match is complete, and the faulty code does not notice."
                | "第一处分歧在 `i` = {0}：匹配已经完成，错误版本却没有发现。",
            i
        ),
    };
    let upper = if place == Place::Builder { &trace.pattern } else { &trace.text };
    // A run that is stuck is shown at the comparison that it repeats.
    let stuck = place == Place::Stuck;
    let mut trials =
        vec![Trial { label: say!(lang, "faulty" | "错误"), length: wrong, then: stuck.then_some(false) }];
    trials.extend((!stuck).then(|| Trial { label: say!(lang, "right" | "正确"), length: right, then: None }));
    let end = i + usize::from(!stuck);
    let overlap =
        Overlap { trace, upper, end, prefix: (right.max(wrong) + 3).min(end), caption: Prose::default() };
    vec![Block::Text(words), Block::Figure(overlap.draw(&trials, width))]
}
