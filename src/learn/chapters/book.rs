//! The last screens of chapter 6, which rewrite the table of lengths in the notation of the learner's
//! textbook.

use super::RUNNING_PATTERN;
use super::known::example;
use crate::drawing::motion::Pace;
use crate::drawing::picture::{BORDER, EQUAL, Look, PLAIN, Scene, UNEQUAL};
use crate::drawing::snapshot::{Entry, Ruler, Snapshot, Spot, TableRow, Token};
use crate::drawing::stage::Band;
use crate::learn::context::{PATTERN, StageSpec};
use crate::learn::word::Word;
use crate::learn::{Action, AnswerMethod, Context, Question, Screen};
use crate::watch::Run;
use crate::words::prose::{Prose, Tone, letter, phrase, say};

/// The lengths stay over the pattern, and the book's table lies under it, as it will in the search.
pub(super) const STAGE: StageSpec = StageSpec {
    upper: &[Band::Table, Band::Cells, Band::Table, Band::Ruler],
    lower: &[],
    columns: RUNNING_PATTERN.len(),
    extra_columns: 0,
    widest_name: PATTERN,
};

/// The stage before the book's row appears.
const INDEXED: StageSpec = StageSpec { upper: &[Band::Table, Band::Cells, Band::Ruler], ..STAGE };
/// The number of letters that have matched in the second example of an entry.
const SECOND_MATCHED: usize = 2;

/// The table row in the book's notation. `entry` makes each entry from its index and its value.
fn row(run: &Run, entry: impl Fn(usize, i32) -> Entry) -> TableRow<'static> {
    let values = run.notation.values(&run.borders, run.find).into_iter().enumerate();
    TableRow {
        name: run.notation.array,
        is_final: true,
        entries: values.map(|(index, value)| (index, entry(index, value))).collect(),
    }
}

fn ruler(run: &Run) -> Ruler {
    Ruler { len: run.m(), first_index: run.notation.first_index, current: None }
}

/// Draws the lengths and the book's table. If `lit` is the length of a prefix, that prefix's entry is
/// highlighted in each of them.
pub(super) fn both_tables<'a>(cx: &'a Context, run: &'a Run, lit: Option<usize>) -> Snapshot<'a> {
    let word = Word { cx, run, prefix: run.m() };
    let entry = |is_lit, value| if is_lit { Entry::Lit(value, Tone::Border) } else { Entry::Value(value) };
    let mut lengths = word.lengths(Entry::Blank);
    for (index, length) in &mut lengths.entries {
        *length = entry(lit == Some(*index + 1), run.borders.longest(*index + 1) as i32);
    }
    let mut upper = word.alone().upper;
    upper.paint_from(0, PLAIN);
    upper.ruler = Some(ruler(run));
    upper.tables =
        vec![lengths, row(run, |index, value| entry(lit == Some(run.table.prefix_of(index)), value))];
    Snapshot::new(upper, Vec::new())
}

pub(super) fn table_equals_lengths(run: &Run) -> bool {
    run.table.is_inclusive() && run.notation.offset == 0
}

/// Makes a screen on which the learner can choose a different book.
fn screen(cx: &Context, headline: Prose, words: Prose, scene: Scene) -> Screen {
    let aside = if cx.notation.is_refined() {
        say!(
            cx.lang,
            "`{0}` is made from `{1}`, so we start there." | "`{0}` 由 `{1}` 改进而来，先学 `{1}`。",
            cx.notation.array,
            cx.notation.plain.array
        )
    } else if cx.is_lecture {
        Prose::default()
    } else {
        say!(
            cx.lang,
            "Choose the table your book uses, or keep this one." | "在下面选你的教材，或就用当前这种。"
        )
    };
    Screen { action: Some(Action::ChooseBook), aside, ..Screen::new(headline, words, scene) }
}

/// Clears every entry of the book's row that is not highlighted.
fn blank_unlit(snapshot: &mut Snapshot) {
    for (_, entry) in &mut snapshot.upper.tables[1].entries {
        if matches!(entry, Entry::Value(_)) {
            *entry = Entry::Blank;
        }
    }
}

/// Draws the lengths and the indices, before the book's row is introduced.
fn with_indices<'a>(cx: &'a Context, run: &'a Run, lit: Option<usize>) -> Snapshot<'a> {
    let mut snapshot = both_tables(cx, run, lit);
    snapshot.upper.tables.truncate(1);
    snapshot
}

/// Shows a mismatch after `matched` letters.
fn fail_after(snapshot: &mut Snapshot, matched: usize) {
    snapshot.upper.paint(0..matched, EQUAL);
    snapshot.upper.paint(matched..matched + 1, UNEQUAL);
}

/// Shows the letters that are kept after that mismatch, and the index that the book records.
fn point_after(snapshot: &mut Snapshot, run: &Run, matched: usize) {
    let kept = run.borders.longest(matched);
    snapshot.upper.paint(0..kept, BORDER);
    snapshot.upper.paint(matched..matched + 1, UNEQUAL);
    if !run.notation.pointer_lags() {
        snapshot.upper.paint(kept..kept + 1, (Look::Cell, Tone::J));
    }
    let pointed = kept - usize::from(run.notation.pointer_lags());
    snapshot.upper.ruler = Some(Ruler { current: Some((pointed, Tone::J)), ..ruler(run) });
}

pub fn choose(cx: &Context) -> Screen {
    let (run, _) = &example(cx);
    screen(
        cx,
        say!(cx.lang, "Textbooks number the letters." | "教材给每个字符编了号。"),
        say!(
            cx.lang,
            "A letter’s number is called its index. Books differ, and the one chosen here counts from {0}."
                | "这个编号叫做下标。各教材写法不同，现在选的这种从 {0} 开始编号。",
            run.notation.first_index
        ),
        cx.show(&INDEXED, with_indices(cx, run, None)),
    )
}

/// Asks for the value that the book records for a mismatch after `matched` letters.
fn ask_value(
    cx: &Context,
    run: &Run,
    matched: usize,
    headline: Prose,
    mut snapshot: Snapshot,
    spec: &StageSpec,
) -> Screen {
    let notation = run.notation;
    let word = Word { cx, run, prefix: matched };
    fail_after(&mut snapshot, matched);
    let words = match cx.attempt.wrong().map(|value| usize::try_from(notation.length_of(value))) {
        None => say!(
            cx.lang,
            "Suppose that {0} has matched and {1} fails. The length over the last matched letter says how many letters we keep."
                | "假设已匹配 {0}，在 {1} 处失配。最后一个匹配字符上方的长度，就是要保留的字符个数。",
            word.quoted(),
            letter(&run.pattern, matched, Tone::Unequal)
        ),
        Some(kept) => {
            let kept = kept.expect("the range starts at the value that keeps nothing");
            snapshot.upper.paint(0..matched, PLAIN);
            snapshot.upper.paint(0..kept, BORDER);
            say!(
                cx.lang,
                "That index would keep {0} {0|letter|letters}. But the length for {1} says to keep {2}."
                    | "这个下标相当于保留 {0} 个字符。可是 {1} 对应的长度是 {2}。",
                kept,
                word.quoted(),
                word.longest()
            )
        }
    };
    let range = notation.pointer(0)..=notation.pointer(run.m() - 1);
    let question =
        Question { means: AnswerMethod::Number, range, answers: vec![notation.pointer(word.longest())] };
    Screen::new(headline, words, cx.show(spec, snapshot)).asking(question)
}

pub fn which_index(cx: &Context) -> Screen {
    let (run, matched) = &example(cx);
    let headline = if run.notation.pointer_lags() {
        say!(cx.lang, "At which index does the kept part end?" | "保留的部分到哪个下标为止？")
    } else {
        say!(cx.lang, "At which index of the pattern do we continue?" | "接下来从模式串的哪个下标比起？")
    };
    ask_value(cx, run, *matched, headline, with_indices(cx, run, Some(*matched)), &INDEXED)
}

pub fn that_index(cx: &Context) -> Screen {
    let (run, matched) = &example(cx);
    let word = Word { cx, run, prefix: *matched };
    let value = run.notation.pointer(word.longest());
    let mut snapshot = with_indices(cx, run, Some(*matched));
    point_after(&mut snapshot, run, *matched);
    let (headline, words) = if run.notation.pointer_lags() {
        (
            say!(cx.lang, "The kept part ends at index {0}." | "保留到下标 {0} 为止。", value),
            say!(
                cx.lang,
                "We keep {0}, and continue with the letter after it. That index is all that the search needs to know."
                    | "保留 {0}，从它后面的字符接着比。匹配时只需要知道这个下标。",
                word.quoted_border()
            ),
        )
    } else {
        (
            say!(cx.lang, "We continue at index {0}." | "从下标 {0} 接着比。", value),
            say!(
                cx.lang,
                "We keep {0}, so the letter after it is compared next. That index is all that the search needs to know."
                    | "保留 {0}，接着比较它后面的字符。匹配时只需要知道这个下标。",
                word.quoted_border()
            ),
        )
    };
    screen(cx, headline, words, cx.show(&INDEXED, snapshot))
}

pub fn one_entry(cx: &Context) -> Screen {
    let (run, matched) = &example(cx);
    let notation = run.notation;
    let mut snapshot = both_tables(cx, run, Some(*matched));
    blank_unlit(&mut snapshot);
    point_after(&mut snapshot, run, *matched);
    let place = if run.table.is_inclusive() {
        phrase!("the last letter that matched" | "失配的前一个字符")
    } else {
        phrase!("the letter that failed" | "失配字符")
    };
    let words = say!(
        cx.lang,
        "The {0} goes under {1}, which has index {2}. This entry is written {3}."
            | "把 {0} 记在{1}下面，这个字符的下标是 {2}。这一项写作 {3}。",
        notation.pointer(run.borders.longest(*matched)),
        place.text(cx.lang),
        notation.entry_for(*matched).expect("something has matched") + notation.first_index,
        &notation.lookup(&run.borders, *matched)
    );
    let headline = say!(
        cx.lang,
        "Books record that index in a row called `{0}`." | "教材把这个下标记在 `{0}` 数组里。",
        notation.array
    );
    screen(cx, headline, words, cx.show(&STAGE, snapshot))
}

pub fn another_entry(cx: &Context) -> Screen {
    let (run, first) = &example(cx);
    let entry = run.notation.entry_for(SECOND_MATCHED).expect("something has matched");
    let mut snapshot = both_tables(cx, run, Some(SECOND_MATCHED));
    for (index, shown) in &mut snapshot.upper.tables[1].entries {
        if Some(*index) != run.notation.entry_for(*first) {
            *shown = if *index == entry { Entry::Asked } else { Entry::Blank };
        }
    }
    let headline = say!(cx.lang, "What is {0}?" | "{0} 是几？", &run.notation.entry_name(entry));
    ask_value(cx, run, SECOND_MATCHED, headline, snapshot, &STAGE)
}

/// Explains how the book's values are derived from the lengths, using a border of `kept` letters as the
/// example.
fn conversion_rule(cx: &Context, run: &Run, kept: usize) -> Prose {
    let notation = run.notation;
    let value = notation.pointer(kept);
    let reason = if notation.pointer_lags() {
        say!(
            cx.lang,
            "We keep {0}, and the kept part ends at index {1}" | "保留 {0} 个，末字符下标是 {1}",
            kept,
            value
        )
    } else {
        say!(cx.lang, "We keep {0} and continue at index {1}" | "保留 {0} 个，就接着比下标 {1}", kept, value)
    };
    let rule = match (run.table.is_inclusive(), notation.offset) {
        (true, 0) => phrase!("the length above it" | "正上方的长度"),
        (true, _) => phrase!("the length above it, minus 1" | "正上方的长度减 1"),
        (false, 0) => phrase!("the length one column to its left" | "左上方的长度"),
        (false, _) => phrase!("the length one column to its left, plus 1" | "左上方的长度加 1"),
    };
    say!(
        cx.lang,
        "{0}. In the same way, each entry is {1}." | "{0}。同样，每一项都是{1}。",
        &reason,
        rule.text(cx.lang)
    )
}

pub fn whole_row(cx: &Context) -> Screen {
    let (run, _) = &example(cx);
    let kept = run.borders.longest(SECOND_MATCHED);
    let entry = run.notation.entry_for(SECOND_MATCHED).expect("something has matched");
    let mut written = both_tables(cx, run, Some(SECOND_MATCHED));
    written.upper.tables[1].entries[0].1 = Entry::Blank;
    let carrying = |table, index| {
        let token = Token { text: kept.to_string(), spot: Spot::Entry { table, index } };
        let mut snapshot = Snapshot { token: Some(token), ..written.clone() };
        blank_unlit(&mut snapshot);
        snapshot
    };
    let keyframes = vec![
        (carrying(0, SECOND_MATCHED - 1), Pace::Hold),
        (carrying(1, entry), Pace::Slide),
        (written.clone(), Pace::Glance),
    ];
    let headline = say!(
        cx.lang,
        "{0}, and the later entries follow." | "{0}，后面各项依此类推。",
        &run.notation.lookup(&run.borders, SECOND_MATCHED)
    );
    screen(cx, headline, conversion_rule(cx, run, kept), cx.play(&STAGE, keyframes))
}

pub fn first_entry(cx: &Context) -> Screen {
    let (run, _) = &example(cx);
    let notation = run.notation;
    let first = notation.value(&run.borders, 0);
    let mut snapshot = both_tables(cx, run, None);
    snapshot.upper.tables[1].entries[0].1 = Entry::Lit(first, Tone::Border);
    let words = match (run.table.is_inclusive(), notation.offset) {
        (true, 0) => say!(
            cx.lang,
            "A single letter has no border, so nothing is kept. In this book, the two rows are just the same."
                | "单个字符没有相等的前后缀，什么也不保留。这种写法里，上下两行完全相同。"
        ),
        (true, _) => say!(
            cx.lang,
            "A single letter has no border, so nothing is kept. This book writes {0} whenever nothing is kept."
                | "单个字符没有相等的前后缀，什么也不保留。这种写法把“不保留”都记作 {0}。",
            first
        ),
        (false, _) => say!(
            cx.lang,
            "If the first letter fails, nothing has matched, so there is no length to use. The {0} is only a mark for that case."
                | "第一个字符就失配时，没有已匹配部分，也就没有长度可用。{0} 只是这种情况的标记。",
            first
        ),
    };
    let headline = say!(cx.lang, "The first entry is always {0}." | "第一项总是 {0}。", first);
    screen(cx, headline, words, cx.show(&STAGE, snapshot))
}
