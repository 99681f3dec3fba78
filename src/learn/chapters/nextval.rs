//! Chapter 11 finds the jumps that are certain to fail, and removes them from the table.

use std::cmp::Ordering;
use std::ops::Range;

use super::search;
use crate::drawing::motion::Pace;
use crate::drawing::picture::{Look, PLAIN, Scene, UNEQUAL};
use crate::drawing::snapshot::{Entry, Row, Ruler, Snapshot, TableRow};
use crate::drawing::stage::Band;
use crate::engine::Find;
use crate::learn::context::{PATTERN, StageSpec};
use crate::learn::screen::MakeScreen;
use crate::learn::{AnswerMethod, Context, Question, Screen};
use crate::watch::Run;
use crate::watch::notation::Notation;
use crate::words::prose::{Prose, Tone, letter, numbers, phrase, say};

pub const SCREENS: &[MakeScreen] = &[
    a_mismatch,
    same_letter,
    again,
    which_is_useless,
    the_rule,
    skip_it,
    keep_it,
    your_turn,
    solution,
    pay_off,
];

/// At this text's first `b`, the plain table makes three jumps, and each of them fails.
const WASTEFUL: [&str; 2] = ["aaabaaaab", "aaaab"];
/// Its first useless jump is at its second `a`, and its last jump is useful.
const RULE_EXAMPLE: &str = "abcabd";
const EXERCISE: &str = "ababaa";

const TABLES: StageSpec = StageSpec {
    upper: &[Band::Ruler, Band::Cells, Band::Table, Band::Table],
    lower: &[],
    columns: EXERCISE.len(),
    extra_columns: 0,
    widest_name: phrase!("nextval" | "nextval"),
};

/// `nextval` is made from `next`. A reader of a book with another table gets the `next` that counts as they do.
fn with_next(cx: &Context) -> Context {
    Context { notation: cx.notation.refined.plain, is_lecture: false, ..*cx }
}

fn a_mismatch(cx: &Context) -> Screen {
    let is_own_book = cx.notation.plain == cx.notation.refined.plain;
    let cx = &with_next(cx);
    let run = &cx.run(WASTEFUL[0], WASTEFUL[1]);
    let [before, _] = search::jump(run, 0);
    let words = say!(
        cx.lang,
        "The text has {0} where the pattern has {1}. So we know that this letter of the text is not {1}."
            | "主串是 {0}，模式串是 {1}。于是我们知道：主串的这个字符不是 {1}。",
        letter(&run.text, before.i, Tone::Unequal),
        letter(&run.pattern, before.j, Tone::Unequal)
    );
    let scene = search::play(cx, run, search::final_keyframe(cx, run, before.step));
    let screen = Screen::new(
        say!(cx.lang, "A mismatch tells us one more thing." | "失配还告诉了我们一件事。"),
        words,
        scene,
    );
    let aside = say!(
        cx.lang,
        "This chapter uses `next`, under the letter that fails." | "本章用 `next` 数组：查失配字符下面的值。"
    );
    if is_own_book { screen } else { Screen { aside, ..screen } }
}

/// Shows each of these jumps, and the comparison after it.
fn jump_and_fail(cx: &Context, run: &Run, indices: Range<usize>) -> Scene {
    let one = |index| {
        let [_, after] = search::jump(run, index);
        let landed = search::jumping(cx, run, index).pop().map(|(snapshot, _)| (snapshot, Pace::Slide));
        landed.into_iter().chain(search::final_keyframe(cx, run, after.step + 1))
    };
    search::play(cx, run, indices.flat_map(one).collect())
}

fn same_letter(cx: &Context) -> Screen {
    let cx = &with_next(cx);
    let run = &cx.run(WASTEFUL[0], WASTEFUL[1]);
    let [before, after] = search::jump(run, 0);
    Screen::new(
        say!(cx.lang, "`j` jumps to the same letter, and fails again." | "`j` 回退到同样的字符，又失配了。"),
        say!(
            cx.lang,
            "{0} brings another {1} under the same {2}. We could have known that this would fail."
                | "按 {0} 回退，对着 {2} 的仍然是 {1}。这次失配，事先就能料到。",
            &run.notation.lookup(&run.borders, before.j),
            letter(&run.pattern, after.j, Tone::Unequal),
            letter(&run.text, before.i, Tone::Unequal)
        ),
        jump_and_fail(cx, run, 0..1),
    )
}

fn again(cx: &Context) -> Screen {
    let cx = &with_next(cx);
    let run = &cx.run(WASTEFUL[0], WASTEFUL[1]);
    let jumps = (0..).map_while(|index| run.jump_step(index)).count();
    Screen::new(
        say!(cx.lang, "The later jumps fail in the same way." | "后面几次回退，也都是这样失配的。"),
        say!(
            cx.lang,
            "That is {0} comparisons whose result we already knew. A better table would skip them."
                | "这 {0} 次比较的结果早就知道了。把数组改进一下，就能跳过它们。",
            jumps
        ),
        jump_and_fail(cx, run, 1..jumps),
    )
}

/// Draws a pattern with its `next`. If `refined` is given, it says how each entry of `nextval` is shown.
fn tables<'a>(cx: &Context, run: &'a Run, refined: Option<&dyn Fn(usize, i32) -> Entry>) -> Snapshot<'a> {
    let table = |notation: &'static Notation, entry: &dyn Fn(usize, i32) -> Entry| {
        let values = notation.values(&run.borders, Find::First).into_iter().enumerate();
        let entries = values.map(|(index, value)| (index, entry(index, value))).collect();
        TableRow { name: notation.array, is_final: notation.is_refined(), entries }
    };
    let mut upper = Row::new(PATTERN.prose(cx.lang), &run.pattern, 0);
    upper.paint_from(0, PLAIN);
    upper.ruler = Some(Ruler { len: run.m(), first_index: run.notation.first_index, current: None });
    upper.tables.push(table(run.notation, &|_, value| Entry::Value(value)));
    upper.tables.extend(refined.map(|entry| table(run.notation.refined, entry)));
    Snapshot::new(upper, Vec::new())
}

/// Marks the letter at `failed`, its entry of `next`, and the letter to which that entry leads.
fn mark_jump(snapshot: &mut Snapshot, run: &Run, failed: usize) {
    snapshot.upper.paint(failed..failed + 1, UNEQUAL);
    snapshot.upper.tables[0].entries[failed].1 =
        Entry::Lit(run.notation.value(&run.borders, failed), Tone::Border);
    if let Some(target) = run.borders.fallback(run.table, failed) {
        snapshot.upper.paint(target..target + 1, (Look::Cell, Tone::J));
        snapshot.upper.ruler =
            snapshot.upper.ruler.map(|ruler| Ruler { current: Some((target, Tone::J)), ..ruler });
    }
}

/// Whether the jump after a mismatch at `failed` lands on the same letter.
fn is_useless(run: &Run, failed: usize) -> bool {
    run.borders.fallback(run.table, failed).is_some_and(|target| run.needle()[target] == run.needle()[failed])
}

fn first_useless(run: &Run) -> usize {
    (0..run.m()).find(|&failed| is_useless(run, failed)).expect("the example has one")
}

/// Says which letter the jump after a mismatch at `failed` lands on.
fn landing(cx: &Context, run: &Run, failed: usize) -> Prose {
    let Some(target) = run.borders.fallback(run.table, failed) else {
        return say!(
            cx.lang,
            "At the first letter, `j` has nowhere to jump." | "第一个字符失配时，`j` 无处可退。"
        );
    };
    let comparison = if is_useless(run, failed) {
        say!(cx.lang, "the same letter" | "与它相同")
    } else {
        say!(cx.lang, "a different letter" | "与它不同")
    };
    say!(
        cx.lang,
        "If {0} fails, {1} leads to {2}, {3}." | "{0} 失配时，按 {1} 退到 {2}，{3}。",
        letter(&run.pattern, failed, Tone::Unequal),
        &run.notation.equation(&run.borders, failed),
        letter(&run.pattern, target, Tone::Code),
        &comparison
    )
}

fn which_is_useless(cx: &Context) -> Screen {
    let cx = &with_next(cx);
    let run = &cx.run("", RULE_EXAMPLE);
    let mut snapshot = tables(cx, run, None);
    let words = match cx.attempt.wrong_count() {
        None => {
            cx.attempt
                .column()
                .into_iter()
                .for_each(|column| snapshot.upper.paint(column..column + 1, (Look::Cell, Tone::I)));
            say!(
                cx.lang,
                "We need no text for this. Go from the left, and follow each letter’s entry to the letter that is tried next."
                    | "这不用看主串。从左到右，顺着每个字符的 `next` 值，看看接着参与比较的是哪个字符。"
            )
        }
        Some(failed) => {
            mark_jump(&mut snapshot, run, failed);
            let earlier = is_useless(run, failed)
                .then(|| say!(cx.lang, "But an earlier one does that too." | "不过前面还有一个。"));
            landing(cx, run, failed).then(cx.lang, earlier.unwrap_or_default())
        }
    };
    let headline = say!(
        cx.lang,
        "Which is the first letter whose jump must fail?" | "哪个字符最先出现“回退后必定再失配”？"
    );
    Screen::new(headline, words, cx.show(&TABLES, snapshot))
        .asking(Question::tap(run.m(), first_useless(run)))
}

fn the_rule(cx: &Context) -> Screen {
    let cx = &with_next(cx);
    let run = &cx.run("", RULE_EXAMPLE);
    let mut snapshot = tables(cx, run, None);
    mark_jump(&mut snapshot, run, first_useless(run));
    let reason =
        say!(cx.lang, "It has just failed, so it will fail again." | "这个字符刚刚失配，再比一次还是失配。");
    Screen::new(
        say!(cx.lang, "A jump to the same letter is useless." | "退到同样的字符，这次回退就是白费。"),
        landing(cx, run, first_useless(run)).then(cx.lang, reason),
        cx.show(&TABLES, snapshot),
    )
}

/// Draws `nextval` up to entry `failed`, with the entries from which that one comes.
fn refining<'a>(cx: &Context, run: &'a Run, failed: usize, own: impl Fn(i32) -> Entry) -> Snapshot<'a> {
    let source = run.borders.fallback(run.table, failed).filter(|_| is_useless(run, failed));
    let entry = |index: usize, value| match index {
        _ if index == failed => own(value),
        _ if Some(index) == source => Entry::Lit(value, Tone::J),
        _ if index < failed => Entry::Value(value),
        _ => Entry::Blank,
    };
    let mut snapshot = tables(cx, run, Some(&entry));
    mark_jump(&mut snapshot, run, failed);
    snapshot
}

fn skip_it(cx: &Context) -> Screen {
    let cx = &with_next(cx);
    let run = &cx.run("", RULE_EXAMPLE);
    // The second useless jump inherits a real index, which shows the rule better than the first one's mark.
    let failed = first_useless(run) + 1;
    let refined = run.notation.refined;
    let target = run.borders.fallback(run.table, failed).expect("it has a jump");
    Screen::new(
        say!(
            cx.lang,
            "If the letters are the same, copy that letter’s entry." | "两个字符相同，就照抄那个字符的值。"
        ),
        say!(
            cx.lang,
            "The new row is `nextval`. This {0} would jump to another {0}, so it goes straight to where that one goes: `{1} =` {2}."
                | "新的一行叫 `nextval`。这个 {0} 会退到另一个 {0}，不如直接去那个 {0} 要去的地方：`{1} =` {2}。",
            letter(&run.pattern, failed, Tone::Code),
            &*refined.entry_name(failed).plain(),
            &refined.equation(&run.borders, target)
        ),
        cx.show(&TABLES, refining(cx, run, failed, |value| Entry::Lit(value, Tone::J))),
    )
}

fn keep_it(cx: &Context) -> Screen {
    let cx = &with_next(cx);
    let run = &cx.run("", RULE_EXAMPLE);
    let failed = run.m() - 1;
    let kept = say!(
        cx.lang,
        "That may match, so {0}." | "它有可能匹配，所以 {0}。",
        &run.notation.refined.equation(&run.borders, failed)
    );
    Screen::new(
        say!(
            cx.lang,
            "If the letters differ, keep the entry of `next`." | "两个字符不同，就沿用 `next` 的值。"
        ),
        landing(cx, run, failed).then(cx.lang, kept),
        cx.show(&TABLES, refining(cx, run, failed, |value| Entry::Lit(value, Tone::Border))),
    )
}

fn your_turn(cx: &Context) -> Screen {
    let cx = &with_next(cx);
    let run = &cx.run("", EXERCISE);
    let refined = run.notation.refined;
    // The first entry is given.
    let sought = cx.attempt.parts + 1;
    let (snapshot, words) = if cx.attempt.is_wrong {
        let rule = if is_useless(run, sought) {
            say!(cx.lang, "So copy that letter’s `nextval`." | "所以照抄那个字符的 `nextval`。")
        } else {
            say!(cx.lang, "So keep the entry of `next`." | "所以沿用 `next` 的值。")
        };
        (refining(cx, run, sought, |_| Entry::Asked), landing(cx, run, sought).then(cx.lang, rule))
    } else {
        let entry = |index: usize, value| match index.cmp(&sought) {
            Ordering::Less => Entry::Value(value),
            Ordering::Equal => Entry::Asked,
            Ordering::Greater => Entry::Blank,
        };
        let words = say!(
            cx.lang,
            "The first entry stays as it is. For {0}, compare its letter with the one that `next` leads to."
                | "第一项不变。求 {0} 时，把这个字符与 `next` 所指的字符比一比。",
            &refined.entry_name(sought)
        );
        (tables(cx, run, Some(&entry)), words)
    };
    let question = Question {
        means: AnswerMethod::Number,
        range: refined.nowhere()..=refined.nowhere() + run.m() as i32 - 1,
        answers: refined.values(&run.borders, Find::First).split_off(1),
    };
    let headline = say!(
        cx.lang,
        "Your turn: what is `nextval` for this pattern?" | "轮到你了：这个模式串的 `nextval` 是什么？"
    );
    Screen::new(headline, words, cx.show(&TABLES, snapshot)).asking(question)
}

fn solution(cx: &Context) -> Screen {
    let cx = &with_next(cx);
    let run = &cx.run("", EXERCISE);
    let entry =
        |index, value| if is_useless(run, index) { Entry::Lit(value, Tone::J) } else { Entry::Value(value) };
    let values = numbers(&run.notation.refined.values(&run.borders, Find::First));
    Screen::new(
        say!(cx.lang, "`nextval` is `{0}`." | "`nextval` 数组是 `{0}`。", &*values),
        say!(
            cx.lang,
            "The marked entries were copied from earlier ones. Always work from the left, so that the entry you copy is already improved."
                | "标出的几项是从前面抄来的。一定要从左到右求，这样抄到的才是已经改进过的值。"
        ),
        cx.show(&TABLES, tables(cx, run, Some(&entry))),
    )
}

fn pay_off(cx: &Context) -> Screen {
    let cx = &with_next(cx);
    let run = &Run::of(WASTEFUL[0], WASTEFUL[1], cx.notation.refined, Find::First);
    let [before, after] = search::shift(run);
    let keyframes =
        [search::final_keyframe(cx, run, before.step), search::showing(cx, run, after.step).keyframes()];
    Screen::new(
        say!(
            cx.lang,
            "With `nextval`, one step replaces all those jumps." | "用 `nextval`，那几次回退一步就完成了。"
        ),
        say!(
            cx.lang,
            "The first example now takes {0} comparisons instead of {1}. It finds the same match, and the bound is still 2n."
                | "开头的例子现在只比较 {0} 次，原来要 {1} 次。找到的匹配不变，上界也仍是 2n 次。",
            run.comparisons(),
            run.with_refinement(false).comparisons()
        ),
        search::play(cx, run, keyframes.concat()),
    )
}
