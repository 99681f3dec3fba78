//! What Rabin–Karp says at each step.

use std::ops::Range;

use super::{Hashes, RabinKarp, pictures};
use crate::algorithms::Algorithm;
use crate::algorithms::guide::{Guide, Phase, TableStep};
use crate::algorithms::programs::{Templates, templates};
use crate::algorithms::sight::{Picture, Sight};
use crate::algorithms::turn::{Moment, Turn};
use crate::drawing::block::Block;
use crate::drawing::stage::Layout;
use crate::words::prose::{Lang, Prose, Tone, letter, phrase, quote, say};

impl RabinKarp {
    fn weight_sentence(&self, lang: Lang) -> Prose {
        say!(
            lang,
            "The pattern’s hash is {0}. The first of {1} {1|letter|letters} has the weight `{2}^{3}`, whose remainder is {4}. With that, we can take it out of a hash without reading the others again."
                | "模式串的哈希值是 {0}。{1} 个字符中，首字符的权是 `{2}^{3}`，取余得 {4}。有了它，不必重读其余字符，就能从哈希值里去掉首字符。",
            self.target as i32,
            self.input.m(),
            self.hashing.base as i32,
            self.input.m() - 1,
            self.weight as i32
        )
    }

    fn explain_hash(&self, turn: &Turn<Hashes>, lang: Lang) -> Prose {
        let (text, hash) = (&self.input.text, turn.memory.current as i32);
        let rolling = match turn.start.checked_sub(1) {
            None => say!(
                lang,
                "The first window’s hash is worked out like the pattern’s."
                    | "第一个窗口的哈希值，算法与模式串的相同。"
            ),
            Some(out) => say!(
                lang,
                "To roll the hash, subtract {0} times its weight {2}, multiply by {3}, and add {1}."
                    | "滚动哈希值：减去 {0} 乘它的权 {2}，乘以 {3}，再加上 {1}。",
                letter(text, out, Tone::Border),
                letter(text, out + self.input.m(), Tone::I),
                self.weight as i32,
                self.hashing.base as i32
            ),
        };
        let verdict = if turn.memory.current == self.target {
            say!(
                lang,
                "Both hashes are {0}. Different strings can have the same hash, so the letters must be compared."
                    | "两个哈希值都是 {0}。不同的串也可能哈希值相同，所以还要逐个比较字符。",
                hash
            )
        } else {
            say!(
                lang,
                "The hashes differ, {0} and {1}. Equal strings have equal hashes, so this window cannot match."
                    | "哈希值 {0} 与 {1} 不等。相同的串哈希值一定相同，所以这个窗口不可能匹配。",
                hash,
                self.target as i32
            )
        };
        rolling.then(lang, verdict)
    }
}

impl Guide for RabinKarp {
    const ALGORITHM: Algorithm = Algorithm::RabinKarp;
    const TEMPLATES: Templates = templates!();

    fn idea(&self, lang: Lang) -> Prose {
        say!(
            lang,
            "Rabin–Karp reads a string as a number in base {0}, and keeps the remainder after dividing by {1}. That is its hash, and we begin with the pattern’s."
                | "Rabin–Karp 算法把串看成一个 {0} 进制数，它除以 {1} 的余数叫哈希值。先求模式串的哈希值。",
            self.hashing.base as i32,
            self.hashing.modulus as i32
        )
    }

    fn plan(&self, lang: Lang) -> Prose {
        say!(
            lang,
            "The part of the text over the pattern is called the window. Its letters are compared only if its hash is {0}, like the pattern’s."
                | "主串中对着模式串的一段叫窗口。只有窗口的哈希值也是 {0} 时，才比较字符。",
            self.target as i32
        )
    }

    fn layout(&self, phase: Phase) -> (Layout, i32) {
        pictures::layout(phase)
    }

    fn still<'a>(&'a self, sight: &Sight<'a, Hashes>, start: usize, phase: Phase) -> Picture<'a> {
        self.draw_still(sight, start, phase)
    }

    fn table_name(&self, lang: Lang) -> Option<&'static str> {
        Some(phrase!("the hash" | "哈希值").text(lang))
    }

    fn table_steps(&self) -> usize {
        self.input.m() + 1
    }

    fn table_step(&self, number: usize, lang: Lang) -> TableStep {
        let Some(&symbol) = self.input.needle.get(number) else {
            return TableStep {
                question: None,
                ..TableStep::writing(0, "weight", self.weight_sentence(lang), Prose::default())
            };
        };
        let pattern = &self.input.pattern;
        let (quoted, prefix) = (letter(pattern, number, Tone::I), quote(pattern, 0..number + 1, Tone::Code));
        let value = (!self.hashing.reads_digits)
            .then(|| say!(lang, "The code of {0} is {1}." | "{0} 的编码是 {1}。", quoted, symbol as i32));
        let sentence = say!(
            lang,
            "Multiply the hash so far by {0}, add {1}, and keep the remainder. So the hash of {2} is {3}."
                | "把现有的哈希值乘以 {0}，加上 {1}，再取余数。于是 {2} 的哈希值是 {3}。",
            self.hashing.base as i32,
            self.hashing.value(symbol) as i32,
            prefix,
            self.hashing.hash(&self.input.needle[..=number]) as i32
        );
        let question = say!(
            lang,
            "The next letter counts as {1}: what is the hash of {0}?"
                | "下一个字符的值是 {1}，{0} 的哈希值是几？",
            prefix,
            self.hashing.value(symbol) as i32
        );
        TableStep::writing(number, "hash", value.unwrap_or_default().then(lang, sentence), question)
    }

    fn draw_table_step<'a>(&'a self, sight: &Sight<'a, Hashes>, number: usize) -> Vec<Picture<'a>> {
        self.draw_building(sight, number)
    }

    fn tables(&self, lang: Lang) -> Vec<Block> {
        let numbers = say!(
            lang,
            "The base is {0}, and the modulus is {1}." | "基数是 {0}，模数是 {1}。",
            self.hashing.base as i32,
            self.hashing.modulus as i32
        );
        vec![Block::Text(numbers.then(lang, self.weight_sentence(lang)))]
    }

    fn explain(&self, turn: &Turn<Hashes>, moment: Moment, lang: Lang) -> Prose {
        match moment {
            Moment::Opening => self.explain_hash(turn, lang),
            _ if turn.attempt.fails => say!(
                lang,
                "The hashes were equal only by chance, which is called a spurious hit."
                    | "哈希值只是碰巧相等，这叫伪命中。"
            ),
            _ => Prose::default(),
        }
    }

    fn ask(&self, turn: &Turn<Hashes>, moment: Moment, lang: Lang) -> Option<Prose> {
        let window = quote(&self.input.text, turn.start..turn.start + self.input.m(), Tone::Code);
        (moment == Moment::Opening)
            .then(|| say!(lang, "What is the hash of the window {0}?" | "窗口 {0} 的哈希值是几？", window))
    }

    fn draw<'a>(
        &'a self,
        sight: &Sight<'a, Hashes>,
        turn: &Turn<Hashes>,
        moment: Moment,
        shows_reason: bool,
    ) -> Picture<'a> {
        self.draw_searching(sight, turn, moment, shows_reason)
    }

    fn extent(&self, turn: &Turn<Hashes>) -> Range<usize> {
        turn.start.saturating_sub(1)..turn.start + self.input.m()
    }

    fn hash(&self, memory: Hashes) -> Option<u32> {
        Some(memory.current)
    }

    fn flags(&self) -> &'static [&'static str] {
        if self.hashing.reads_digits { &["digits"] } else { &[] }
    }

    fn variables(&self) -> Vec<(&'static str, String)> {
        vec![("BASE", self.hashing.base.to_string()), ("MODULUS", self.hashing.modulus.to_string())]
    }
}
