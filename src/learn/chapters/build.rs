//! Chapter 8 builds the table quickly, by running the same search on the pattern itself. When a border cannot
//! grow, the border of that border is tried next.

use crate::drawing::motion::Pace;
use crate::drawing::picture::{BORDER, FAINT, PLAIN, Side};
use crate::drawing::snapshot::{Entry, Row, Snapshot};
use crate::drawing::stage::Band;
use crate::engine::Under;
use crate::learn::context::{StageSpec, WIDEST_DISTANCE_LABEL};
use crate::learn::screen::MakeScreen;
use crate::learn::word::Word;
use crate::learn::{Context, Question, Screen};
use crate::watch::Run;
use crate::words::prose::{Prose, Tone, letter, quote, say};

pub const SCREENS: &[MakeScreen] = &[
    so_far,
    no_need_to_restart,
    one_more,
    grows,
    next_letter_differs,
    cannot_grow,
    border_of_border,
    after_the_jump,
    grows_again,
    last_length,
    nothing_left,
    two_jumps,
    after_two_jumps,
    same_search,
    the_rule,
];

/// The last three letters of this pattern show the three cases: the first extends the longest border, the
/// second extends the border of that border, and the third leaves no border.
const EXAMPLE: &str = "abacababc";
const GROWING: usize = EXAMPLE.len() - 2;
const FALLING_BACK: usize = EXAMPLE.len() - 1;
/// At its last letter, two borders fail before a third one grows.
const TWICE: &str = "aabaabaaa";

const STAGE: StageSpec = StageSpec {
    upper: &[Band::Table, Band::Cells],
    lower: &[Band::Cells],
    columns: EXAMPLE.len(),
    extra_columns: 1,
    widest_name: WIDEST_DISTANCE_LABEL,
};

/// Draws the first `prefix` letters, whose border length is not yet known. The last of them is the new
/// letter. The copy's first `length` letters lie under the letters just before it, and are checked against
/// them.
fn extending<'a>(cx: &'a Context, run: &'a Run, prefix: usize, length: usize) -> Snapshot<'a> {
    let mut snapshot = Word { cx, run, prefix: prefix - 1 }.tried(length);
    snapshot.upper.paint(prefix - 1..prefix, PLAIN);
    snapshot.pattern().paint(length..length + 1, PLAIN);
    snapshot.upper.tables.push(Word { cx, run, prefix }.lengths(Entry::Asked));
    snapshot
}

/// Like `extending`, but also compares the new letter.
pub(super) fn compared<'a>(cx: &'a Context, run: &'a Run, prefix: usize, length: usize) -> Snapshot<'a> {
    let mut snapshot = extending(cx, run, prefix, length);
    snapshot.compare(length, run.needle()[prefix - 1] == run.needle()[length]);
    snapshot
}

fn finished(word: Word) -> Snapshot {
    let mut snapshot = word.solved();
    snapshot.upper.tables.push(word.lengths(Entry::Lit(word.longest() as i32, Tone::Border)));
    snapshot
}

fn so_far(cx: &Context) -> Screen {
    let run = &cx.run("", EXAMPLE);
    let word = Word { cx, run, prefix: GROWING - 1 };
    Screen::new(
        say!(
            cx.lang,
            "Finding borders this way is too slow for a long pattern." | "模式串长了，靠眼睛看就太慢了。"
        ),
        say!(
            cx.lang,
            "`{2}` comes from the lengths, so we build only those. Here is a new pattern with {3} lengths filled in: {0} has the longest border {1}."
                | "`{2}` 由长度得出，所以求出长度就够了。换个模式串：前 {3} 格已填好，副本停在 {0} 的最长相等前后缀 {1} 处。",
            word.quoted(),
            word.quoted_border(),
            run.notation.array,
            word.prefix
        ),
        cx.show(&STAGE, finished(word)),
    )
}

/// Shows why a border grows by at most one letter, with one shorter slide as the example.
fn no_need_to_restart(cx: &Context) -> Screen {
    let run = &cx.run("", EXAMPLE);
    let known = Word { cx, run, prefix: GROWING - 1 };
    let mut snapshot = extending(cx, run, GROWING, 0);
    let slide = known.prefix - known.longest();
    let shorter = slide / 2;
    cx.show_conflicts(&mut snapshot, run, Under::Itself, known.prefix, shorter..shorter + 1);
    let mut agreeing = Row::new(cx.distance_label(slide), &run.pattern, slide);
    agreeing.paint(0..known.longest(), BORDER);
    snapshot.lower.push(agreeing);
    for copy in &mut snapshot.lower {
        copy.paint_from(known.prefix - copy.start, FAINT);
    }
    snapshot.upper.paint(slide..known.prefix, BORDER);
    Screen::new(
        say!(cx.lang, "For one more letter, we do not need to start again." | "求下一格，不必从头再试。"),
        say!(
            cx.lang,
            "Every shorter slide, such as {1}, already has a conflict, and a new letter cannot remove it. So the copy stays under the longest border, {0}."
                | "右移得更少（如 {1} 位）都已有冲突，末尾再添字符，冲突也还在。所以副本不动，仍对着 {0}。",
            known.quoted_border(),
            shorter
        ),
        cx.show(&STAGE, snapshot),
    )
}

/// Asks for the length of the longest border of `word`. Shows `hint` and `picture` until the learner gives a
/// wrong answer, and then shows why that answer is wrong.
fn ask(word: Word, headline: Prose, hint: Prose, picture: Snapshot) -> Screen {
    let cx = word.cx;
    let (words, snapshot) = cx.attempt.wrong_count().map_or((hint, picture), |length| {
        let mut snapshot = word.guessed(length);
        snapshot.upper.tables.push(word.lengths(Entry::Asked));
        (word.objection(length), snapshot)
    });
    Screen::new(headline, words, cx.show(&STAGE, snapshot)).asking(Question::number(0..=5, word.longest()))
}

/// Like `ask`, with the copy already placed at the border that will grow.
fn ask_growing(cx: &Context, prefix: usize, headline: Prose) -> Screen {
    let run = &cx.run("", EXAMPLE);
    let word = Word { cx, run, prefix };
    let hint = say!(
        cx.lang,
        "The copy is already in place, so compare just one more pair." | "副本已经对好，只需再比较一对字符。"
    );
    ask(word, headline, hint, extending(cx, run, prefix, word.longest() - 1))
}

fn one_more(cx: &Context) -> Screen {
    ask_growing(
        cx,
        GROWING,
        say!(cx.lang, "With one more letter, how long is the border?" | "再添一个字符，这一格的长度是几？"),
    )
}

fn after_the_jump(cx: &Context) -> Screen {
    ask_growing(cx, FALLING_BACK, say!(cx.lang, "So what is this length?" | "那么这一格的长度是几？"))
}

fn grown(cx: &Context, prefix: usize, headline: Prose) -> Screen {
    let run = &cx.run("", EXAMPLE);
    let word = Word { cx, run, prefix };
    let before = word.longest() - 1;
    Screen::new(
        headline,
        say!(
            cx.lang,
            "Both letters are {0}, so {1} grows to {2}: `{3} + 1 = {4}`."
                | "两个字符都是 {0}，所以 {1} 延长为 {2}：`{3} + 1 = {4}`。",
            letter(&run.pattern, before, Tone::Code),
            quote(&run.pattern, 0..before, Tone::Border),
            word.quoted_border(),
            before,
            word.longest()
        ),
        cx.play(
            &STAGE,
            vec![(compared(cx, run, prefix, before), Pace::Slide), (finished(word), Pace::Glance)],
        ),
    )
}

fn grows(cx: &Context) -> Screen {
    grown(
        cx,
        GROWING,
        say!(cx.lang, "An equal pair makes the border one longer." | "这一对相等，长度就加 1。"),
    )
}

fn grows_again(cx: &Context) -> Screen {
    grown(cx, FALLING_BACK, say!(cx.lang, "The shorter border can grow." | "较短的这一段可以延长。"))
}

fn next_letter_differs(cx: &Context) -> Screen {
    let run = &cx.run("", EXAMPLE);
    let border = Word { cx, run, prefix: run.borders.longest(FALLING_BACK - 1) };
    let keyframes = vec![
        (extending(cx, run, FALLING_BACK, border.prefix), Pace::Hold),
        (compared(cx, run, FALLING_BACK, border.prefix), Pace::Glance),
    ];
    Screen::new(
        say!(cx.lang, "With the next letter, the border cannot grow." | "再添一个字符，就接不上了。"),
        say!(
            cx.lang,
            "The new letter is {0}, but the copy has {1} after {2}. This is a mismatch, just as in the search."
                | "新添的字符是 {0}，副本在 {2} 之后却是 {1}。这和匹配时的失配是一回事。",
            letter(&run.pattern, FALLING_BACK - 1, Tone::Unequal),
            letter(&run.pattern, border.prefix, Tone::Unequal),
            border.quoted()
        ),
        cx.play(&STAGE, keyframes),
    )
}

fn cannot_grow(cx: &Context) -> Screen {
    let run = &cx.run("", EXAMPLE);
    let border = Word { cx, run, prefix: run.borders.longest(FALLING_BACK - 1) };
    let mut snapshot = compared(cx, run, FALLING_BACK, border.prefix);
    snapshot.pattern().bracket(
        0..border.prefix,
        Side::Above,
        Tone::Border,
        say!(cx.lang, "matched" | "已匹配"),
    );
    if cx.attempt.column().is_none_or(|column| column >= border.prefix) {
        name_at_start(&mut snapshot, border);
    }
    cx.mark_selected(&mut snapshot);
    if let Some(column) = cx.attempt.column().filter(|&column| column < FALLING_BACK - 1) {
        snapshot.upper.tables[0].entries[column].1 =
            Entry::Lit(run.borders.longest(column + 1) as i32, Tone::I);
    }
    let words = match cx.attempt.wrong_count() {
        None => say!(
            cx.lang,
            "The matched part is {0}. The length {1} is for the whole of {2}, so look at the other {0}, which starts the pattern."
                | "已匹配部分是 {0}，该查表了。{1} 属于整段 {2}；而模式串的开头也是 {0}，它那一格早已填好。",
            border.quoted(),
            border.prefix,
            Word { prefix: FALLING_BACK - 1, ..border }.quoted()
        ),
        Some(column) if column >= FALLING_BACK - 1 => say!(
            cx.lang,
            "No length has been written there yet. Look for {0} at the pattern’s start, where the lengths are known."
                | "这一格还没有填，查不到长度。请到模式串的开头找 {0}，那里已经填好了。",
            border.quoted()
        ),
        Some(column) => say!(
            cx.lang,
            "That length belongs to the whole of {0}. Look for just {1}, at the pattern’s start."
                | "这一格对应的是整个 {0}。请到模式串的开头找 {1}。",
            Word { prefix: column + 1, ..border }.quoted(),
            border.quoted()
        ),
    };
    let headline = say!(
        cx.lang,
        "Which length says how much of {0} to keep?" | "查哪一格，能知道 {0} 该保留几个？",
        border.quoted()
    );
    Screen::new(headline, words, cx.show(&STAGE, snapshot)).asking(Question::tap(run.m(), border.prefix - 1))
}

/// Draws the copy with an overlap of `length`, and highlights the entry that says how much of `border` to
/// keep.
fn looking_up<'a>(border: Word<'a>, prefix: usize, length: usize) -> Snapshot<'a> {
    let mut snapshot = extending(border.cx, border.run, prefix, length);
    snapshot.upper.tables[0].entries[border.prefix - 1].1 = Entry::Lit(border.longest() as i32, Tone::Border);
    name_at_start(&mut snapshot, border);
    snapshot
}

fn name_at_start(snapshot: &mut Snapshot, word: Word) {
    snapshot.upper.bracket(0..word.prefix, Side::Below, Tone::Muted, Prose::of(Tone::Code, word.quoted()));
}

fn border_of_border(cx: &Context) -> Screen {
    let run = &cx.run("", EXAMPLE);
    let border = Word { cx, run, prefix: run.borders.longest(FALLING_BACK - 1) };
    let mut landed = looking_up(border, FALLING_BACK, border.longest());
    landed.paint_pairs(0..border.longest(), BORDER);
    landed.upper.paint(0..border.longest(), BORDER);
    landed.upper.paint(border.prefix - border.longest()..border.prefix, BORDER);
    landed.bracket_pairs(0..border.longest(), Tone::Border, say!(cx.lang, "kept" | "保留"));
    Screen::new(
        say!(cx.lang, "Keep the border of the border." | "接不上，就换更短的相等前后缀。"),
        say!(
            cx.lang,
            "The length over the first {0} is {2}: its own longest border is {1}. So, as in the search, slide the copy and keep {1}."
                | "{0} 末尾上方记着 {2}，即它的最长相等前后缀是 {1}。于是和匹配时一样，副本右移，保留 {1}。",
            border.quoted(),
            border.quoted_border(),
            border.longest()
        ),
        cx.play(
            &STAGE,
            vec![(looking_up(border, FALLING_BACK, border.prefix), Pace::Slide), (landed, Pace::Slide)],
        ),
    )
}

fn last_length(cx: &Context) -> Screen {
    let run = &cx.run("", EXAMPLE);
    let border = Word { cx, run, prefix: run.borders.longest(run.m() - 1) };
    let hint = say!(
        cx.lang,
        "Find {0} at the pattern’s start, and look up how much of it to keep. Then compare again."
            | "先到模式串开头找 {0}，查它该保留几个，再比较一次。",
        border.quoted()
    );
    let headline = say!(cx.lang, "Another mismatch: what is the last length?" | "又失配了，最后一格是几？");
    let mut picture = compared(cx, run, run.m(), border.prefix);
    name_at_start(&mut picture, border);
    ask(Word { prefix: run.m(), ..border }, headline, hint, picture)
}

fn nothing_left(cx: &Context) -> Screen {
    let run = &cx.run("", EXAMPLE);
    let word = Word { cx, run, prefix: run.m() };
    let border = Word { prefix: run.borders.longest(run.m() - 1), ..word };
    let mut failed = looking_up(border, run.m(), border.longest());
    failed.compare(border.longest(), false);
    failed.upper.tables[0].entries[run.m() - 1].1 = Entry::Lit(word.longest() as i32, Tone::Border);
    Screen::new(
        say!(
            cx.lang,
            "If even the first letter differs, write {0}." | "退到头仍不相等，就记 {0}。",
            word.longest()
        ),
        say!(
            cx.lang,
            "{0} has no border, so the first letter {1} is tried. An equal pair would give 1, but the new letter is {2}."
                | "查表，{0} 那一格记的是 0，于是用第一个字符 {1} 去比。若相等就记 1；新字符 {2} 与它不等，所以记 0。",
            border.quoted(),
            letter(&run.pattern, 0, Tone::Unequal),
            letter(&run.pattern, run.m() - 1, Tone::Unequal)
        ),
        cx.play(
            &STAGE,
            vec![(looking_up(border, run.m(), border.prefix), Pace::Slide), (failed, Pace::Slide)],
        ),
    )
}

fn two_jumps(cx: &Context) -> Screen {
    let run = &cx.run("", TWICE);
    let border = Word { cx, run, prefix: run.borders.longest(run.m() - 1) };
    let hint = say!(
        cx.lang,
        "Here is another pattern, and its border {0} cannot grow. Try the border of that border, and go on like that until one grows."
            | "再换一个模式串，{0} 接不上了。请查表换成更短的相等前后缀再试，直到能接上为止。",
        border.quoted()
    );
    let headline = say!(cx.lang, "What is the last length of this pattern?" | "这个模式串的最后一格是几？");
    let asked =
        ask(Word { prefix: run.m(), ..border }, headline, hint, compared(cx, run, run.m(), border.prefix));
    if cx.attempt.is_wrong { asked } else { Screen { scene: asked.scene.cut_to(cx.position), ..asked } }
}

fn after_two_jumps(cx: &Context) -> Screen {
    let run = &cx.run("", TWICE);
    let word = Word { cx, run, prefix: run.m() };
    let first = Word { prefix: run.borders.longest(run.m() - 1), ..word };
    let second = Word { prefix: first.longest(), ..word };
    let trying = |border: Word| {
        let mut snapshot = looking_up(Word { cx, run, prefix: border.prefix }, run.m(), border.longest());
        snapshot.compare(border.longest(), run.needle()[border.longest()] == run.needle()[run.m() - 1]);
        snapshot
    };
    let mut grown = trying(second);
    grown.upper.tables[0].entries[run.m() - 1].1 = Entry::Lit(word.longest() as i32, Tone::Equal);
    Screen::new(
        say!(
            cx.lang,
            "It may take several jumps to find a border that grows." | "有时要回退好几次，才能接上。"
        ),
        say!(
            cx.lang,
            "{0} fails, and so does its border {1}. The border of that is {2}, which grows: `{3} + 1 = {4}`."
                | "{0} 接不上，它的相等前后缀 {1} 也接不上。再退到 {2} 才接上：`{3} + 1 = {4}`。",
            first.quoted(),
            second.quoted(),
            second.quoted_border(),
            second.longest(),
            word.longest()
        ),
        cx.play(
            &STAGE,
            vec![(trying(first), Pace::Slide), (trying(first), Pace::Hold), (grown, Pace::Slide)],
        ),
    )
}

fn same_search(cx: &Context) -> Screen {
    let run = &cx.run("", TWICE);
    let word = Word { cx, run, prefix: run.m() };
    let mut snapshot = word.over_copy(run.m() - 1);
    snapshot.bracket_pairs(0..1, Tone::I, say!(cx.lang, "first pair" | "第一对"));
    snapshot.upper.tables.push(Word { prefix: 2, ..word }.lengths(Entry::Asked));
    Screen::new(
        say!(
            cx.lang,
            "We build the table by searching the pattern in itself." | "填表，就是模式串与自己匹配。"
        ),
        say!(
            cx.lang,
            "To start, write 0 for the first letter, and move the copy right by one. Then take the other letters one at a time."
                | "开始时，第一格记 0，副本右移一位。之后从左到右，每次添一个字符。"
        ),
        cx.show(&STAGE, snapshot).cut_to(cx.position),
    )
}

fn the_rule(cx: &Context) -> Screen {
    let run = &cx.run("", TWICE);
    let entries = (2..=run.m()).map(|prefix| (finished(Word { cx, run, prefix }), Pace::Move));
    Screen::new(
        say!(cx.lang, "Each new letter follows the same rule." | "每添一个字符，都按同样的规则填。"),
        say!(
            cx.lang,
            "While the pair differs, keep the border of the border. If a pair is equal, add 1 to the length; if even the first letter differs, write 0."
                | "这一对不相等，就查表换成更短的相等前后缀再比。一旦相等，长度加 1；退到头仍不相等，就记 0。"
        ),
        cx.play(&STAGE, entries.collect()),
    )
}
