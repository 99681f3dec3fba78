//! Boyer–Moore, Horspool and Sunday all look up one letter of the text, and slide the pattern's last copy of
//! that letter under it. This module draws that, and says why it is safe.

use super::Totals;
use super::guide::Phase;
use super::letter_table::LetterTable;
use super::search::Input;
use super::sight::{Picture, Sight, join};
use super::turn::{Moment, Turn};
use crate::drawing::picture::{BORDER, UNEQUAL};
use crate::watch::examples::Example;
use crate::words::prose::{Lang, Prose, Tone, count, letter, phrase, say};

/// The best and the worst case for comparing from the right.
pub const NO_LETTER_IN_COMMON: Example = Example::new(
    "aaaaaaaaaaaaaaaaaaaa",
    "bbbbb",
    phrase!("Best case: one comparison for m letters" | "最好情况：每 m 个字符只比一次"),
);
pub const FIRST_LETTER_DIFFERS: Example = Example::new(
    "aaaaaaaaaaaaaa",
    "baaaa",
    phrase!("Worst case: only the first letter differs" | "最坏情况：只有首字符不同"),
);

pub struct DecidingLetter<'a, T> {
    pub table: &'a LetterTable,
    /// The text position of the letter that a turn looks up, if it looks one up.
    pub position: &'a dyn Fn(&Turn<T>) -> Option<usize>,
}

impl<T> DecidingLetter<'_, T> {
    /// The rows, in which letters that have not been read are pale. `is_just_read` adds to the finished turns.
    fn rows<'s>(
        &self,
        sight: &Sight<'s, T>,
        start: usize,
        is_just_read: impl Fn(usize) -> bool,
    ) -> Picture<'s> {
        let was_looked_up = |at| sight.past.iter().any(|turn| (self.position)(turn) == Some(at));
        sight.pale_rows(start, |at| is_just_read(at) || sight.reads(at) > 0 || was_looked_up(at)).into()
    }

    pub fn still<'s>(&self, sight: &Sight<'s, T>, start: usize, phase: Phase) -> Picture<'s> {
        let written = if phase == Phase::Table { 0 } else { self.table.len };
        let mut picture = self.rows(sight, start, |_| phase == Phase::Table);
        picture.under.push(self.table.draw(sight, written, None));
        picture
    }

    /// Once the comparing has ended, the letter, its entry and its last copy in the pattern are highlighted.
    pub fn draw<'s>(
        &self,
        sight: &Sight<'s, T>,
        turn: &Turn<T>,
        moment: Moment,
        shows_reason: bool,
    ) -> Picture<'s> {
        let is_lit = shows_reason && turn.attempt.closing.is_some() && turn.attempt.is_decided(moment);
        let position = (self.position)(turn).filter(|_| is_lit);
        let start = turn.start_at(moment);
        let mut picture =
            self.rows(sight, start, |at| turn.compared(moment).contains(&at) || position == Some(at));
        let snapshot = &mut picture.snapshot;
        sight.mark_progress(snapshot, turn, moment);
        let symbol = position.map(|position| sight.input.letter(position));
        if let Some((position, symbol)) = position.zip(symbol) {
            if snapshot.upper.paint_of(position) != Some(UNEQUAL) {
                snapshot.upper.paint(position..position + 1, BORDER);
            }
            match usize::try_from(self.table.last(symbol)) {
                Ok(last) if start + last == position && moment == Moment::Closing => {
                    join(snapshot, last..last + 1, Prose::default());
                }
                Ok(last)
                    if moment != Moment::Closing && snapshot.pattern().paint_of(last) != Some(UNEQUAL) =>
                {
                    snapshot.pattern().paint(last..last + 1, BORDER);
                }
                _ => {}
            }
        }
        picture.under.push(self.table.draw(sight, self.table.len, symbol));
        picture
    }
}

/// Says why a slide of `distance` skips no match, when the text's letter at `position` has decided it. `sum`
/// shows how the distance is worked out, and `is_joined` says that the slide brings a copy of the letter there.
pub fn why_safe(
    input: &Input,
    position: usize,
    is_joined: bool,
    (sum, distance): (&Prose, usize),
    lang: Lang,
) -> Prose {
    let quoted = letter(&input.text, position, Tone::Border);
    let slide = if is_joined {
        say!(
            lang,
            "The pattern slides by {0}, so that it has {1} under the text’s {1}."
                | "模式串右移 {0} 位，让它的 {1} 对准主串的 {1}。",
            sum,
            quoted
        )
    } else {
        say!(
            lang,
            "No slide brings another {1} under the text’s {1}, so the pattern goes right past it, by {0}."
                | "模式串里没有能移过去的 {1}，所以整个越过它，右移 {0} 位。",
            sum,
            quoted
        )
    };
    let shorter = (distance > 1).then(|| {
        say!(
            lang,
            "Any shorter slide would put a different letter under that {0}."
                | "移得更少，对着这个 {0} 的就是别的字符，不可能匹配。",
            quoted
        )
    });
    slide.then(lang, shorter.unwrap_or_default())
}

/// Explains a run that needs few comparisons because of its long slides.
pub fn why_ahead(totals: &Totals, lang: Lang) -> Prose {
    let average = |sum: usize, count: usize| format!("{:.1}", sum as f64 / count.max(1) as f64);
    say!(
        lang,
        "It tries only {0} {0|position|positions}. On average it makes {1} comparisons at each, and then slides {2} places. KMP must read every letter that it passes."
            | "它只试了 {0} 个位置，平均每处比较 {1} 次，就右移 {2} 位。KMP 则要读遍经过的每个字符。",
        count(totals.alignments),
        &*average(totals.comparisons, totals.alignments),
        &*average(totals.distance, totals.slides)
    )
}

/// Writes out the subtraction of a letter's `last` index from `index`.
pub fn difference(index: usize, last: i32, lang: Lang) -> Prose {
    let result = index as i32 - last;
    if last < 0 {
        say!(lang, "`{0} − ({1}) = {2}`" | "`{0} − ({1}) = {2}`", index, last, result)
    } else {
        say!(lang, "`{0} − {1} = {2}`" | "`{0} − {1} = {2}`", index, last, result)
    }
}
