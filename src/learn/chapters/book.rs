//! The last screens of chapter 6, which rewrite the table of lengths in the notation of the learner's
//! textbook.

use super::RUNNING_PATTERN;
use super::known::example;
use crate::drawing::motion::Pace;
use crate::drawing::picture::{BORDER, Look, PLAIN, Scene, UNEQUAL};
use crate::drawing::snapshot::{Entry, Ruler, Snapshot, Spot, TableRow, Token};
use crate::drawing::stage::Band;
use crate::learn::context::{PATTERN, StageSpec};
use crate::learn::word::Word;
use crate::learn::{Action, Context, Screen};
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

pub fn choose(cx: &Context) -> Screen {
    let (run, _) = &example(cx);
    let mut snapshot = both_tables(cx, run, None);
    blank_unlit(&mut snapshot);
    screen(
        cx,
        say!(cx.lang, "Textbooks write this table in different ways." | "同一张表，各教材写法不同。"),
        say!(
            cx.lang,
            "The way shown here numbers the letters from {0}; a letter’s number is its index. Its table is called `{1}`, and comes from our lengths."
                | "图中的写法从 {0} 起给字符编号，编号叫做下标。这种写法的表叫 `{1}` 数组，现在由长度把它求出来。",
            run.notation.first_index,
            run.notation.array
        ),
        cx.show(&STAGE, snapshot),
    )
}

pub fn one_entry(cx: &Context) -> Screen {
    let (run, matched) = &example(cx);
    let notation = run.notation;
    let word = Word { cx, run, prefix: *matched };
    let kept = word.longest();
    let value = notation.pointer(kept);
    let mut snapshot = both_tables(cx, run, Some(*matched));
    blank_unlit(&mut snapshot);
    snapshot.upper.paint(0..kept, BORDER);
    snapshot.upper.paint(*matched..matched + 1, UNEQUAL);
    let (headline, meaning, pointed) = if notation.pointer_lags() {
        (
            say!(cx.lang, "An entry says where the kept part ends." | "数组的值表示保留到哪个字符。"),
            say!(
                cx.lang,
                "If {0} matches and {1} fails, we keep {2}, which ends at index {3}."
                    | "已匹配 {0}，在 {1} 处失配：保留 {2}，到下标 {3} 为止。",
                word.quoted(),
                letter(&run.pattern, *matched, Tone::Unequal),
                word.quoted_border(),
                value
            ),
            kept - 1,
        )
    } else {
        snapshot.upper.paint(kept..kept + 1, (Look::Cell, Tone::J));
        (
            say!(
                cx.lang,
                "An entry says where to continue in the pattern." | "数组的值表示模式串从哪里接着比。"
            ),
            say!(
                cx.lang,
                "If {0} matches and {1} fails, we keep {2} and continue at index {3}."
                    | "已匹配 {0}，在 {1} 处失配：保留 {2}，从下标 {3} 接着比。",
                word.quoted(),
                letter(&run.pattern, *matched, Tone::Unequal),
                word.quoted_border(),
                value
            ),
            kept,
        )
    };
    snapshot.upper.ruler = Some(Ruler { current: Some((pointed, Tone::J)), ..ruler(run) });
    let place = if run.table.is_inclusive() {
        phrase!("the last letter that matched" | "失配的前一个字符")
    } else {
        phrase!("the letter that failed" | "失配字符")
    };
    let written = say!(
        cx.lang,
        "The {0} goes under {1}, at index {2}: {3}." | "把 {0} 记在{1}（下标 {2}）下面，写作 {3}。",
        value,
        place.text(cx.lang),
        notation.entry_for(*matched).expect("something has matched") + notation.first_index,
        &notation.lookup(&run.borders, *matched)
    );
    screen(cx, headline, meaning.then(cx.lang, written), cx.show(&STAGE, snapshot))
}

/// Explains how the book's values are derived from the lengths, using a border of `kept` letters as the
/// example.
fn conversion_rule(cx: &Context, run: &Run, kept: usize) -> Prose {
    let notation = run.notation;
    let value = notation.pointer(kept);
    let reason = if notation.pointer_lags() {
        say!(cx.lang, "{0} kept letters end at index {1}" | "保留 {0} 个，末字符下标是 {1}", kept, value)
    } else {
        say!(cx.lang, "We keep {0} and continue at index {1}" | "保留 {0} 个，就接着比下标 {1}", kept, value)
    };
    let rule = match (run.table.is_inclusive(), notation.offset) {
        (true, 0) => phrase!("the length above it" | "正上方的长度"),
        (true, _) => phrase!("the length above it, minus 1" | "正上方的长度减 1"),
        (false, 0) => phrase!("the length one column to its left" | "左上方的长度"),
        (false, _) => phrase!("the length one column to its left, plus 1" | "左上方的长度加 1"),
    };
    let first = notation.value(&run.borders, 0);
    let exception = match (run.table.is_inclusive(), notation.offset) {
        (true, 0) => say!(cx.lang, "Here the two rows are just the same." | "这种写法里，两行完全相同。"),
        (true, _) => {
            say!(cx.lang, "If nothing is kept, the entry is {0}." | "什么也不保留时，就是 {0}。", first)
        }
        (false, _) => say!(
            cx.lang,
            "The first has no length to its left, so we write {0}."
                | "首项的 {0} 只是标记：首字符就失配，改比主串的下一个字符。",
            first
        ),
    };
    say!(cx.lang, "{0}, so an entry is {1}." | "{0}，所以每一项都是{1}。", &reason, rule.text(cx.lang))
        .then(cx.lang, exception)
}

pub fn whole_row(cx: &Context) -> Screen {
    let (run, matched) = &example(cx);
    let kept = run.borders.longest(*matched);
    let entry = run.notation.entry_for(*matched).expect("something has matched");
    let written = both_tables(cx, run, Some(*matched));
    let carrying = |table, index| {
        let token = Token { text: kept.to_string(), spot: Spot::Entry { table, index } };
        let mut snapshot = Snapshot { token: Some(token), ..written.clone() };
        blank_unlit(&mut snapshot);
        snapshot
    };
    let keyframes = vec![
        (carrying(0, matched - 1), Pace::Hold),
        (carrying(1, entry), Pace::Slide),
        (written.clone(), Pace::Glance),
    ];
    let headline =
        say!(cx.lang, "The other entries come from lengths in this way." | "其余各项，也这样由长度得出。");
    screen(cx, headline, conversion_rule(cx, run, kept), cx.play(&STAGE, keyframes))
}
