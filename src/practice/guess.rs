//! Explains why a guess at the length of a border is wrong, in words and with a picture.

use crate::drawing::block::Block;
use crate::engine::{Borders, Under};
use crate::watch::Run;
use crate::watch::notation::Notation;
use crate::watch::overlap::{Overlap, Trial};
use crate::words::prose::{Lang, Prose, Tone, letter, quote, say};

/// A guess at where the table sends `j` after `prefix` characters have matched.
pub struct Guess<'a> {
    pub run: &'a Run,
    pub notation: &'static Notation,
    pub prefix: usize,
    /// What the pattern is compared with: the text, or the pattern itself.
    pub under: Under,
    /// The position in that string just after the matched characters.
    pub end: usize,
    /// The guess, as the length of a border. −1 means that there is nowhere to fall back to.
    pub length: i32,
}

impl Guess<'_> {
    /// The guess that entry `entry` of the table is `value`.
    pub fn at_entry<'a>(run: &'a Run, notation: &'static Notation, entry: usize, value: i32) -> Guess<'a> {
        let prefix = notation.table.prefix_of(entry);
        Guess { run, notation, prefix, under: Under::Itself, end: prefix, length: notation.length_of(value) }
    }

    /// Says why the guess is wrong, usually with a picture. The picture also shows the correct border if
    /// `reveal` is true, or if the guess is too short.
    pub fn explain(&self, reveal: bool, lang: Lang, width: i32) -> Vec<Block> {
        let Self { run, prefix, .. } = *self;
        let pattern = &*run.pattern;
        let right = run.borders.fallback(self.notation.table, prefix);
        let part = quote(pattern, 0..prefix, Tone::Code);
        let guess = usize::try_from(self.length).ok().filter(|&length| length < prefix);
        let trial = |label: Prose, length, then| Trial { label, length, then };
        let searching = self.under == Under::Text;
        let mut trials = Vec::new();
        let mut show_right = reveal;
        let reason = match (guess, guess.and_then(|length| run.first_difference(prefix, length))) {
            _ if prefix == 0 && self.notation.has_unread_entry => say!(
                lang,
                "No characters come before the first. This table writes 0 there, and never reads it."
                    | "首字符前面没有字符，这种写法规定第一项为 0，匹配时用不到。"
            ),
            _ if prefix == 0 => say!(
                lang,
                "No characters come before the first, so its entry means “nowhere to fall back to”. It is one less than the first index."
                    | "首字符前面没有字符，这一项表示“无处可退”，比第一个下标小 1。"
            ),
            (None, _) if self.length > 0 => say!(
                lang,
                "That would be a border of length {0}. But {1} has only {2} {2|character|characters}, and a border must be shorter than that."
                    | "这相当于相等前后缀的长度为 {0}。但 {1} 只有 {2} 个字符，前后缀必须比原串短。",
                self.length,
                part,
                prefix
            ),
            (None, _) if self.length < Borders::NOWHERE && self.notation.is_refined() && prefix < run.m() => {
                say!(
                    lang,
                    "That is too small: “nowhere to fall back to” is {0}, the smallest value."
                        | "太小了：最小的值是 {0}，表示无处可退。",
                    self.notation.nowhere()
                )
            }
            (None, _) if !self.notation.is_refined() || prefix == run.m() => {
                say!(
                    lang,
                    "That is too small: even if {0} has no border, the value is {1}."
                        | "太小了：即使 {0} 没有相等的前后缀，也应记作 {1}。",
                    part,
                    self.notation.offset
                )
            }
            (Some(length), Some(at)) => {
                trials.push(trial(say!(lang, "yours" | "你的"), length, None));
                say!(
                    lang,
                    "{1} starts with {0} but ends with {2}, and {3} is not {4}. So that is not a border."
                        | "{1} 的前缀 {0} 与后缀 {2} 不相等（{3} 与 {4} 不同），不是相等的前后缀。",
                    quote(pattern, 0..length, Tone::Code),
                    part,
                    quote(pattern, prefix - length..prefix, Tone::Code),
                    letter(pattern, prefix - length + at, Tone::Unequal),
                    letter(pattern, at, Tone::Unequal)
                )
            }
            (Some(length), _) if guess > right => {
                trials.push(trial(say!(lang, "yours" | "你的"), length, Some(!searching)));
                say!(
                    lang,
                    "That misses no match, but it tries {0} where {0} just failed. `nextval` skips it."
                        | "这样不会漏掉匹配，但参与比较的仍是刚失配的 {0}，`nextval` 会跳过它。",
                    letter(pattern, length, Tone::Unequal)
                )
            }
            _ => {
                show_right = true;
                let length = right.expect("a guess is too short only where there is a border");
                let start = self.end - length;
                let real = searching && run.text.symbols()[start..].starts_with(run.needle());
                let skipped = if real {
                    say!(
                        lang,
                        "Your answer slides the pattern past the match at {0}."
                            | "按你的答案滑动，会漏掉位置 {0} 的匹配。",
                        run.shown(start)
                    )
                } else {
                    say!(
                        lang,
                        "In a search, your answer would slide the pattern past a position where a match could start."
                            | "匹配时按你的答案滑动，会跳过一个可能匹配的位置。"
                    )
                };
                let missed = if length == 0 {
                    say!(
                        lang,
                        "The first character is different from the one that failed, so it is worth trying."
                            | "首字符与失配的字符不同，仍需比较。"
                    )
                } else {
                    say!(
                        lang,
                        "{0} has a longer border: {1}." | "{0} 还有更长的相等前后缀 {1}。",
                        part,
                        quote(pattern, 0..length, Tone::Border)
                    )
                };
                missed.then(lang, skipped)
            }
        };
        trials.extend(
            right.filter(|_| show_right).map(|length| trial(say!(lang, "border" | "前后缀"), length, None)),
        );
        let overlap = Overlap { run, under: self.under, end: self.end, prefix, caption: Prose::default() };
        // If the notation adds an offset to each length, the likeliest mistake is to be off by one.
        let meaning = guess.filter(|_| self.notation.offset != 0).map(|length| {
            say!(
                lang,
                "Here {0} stands for a length of {1}." | "你填的 {0} 表示相等前后缀的长度为 {1}。",
                self.notation.pointer(length),
                length
            )
        });
        let mut blocks = vec![Block::Text(meaning.unwrap_or_default().then(lang, reason))];
        blocks.extend((!trials.is_empty()).then(|| Block::Figure(overlap.draw(&trials, width))));
        blocks
    }
}
