//! The end of the last chapter. The learner fills in a new pattern's table without help, and then sees a
//! summary.

use super::{book, build, search};
use crate::drawing::picture::{EQUAL, FAINT, PLAIN, UNEQUAL};
use crate::drawing::snapshot::{Entry, Row};
use crate::drawing::stage::Band;
use crate::learn::context::{PATTERN, StageSpec};
use crate::learn::word::Word;
use crate::learn::{Action, AnswerMethod, Context, Question, Screen};
use crate::watch::Run;
use crate::watch::notation::Loop;
use crate::words::prose::{Prose, Tone, letter, say};

pub const LAST_TEXT: &str = "abaaabaabc";
pub const LAST_PATTERN: &str = "abaabc";

const WRITING: StageSpec = StageSpec {
    upper: &[Band::Table, Band::Cells],
    lower: &[Band::Cells],
    columns: LAST_PATTERN.len() + 1,
    extra_columns: 0,
    widest_name: PATTERN,
};

pub fn your_turn(cx: &Context) -> Screen {
    let run = &cx.run("", LAST_PATTERN);
    let word = Word { cx, run, prefix: cx.attempt.parts + 1 };
    let (words, mut snapshot) = match cx.attempt.wrong_count() {
        None => {
            let words = match cx.attempt.parts {
                0 => say!(
                    cx.lang,
                    "Building a table is a search too, so it is just as quick. Give this new pattern’s lengths one by one, from the left."
                        | "填表也是一次匹配，所以同样快。换个模式串，请从左到右，逐格填出最长相等前后缀的长度。"
                ),
                _ => say!(cx.lang, "Now the length for {0}." | "接着写 {0} 这一格。", word.quoted()),
            };
            (words, Word { prefix: run.m(), ..word }.alone())
        }
        Some(length) => (word.objection(length), word.guessed(length)),
    };
    snapshot.upper.tables.push(word.lengths(Entry::Asked));
    let answers = (1..=run.m()).map(|prefix| run.borders.longest(prefix) as i32).collect();
    Screen::new(
        say!(cx.lang, "Your turn: can you fill the table?" | "轮到你了：这张表怎么填？"),
        words,
        cx.show(&WRITING, snapshot),
    )
    .asking(Question { means: AnswerMethod::Number, range: 0..=run.m() as i32 - 1, answers })
}

/// Shows the answer, and explains its hardest entry: the border cannot grow, but the new letter equals the
/// first letter.
pub fn lengths(cx: &Context) -> Screen {
    let run = &cx.run("", LAST_PATTERN);
    let word = Word { cx, run, prefix: run.m() };
    let restarts = |&prefix: &usize| run.borders.longest(prefix - 1) > 0 && run.borders.longest(prefix) == 1;
    let hardest = Word { prefix: (2..=run.m()).find(restarts).expect("the example has one"), ..word };
    let before = Word { prefix: hardest.prefix - 1, ..word };
    let mut snapshot = build::compared(cx, run, hardest.prefix, before.longest());
    snapshot.upper.paint(before.prefix..hardest.prefix, PLAIN);
    snapshot.pattern().name = say!(cx.lang, "1st try" | "先试");
    let mut retry = Row::new(say!(cx.lang, "2nd try" | "再试"), &run.pattern, before.prefix);
    retry.paint(0..before.prefix, FAINT);
    retry.paint(0..hardest.longest(), EQUAL);
    retry.matters = 0..before.prefix;
    snapshot.lower.push(retry);
    let mut lengths = word.lengths(Entry::Value(word.longest() as i32));
    lengths.entries[hardest.prefix - 1].1 = Entry::Lit(hardest.longest() as i32, Tone::Border);
    snapshot.upper.tables = vec![lengths];
    Screen::new(
        say!(cx.lang, "These are its lengths." | "这就是各格的长度。"),
        say!(
            cx.lang,
            "For {0}, first try to grow the border {1}: it needs {3}, and fails. The word {1} has no border, so try the first letter: `0 + 1 = {2}`."
                | "填 {0} 这一格，先试着延长 {1}：需要 {3}，失配。{1} 那一格是 0，于是再试第一个字符：相等，记 `0 + 1 = {2}`。",
            hardest.quoted(),
            before.quoted_border(),
            hardest.longest(),
            letter(&run.pattern, before.longest(), Tone::Unequal)
        ),
        cx.show(&WRITING, snapshot),
    )
}

/// Asks which entry a mismatch reads. This replaces the conversion question if the book's table is just the
/// lengths.
fn which_entry(cx: &Context, run: &Run) -> Screen {
    let matched = run.m() - 1;
    let mut snapshot = book::both_tables(cx, run, cx.attempt.column().map(|column| column + 1));
    snapshot.upper.paint(matched..run.m(), UNEQUAL);
    let words = match cx.attempt.wrong_count() {
        None => say!(
            cx.lang,
            "In `{0}`, each entry is the length above it." | "`{0}` 数组就是这些长度本身。",
            run.notation.array
        ),
        Some(column) => say!(
            cx.lang,
            "That entry belongs to {0}, but what has matched is {1}."
                | "这一项对应的是 {0}，而已匹配的是 {1}。",
            Word { cx, run, prefix: column + 1 }.quoted(),
            Word { cx, run, prefix: matched }.quoted()
        ),
    };
    let headline =
        say!(cx.lang, "If the last letter fails, which entry is read?" | "末字符失配时，要查哪一项？");
    Screen::new(headline, words, cx.show(&book::STAGE, snapshot)).asking(Question::tap(run.m(), matched - 1))
}

pub fn in_book_notation(cx: &Context) -> Screen {
    let run = &cx.run("", LAST_PATTERN);
    let notation = run.notation;
    if book::table_equals_lengths(run) {
        return which_entry(cx, run);
    }
    let sought = cx.attempt.parts;
    let prefix = run.table.prefix_of(sought);
    let mut snapshot = book::both_tables(cx, run, cx.attempt.wrong().map(|_| prefix));
    for (index, entry) in &mut snapshot.upper.tables[1].entries[sought..] {
        *entry = if *index == sought { Entry::Asked } else { Entry::Blank };
    }
    let words = if cx.attempt.is_wrong {
        snapshot.upper.paint(0..prefix, EQUAL);
        snapshot.upper.paint(prefix..prefix + 1, UNEQUAL);
        match prefix {
            0 if notation.has_unread_entry => say!(
                cx.lang,
                "Nothing comes before the first letter, so this book writes {0} there."
                    | "第一个字符前面没有字符，这种写法把第一项记为 {0}。",
                notation.value(&run.borders, 0)
            ),
            0 => say!(
                cx.lang,
                "The first entry is the mark that nothing has matched: {0}."
                    | "第一个字符前没有已匹配部分，用 {0} 作标记。",
                notation.value(&run.borders, 0)
            ),
            _ => say!(
                cx.lang,
                "After {0} we keep {1}. {2}" | "匹配了 {0} 之后，能保留 {1} 个字符。{2}",
                Word { cx, run, prefix }.quoted(),
                run.borders.longest(prefix),
                &if notation.pointer_lags() {
                    say!(
                        cx.lang,
                        "At which index does the kept part end (−1 if it is empty)?"
                            | "保留到哪个下标（不保留记 −1）？"
                    )
                } else {
                    say!(cx.lang, "At which index do we continue?" | "接下来该比的字符，下标是几？")
                }
            ),
        }
    } else {
        say!(
            cx.lang,
            "Rewrite the lengths as your book does, starting from the left."
                | "把长度换成教材的写法，从左到右逐项写出。"
        )
    };
    let answers = notation.values(&run.borders, run.find);
    let lowest = if notation.has_negative_entries() { -1 } else { 0 };
    let headline =
        say!(cx.lang, "And how is that written as `{0}`?" | "写成 `{0}` 数组是什么？", notation.array);
    Screen::new(headline, words, cx.show(&book::STAGE, snapshot)).asking(Question {
        means: AnswerMethod::Number,
        range: lowest..=run.m() as i32 - 1,
        answers,
    })
}

pub fn solution(cx: &Context) -> Screen {
    let run = &cx.run("", LAST_PATTERN);
    let snapshot = book::both_tables(cx, run, book::table_equals_lengths(run).then(|| run.m() - 1));
    let headline = if book::table_equals_lengths(run) {
        say!(
            cx.lang,
            "The entry before it: {0}." | "查它前面的一项：{0}。",
            &run.notation.lookup(&run.borders, run.m() - 1)
        )
    } else {
        let values = run.notation.preview(&run.borders, run.find, run.m());
        say!(cx.lang, "`{0}` is `{1}`." | "`{0}` 数组是 `{1}`。", run.notation.array, &*values)
    };
    Screen::new(
        headline,
        say!(
            cx.lang,
            "For any pattern, find the lengths of the longest borders, and write them as your book does."
                | "任何模式串都这样求：先逐位求出最长相等前后缀的长度，再换成教材的写法。"
        ),
        cx.show(&book::STAGE, snapshot),
    )
}

pub fn the_end(cx: &Context) -> Screen {
    let run = &cx.run(LAST_TEXT, LAST_PATTERN);
    let keyframes = search::jumping(&Context { is_lecture: false, ..*cx }, run, 0);
    let [i, j] = run.notation.pointers.search;
    let is_entry_before = run.notation.table.is_inclusive() && !run.notation.pointer_lags();
    let jump = format!("{j} = {}[{j}{}]", run.notation.array, if is_entry_before { " − 1" } else { "" });
    let words = if run.notation.loop_shape == Loop::Sentinel {
        say!(
            cx.lang,
            "Make the table, then search: an equal pair moves both markers right. A mismatch sets `{0}`; if that gives 0, both move right too."
                | "先求出数组，再匹配：相等时两个指针各加 1。失配时 `{0}`；若得到 0，两个指针也各加 1。",
            &*jump
        )
    } else {
        say!(
            cx.lang,
            "Make the table, then search: an equal pair moves both markers right. A mismatch sets `{0}`, or moves {1} right if nothing has matched."
                | "先求出数组，再匹配：相等时两个指针各加 1。失配时，若还没有已匹配部分，{1} 加 1；否则 {1} 不动，`{0}`。",
            &*jump,
            &Prose::of(Tone::I, i)
        )
    };
    let aside = if cx.notation.is_refined() {
        say!(cx.lang, "Part 2 explains `{0}`." | "改进的 `{0}` 见第二部分。", cx.notation.array)
    } else {
        Prose::default()
    };
    let screen = Screen::new(
        say!(cx.lang, "That is KMP." | "这就是 KMP 算法。"),
        words,
        search::play(cx, run, keyframes),
    );
    Screen { action: Some(Action::Leave), aside, ..screen }
}
