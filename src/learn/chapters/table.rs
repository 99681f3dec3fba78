//! Chapter 6 makes the table of border lengths, with one entry for each place where a mismatch can happen.
//! The learner finds each border by looking at the letters.

use super::known::example;
use super::{RUNNING_PATTERN, book};
use crate::drawing::motion::Pace;
use crate::drawing::picture::{PLAIN, Scene, Side};
use crate::drawing::snapshot::{Entry, Snapshot};
use crate::drawing::stage::Band;
use crate::learn::context::{PATTERN, StageSpec};
use crate::learn::screen::MakeScreen;
use crate::learn::word::{LENGTH, Word};
use crate::learn::{Context, Question, Screen};
use crate::words::prose::{Prose, Tone, say};

pub const SCREENS: &[MakeScreen] = &[
    why_a_table,
    |cx| ask(cx, 1),
    |cx| tell(cx, 1),
    |cx| ask(cx, 2),
    |cx| tell(cx, 2),
    |cx| ask(cx, 4),
    |cx| tell(cx, 4),
    complete,
    book::choose,
    book::which_index,
    book::that_index,
    book::one_entry,
    book::another_entry,
    book::whole_row,
    book::first_entry,
];

/// The lengths of the prefixes whose borders the learner found in the previous chapter.
const KNOWN: [usize; 2] = [3, 5];

const STAGE: StageSpec = StageSpec {
    upper: &[Band::Table, Band::Cells],
    lower: &[Band::Cells],
    columns: RUNNING_PATTERN.len() + 1,
    extra_columns: 0,
    widest_name: PATTERN,
};

fn with_table<'a>(word: Word, entry: Entry, mut snapshot: Snapshot<'a>) -> Snapshot<'a> {
    let mut lengths = word.lengths(entry);
    for prefix in KNOWN {
        lengths.entries[prefix - 1].1 = Entry::Value(word.run.borders.longest(prefix) as i32);
    }
    snapshot.upper.tables.push(lengths);
    snapshot
}

fn written(word: Word) -> Entry {
    Entry::Lit(word.longest() as i32, Tone::Border)
}

/// Animates finding the border and then writing its length in the table.
fn filling(cx: &Context, word: Word) -> Scene {
    let found = with_table(word, Entry::Asked, word.solved());
    cx.play(
        &STAGE,
        vec![(found, Pace::Slide), (with_table(word, written(word), word.solved()), Pace::Glance)],
    )
}

fn why_a_table(cx: &Context) -> Screen {
    let (run, matched) = &example(cx);
    let word = Word { cx, run, prefix: *matched };
    let other = Word { prefix: KNOWN[0], ..word };
    let mut snapshot = word.alone();
    snapshot.upper.paint_from(0, PLAIN);
    let entry =
        |prefix| if KNOWN.contains(&prefix) { written(Word { prefix, ..word }) } else { Entry::Blank };
    snapshot.upper.tables.push(cx.table(LENGTH, (1..=run.m()).map(entry)));
    Screen::new(
        say!(cx.lang, "A mismatch can happen anywhere, so make a table." | "每个位置都可能失配，列一张表。"),
        say!(
            cx.lang,
            "The matched part may end at any letter of the pattern. Over that letter, write the length of the part’s longest border: {1} for {0}, {3} for {2}."
                | "已匹配部分可长可短：求出最长相等前后缀，把长度记在这一段末尾的上方。已经知道两个：{0} 是 {1}，{2} 是 {3}。",
            word.quoted(),
            word.longest(),
            other.quoted(),
            other.longest()
        ),
        cx.show(&STAGE, snapshot),
    )
}

fn ask(cx: &Context, prefix: usize) -> Screen {
    let (run, _) = &example(cx);
    let word = Word { cx, run, prefix };
    let guess = cx.attempt.wrong_count();
    let mut snapshot =
        with_table(word, Entry::Asked, guess.map_or_else(|| word.alone(), |length| word.guessed(length)));
    if guess.is_none() {
        snapshot.upper.bracket(0..prefix, Side::Below, Tone::Equal, say!(cx.lang, "matched" | "已匹配"));
    }
    let hint = say!(cx.lang, "Give the length of its longest border." | "它的最长相等前后缀有多长？");
    Screen::new(
        say!(
            cx.lang,
            "If {0} has matched, how much is kept?" | "匹配了 {0} 之后失配，保留几个字符？",
            word.quoted()
        ),
        guess.map_or(hint, |length| word.objection(length)),
        cx.show(&STAGE, snapshot),
    )
    .asking(Question::number(0..=run.m() - 1, word.longest()))
}

fn reason(cx: &Context, word: Word) -> Prose {
    match word.prefix {
        1 => say!(
            cx.lang,
            "A border is shorter than the whole, so a single letter has none."
                | "前后缀必须比整个串短，所以单个字符没有相等的前后缀。"
        ),
        _ => say!(
            cx.lang,
            "The longest border of {0} is {1}." | "{0} 的最长相等前后缀是 {1}。",
            word.quoted(),
            word.quoted_border()
        ),
    }
}

fn tell(cx: &Context, prefix: usize) -> Screen {
    let (run, _) = &example(cx);
    let word = Word { cx, run, prefix };
    let headline =
        say!(cx.lang, "After {0}, keep {1}." | "{0} 之后失配，保留 {1} 个。", word.quoted(), word.longest());
    Screen::new(headline, reason(cx, word), filling(cx, word))
}

fn complete(cx: &Context) -> Screen {
    let (run, _) = &example(cx);
    let word = Word { cx, run, prefix: run.m() };
    let screen = Screen::new(
        say!(cx.lang, "The table is complete." | "这张表填完了。"),
        say!(
            cx.lang,
            "{1} has no border, so the last length is {0}. The table depends only on the pattern, so it works for any text."
                | "{1} 没有相等的前后缀，最后一格记 {0}。这张表只取决于模式串，换哪个主串都能用。",
            word.longest(),
            word.quoted()
        ),
        cx.show(&STAGE, with_table(word, Entry::Value(word.longest() as i32), word.alone())),
    );
    let aside = say!(
        cx.lang,
        "We stop at a full match, so the last entry is not used."
            | "全部匹配就已找到，所以这里用不到最后一格。"
    );
    Screen { aside, ..screen }
}
