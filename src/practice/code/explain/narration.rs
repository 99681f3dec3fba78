//! What is said at each step of a learner's program.

use std::cmp::Ordering;

use super::first_difference::{Cells, How};
use super::picture::base;
use super::replay::{Pair, Replay};
use crate::program::{Event, EventKind, Operand, Side};
use crate::words::prose::{Lang, Prose, Tone, letter, say};

/// A value of the program's, with a true minus sign.
pub fn shown(value: i64) -> String {
    value.to_string().replace('-', "−")
}

/// A piece of the learner's code, shortened if it is long.
pub fn code(source: &str) -> Prose {
    const LONGEST: usize = 48;
    let mut brief: String = source.split_whitespace().collect::<Vec<_>>().join(" ");
    if let Some((end, _)) = brief.char_indices().nth(LONGEST) {
        brief.replace_range(end.., "…");
    }
    Prose::of(Tone::Code, &*brief)
}

impl Replay {
    /// Says what happens at `step`. At the first step that differs from KMP, it also says how.
    pub fn sentence(&self, step: usize, lang: Lang) -> Prose {
        let event = self.event_in_words(step, lang);
        match self.first_difference.as_ref().filter(|difference| difference.step == step) {
            Some(difference) => {
                let here =
                    say!(lang, "This step is the first that differs from KMP." | "从这一步起与 KMP 不同。");
                Prose::of(Tone::Strong, &*here.plain())
                    .then(lang, event)
                    .then(lang, self.difference(&difference.how, lang))
            }
            None if step == 0 && self.first_difference.is_none() => {
                say!(lang, "Input: {0}." | "输入：{0}。", &self.input_in_words(lang)).then(lang, event)
            }
            None => event,
        }
    }

    /// The line of `step`, after its number.
    pub fn running(&self, step: usize) -> String {
        format!("{}: {}", self.line(step), self.program.line(self.line(step)).trim())
    }

    /// The variables at `step`, such as `m = 3, n = 5`. Those that the stage shows as pointers are left out.
    pub fn variables(&self, step: usize) -> String {
        let variables =
            self.outcome.events.get(step).map_or(&self.outcome.variables, |event| &event.variables);
        let operands = self.placing(step).into_iter().flat_map(|pair| [pair.upper, pair.lower]);
        let pointers: Vec<_> = operands.filter_map(|operand| self.pointer(operand, step)).collect();
        let all = variables.iter().map(|(name, value)| format!("{name} = {}", shown(*value)));
        all.filter(|variable| !pointers.contains(variable)).collect::<Vec<_>>().join(", ")
    }

    pub(super) fn is_blamed_entry(&self, step: usize) -> bool {
        self.first_difference
            .as_ref()
            .is_some_and(|difference| difference.step == step && matches!(difference.how, How::Entry { .. }))
    }

    /// Names a cell of the table as the program does at `step`, for example `next[3]`.
    pub(super) fn entry(&self, step: usize, cell: usize) -> Prose {
        let events = &self.outcome.events;
        let table = events.get(step).or(events.last()).and_then(|event| event.table.as_ref());
        code(&format!("{}[{cell}]", table.map_or("table", |table| &table.name)))
    }

    /// Names a character with `operand`'s array and numbering, for example `s[2]`.
    fn cell(&self, operand: Option<&Operand>, side: Side, index: usize) -> Prose {
        let usual = if side == Side::Text { "text" } else { "pattern" };
        let array = operand.and_then(|operand| operand.array.as_deref()).unwrap_or(usual);
        let usual_base = self.shape.map_or(0, |shape| shape.notation.first_index);
        code(&format!("{array}[{}]", index + operand.map_or(usual_base, base)))
    }

    fn character(&self, operand: &Operand, tone: Tone, lang: Lang) -> Prose {
        let string = if operand.side == Side::Text { &self.text } else { &self.pattern };
        let name = match (&operand.array, operand.value) {
            (Some(array), Some(value)) => code(&format!("{array}[{}]", shown(value))),
            _ => self.cell(None, operand.side, operand.index),
        };
        say!(lang, "{0} ({1})" | "{0}（{1}）", &name, letter(string, operand.index, tone))
    }

    fn event_in_words(&self, step: usize, lang: Lang) -> Prose {
        let Some(event) = self.outcome.events.get(step) else {
            let cut = self
                .outcome
                .is_cut
                .then(|| say!(lang, "The steps from here on are not shown." | "后面的步骤不再显示。"));
            return cut.unwrap_or_default().then(lang, self.ending(lang));
        };
        let line = event.line;
        match &event.kind {
            EventKind::Wrote { entry, value } => {
                say!(
                    lang,
                    "Line {0} writes {1} = {2}." | "第 {0} 行写入 {1} = {2}。",
                    line,
                    &self.entry(step, *entry),
                    &*shown(*value)
                )
            }
            EventKind::Followed { entry, variable, value } => say!(
                lang,
                "Line {0} reads {1}, and {2} becomes {3}." | "第 {0} 行读取 {1}，{2} 变为 {3}。",
                line,
                &self.entry(step, *entry),
                &code(variable),
                &*shown(*value)
            ),
            EventKind::Compared { left, right, equal } => {
                let tone = if *equal { Tone::Equal } else { Tone::Unequal };
                let [left, right] = [left, right].map(|operand| self.character(operand, tone, lang));
                if *equal {
                    say!(
                        lang,
                        "Line {0} finds that {1} equals {2}." | "第 {0} 行：{1}与 {2}相等。",
                        line,
                        &left,
                        &right
                    )
                } else {
                    say!(
                        lang,
                        "Line {0} finds that {1} is not {2}." | "第 {0} 行：{1}与 {2}不相等。",
                        line,
                        &left,
                        &right
                    )
                }
            }
        }
    }

    fn pair(&self, (i, j): Cells, lang: Lang) -> Prose {
        let naming = self.outcome.events.iter().filter_map(Pair::of).find(Pair::is_search);
        let upper = self.cell(naming.map(|pair| pair.upper), Side::Text, i);
        let lower = self.cell(naming.map(|pair| pair.lower), Side::Pattern, j);
        say!(lang, "{0} with {1}" | "{0} 与 {1}", &upper, &lower)
    }

    /// Whether the entry at the opening step follows a mismatch that left something to fall back on.
    /// A builder of `nextval` is right to do that, so it does not count.
    fn writes_after_mismatch(&self) -> bool {
        let before = self.outcome.events.get(..=self.opening_step()).unwrap_or_default();
        let [.., compared, Event { kind: EventKind::Wrote { .. }, .. }] = before else { return false };
        Pair::of(compared).is_some_and(|pair| !pair.equal && pair.lower.index > 0)
            && self.shape.is_some_and(|shape| !shape.notation.is_refined())
    }

    fn difference(&self, how: &How, lang: Lang) -> Prose {
        match *how {
            How::Early | How::Joined => Prose::default(),
            How::Itself => say!(
                lang,
                "That is the same character, and a border must be shorter than the whole."
                    | "这是同一个字符，而相等前后缀必须比整个串短。"
            ),
            How::Entry { cell, value } => {
                let right = self.shape.and_then(|shape| shape.value(cell, &self.input.pattern));
                let cause = if value > right && self.writes_after_mismatch() {
                    say!(
                        lang,
                        "The last pair differed, so it had to fall back again."
                            | "上一对字符不相等，本应继续回退。"
                    )
                } else {
                    say!(
                        lang,
                        "The cause may be in an earlier line: go back to see."
                            | "原因可能在前面几行，可以退回去看。"
                    )
                };
                let entry = self.entry(self.opening_step(), cell);
                say!(
                    lang,
                    "{0} should be {1}." | "{0} 应当是 {1}。",
                    &entry,
                    &*right.map(shown).unwrap_or_default()
                )
                .then(lang, cause)
            }
            How::Next { own: Some(own), kmp: Some(kmp) } => {
                let [yours, theirs] = [own, kmp].map(|cells| self.pair(cells, lang));
                let is_first = self.outcome.events[..=self.opening_step()]
                    .iter()
                    .filter_map(Pair::of)
                    .filter(Pair::is_search)
                    .count()
                    == 1
                    && self
                        .outcome
                        .events
                        .get(self.opening_step())
                        .and_then(Pair::of)
                        .is_some_and(|it| (it.upper.index, it.lower.index) == own);
                if is_first {
                    return say!(lang, "KMP would begin by comparing {0}." | "KMP 会先比较 {0}。", &theirs);
                }
                let next = say!(
                    lang,
                    "Next it compares {0}, but KMP would compare {1}:"
                        | "接下来它比较 {0}，而 KMP 会比较 {1}：",
                    &yours,
                    &theirs
                );
                next.then(
                    lang,
                    match (own.0.cmp(&kmp.0), own.1 > kmp.1) {
                        (Ordering::Less, _) => {
                            say!(lang, "it goes back in the text." | "它让主串指针回退了。")
                        }
                        (Ordering::Greater, _) => {
                            say!(lang, "it moves on in the text too soon." | "它过早地移动了主串指针。")
                        }
                        (_, true) => say!(lang, "it keeps too much of the pattern." | "它保留的部分太长。"),
                        (_, false) => {
                            say!(lang, "it keeps too little of the pattern." | "它保留的部分太短。")
                        }
                    },
                )
            }
            How::Next { own: Some(own), kmp: None } => say!(
                lang,
                "KMP has its answer now, but yours goes on to compare {0}."
                    | "KMP 此时已得出结果，而它还要比较 {0}。",
                &self.pair(own, lang)
            ),
            How::Next { own: None, kmp: Some(kmp) } => {
                say!(lang, "KMP would go on to compare {0}." | "KMP 会接着比较 {0}。", &self.pair(kmp, lang))
            }
            How::Next { own: None, kmp: None } if self.outcome.halt.is_some() => {
                say!(lang, "KMP has its answer by now, and stops." | "KMP 此时已得出结果，不再继续。")
            }
            How::Next { own: None, kmp: None } => say!(
                lang,
                "Every comparison was the same as KMP’s, so look at when it reports a match, and how it works out the position."
                    | "每次比较都与 KMP 相同，请检查何时判定匹配成功，以及位置是怎样算的。"
            ),
        }
    }
}
