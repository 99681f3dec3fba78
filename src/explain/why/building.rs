//! The cards that show why the table is built correctly, and which comparisons `nextval` saves.

use crate::drawing::block::Block;
use crate::drawing::picture::scale;
use crate::drawing::picture::{Grid, INDEX, LABEL, Look, Scene};
use crate::engine::{Table, Under};
use crate::explain::{Context, Parts};
use crate::formats::options::Card;
use crate::watch::Run;
use crate::watch::examples::{BORDER_CHAIN, OPENING, REDUNDANT_JUMPS};
use crate::watch::overlap::{Overlap, Trial};
use crate::words::prose::{Tone, count, letter, quote, say};

/// The largest number of borders that are drawn from one chain of borders.
const MOST_BORDERS: usize = 5;
/// The y coordinate of the bottom of the bars.
const BASELINE: i32 = 92;
const TALLEST_BAR: i32 = 52;

pub(in crate::explain) fn growth(cx: &Context) -> Parts {
    let Context { run, lang, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "Remove the last character from a border’s prefix and suffix. They are still equal, so they were a border one entry earlier. So every border is an earlier border (perhaps empty) plus one character, and the length never rises by more than 1."
            | "把一对相等的前后缀各去掉末字符，余下部分仍然相等，是前一项所对应子串的相等前后缀（可为空串）。所以每对相等前后缀都由前一项的某一对延长一个字符得到，最大长度每次至多加 1。"
    ));
    let entry = cx.entry_with_border();
    let prefix = run.table.prefix_of(entry);
    let longest = run.borders.longest(prefix);
    parts.diagram = vec![cx.entry_dial(entry), Block::Figure(bars(cx, entry))];
    if longest == 0 {
        parts.finding(say!(
            lang,
            "The prefix for this entry has no border." | "这一项对应的子串没有相等的前后缀。"
        ));
        parts.words.push(cx.offer(&OPENING, Card::Growth));
        return parts;
    }
    let pattern = &*run.pattern;
    let before = run.borders.longest(prefix - 1);
    parts.finding(say!(
        lang,
        "The longest border of {0} has length {1}, so for {2} the length is at most {3}. It is {4}, which this table writes as {5}."
            | "{0} 的最长相等前后缀长度为 {1}，所以 {2} 的最长相等前后缀长度至多为 {3}，实际为 {4}，按当前写法记作 {5}。",
        quote(pattern, 0..prefix - 1, Tone::Code),
        before,
        quote(pattern, 0..prefix, Tone::Code),
        before + 1, longest, &run.notation.plain.equation(&run.borders, entry)));
    let trial = Trial {
        label: say!(lang, "{0} + 1" | "{0} + 1", longest - 1),
        length: longest - 1,
        then: Some(true),
    };
    parts.diagram.push(Block::Figure(overlap_for(cx, prefix - 1).play(&[trial], cx.shared_width(), entry)));
    parts
}

/// The borders' lengths as bars, one for each entry.
fn bars(cx: &Context, entry: usize) -> Scene {
    let run = cx.run;
    let grid = Grid::whole(entry, run.entries(), 64, 21..=38, cx.shared_width() - 16);
    let length = |entry| cx.border_at(entry);
    let tallest = grid.visible().map(length).max().unwrap_or(0).max(3);
    let title = say!(cx.lang, "longest border at each entry" | "各项的最长相等前后缀长度");
    let mut scene = Scene::new((grid.right() + 16).max(320), 124, &title);
    scene.label((Look::LabelStart, Tone::Muted), 66, 8, LABEL, &title);
    for column in grid.visible() {
        let x = grid.x(column);
        let half = grid.pitch * 3 / 8;
        let height = scale(length(column), tallest, TALLEST_BAR) + 2;
        let tone = if column == entry { Tone::Border } else { Tone::Muted };
        scene.draw((Look::Solid, tone), x, BASELINE, format!("M-{half} 0H{half}v-{height}H-{half}z")).pick =
            Some(column);
        scene.number(tone, x, BASELINE - height - 10, LABEL, length(column) as i32).pick = Some(column);
    }
    scene.indices(
        &grid,
        BASELINE + 12,
        INDEX,
        0..run.entries(),
        run.notation.first_index,
        Some((entry, Tone::I)),
    );
    scene
}

/// How much shorter the border at `entry` is than the previous border plus one. It is 0 if the previous
/// border grew or was empty. A larger value suggests that more borders had to be tried.
pub fn shortfall(cx: &Context, entry: usize) -> usize {
    let at_most = cx.border_at(entry.saturating_sub(1)) + 1;
    at_most.saturating_sub(cx.border_at(entry).max(1))
}

/// How much further `nextval` slides the pattern after a mismatch at `j`.
pub fn saving(run: &Run, j: usize) -> usize {
    run.borders.slide(Table::Nextval, j) - run.borders.slide(Table::Next, j)
}

pub(in crate::explain) fn chain(cx: &Context) -> Parts {
    let Context { run, lang, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "When the longest border cannot grow, a shorter one might. Every shorter border is both a prefix and a suffix of the longest, so the next one to try is the border of the border. Its length is already in the table that we are building."
            | "最长相等前后缀无法延长时，较短的仍有可能延长。较短的相等前后缀必定也是最长相等前后缀的前缀和后缀，所以接下来应尝试“前后缀的前后缀”，其长度可由数组中已求出的项得到。"
    ));
    let entry = cx.entry(&|entry| shortfall(cx, entry));
    parts.diagram.push(cx.entry_dial(entry));
    let last = run.table.prefix_of(entry).saturating_sub(1);
    let chain = run.border_chain(last);
    let grows = |length: usize| run.needle()[length] == run.needle()[last];
    let tried = chain.iter().position(|&length| grows(length)).map_or(chain.len(), |index| index + 1);
    let next = letter(&run.pattern, last, Tone::Code);
    let written = &run.notation.plain.equation(&run.borders, entry);
    parts.finding(match chain[..tried].last() {
        None => say!(lang, "{0} by definition; nothing is compared." | "{0} 可直接写出，无需比较。", written),
        Some(&length) if grows(length) => say!(
            lang,
            "The new character is {0}. On try {1}, the border of length {2} is followed by it too, so {3}."
                | "新字符是 {0}。第 {1} 次尝试时，长度为 {2} 的前缀的下一个字符与它相等，所以 {3}。",
            next,
            count(tried),
            length,
            written
        ),
        Some(_) if tried == 1 => say!(
            lang,
            "There is no border to extend, and the new character {0} differs from the first one. So {1}."
                | "此前没有相等的前后缀，新字符 {0} 与首字符也不相等，所以 {1}。",
            next,
            written
        ),
        Some(_) => say!(
            lang,
            "The new character is {0}. After {1} tries, no border is followed by it, so {2}."
                | "新字符是 {0}。共尝试 {1} 次，各相等前后缀都无法延长，所以 {2}。",
            next,
            count(tried),
            written
        ),
    });
    if tried < 2 {
        parts.words.push(cx.offer(&BORDER_CHAIN, Card::Chain));
    }
    draw_chain(
        cx,
        &mut parts,
        last,
        &chain,
        &|index, length| Trial {
            label: say!(lang, "length {0}" | "长度 {0}", length),
            length,
            then: (index < tried).then(|| grows(length)),
        },
        tried,
    );
    parts
}

pub(in crate::explain) fn nextval(cx: &Context) -> Parts {
    let Context { run, lang, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "A mismatch also tells us what the text’s character is not. If the jump brings that same pattern character back, the next comparison must fail too. `nextval` skips those positions when the table is built."
            | "失配说明主串的当前字符不等于模式串的对应字符。若回退后参与比较的字符与原来的相同，就必然再次失配。`nextval` 预先跳过了这些位置。"
    ));
    let plain = run.with_refinement(false);
    let refined = run.with_refinement(true);
    // The entry after the last character is not refined.
    let last = run.m() - 1;

    let j = cx.entry(&|entry| saving(run, entry.min(last))).min(last);
    let chain = run.border_chain(j);
    let skipped = chain.iter().take_while(|&&length| run.needle()[length] == run.needle()[j]).count();
    let mut finding = say!(
        lang,
        "Whenever {0} fails at position {1}, {2} saves {3} {3|comparison|comparisons}."
            | "每当 {0} 在位置 {1} 失配，按 {2} 回退可少比较 {3} 次。",
        letter(&run.pattern, j, Tone::Unequal),
        run.shown(j),
        &run.notation.refined.equation(&run.borders, j),
        count(skipped)
    );
    if skipped == 0 {
        finding = say!(
            lang,
            "At position {0} there is nothing to skip, so `nextval` keeps the plain jump."
                | "位置 {0} 没有可省去的回退，`nextval` 不作改动。",
            run.shown(j)
        );
    }
    if skipped > 0 && run.comparisons() > 0 && plain.comparisons() == refined.comparisons() {
        finding = finding.then(
            lang,
            say!(
                lang,
                "But that mismatch does not occur in this text." | "不过在这个主串中，这种失配没有出现。"
            ),
        );
    }
    if run.comparisons() > 0 {
        finding = finding.then(
            lang,
            say!(
                lang,
                "The whole search takes {0} with `{1}` and {2} with `nextval`."
                    | "整个匹配过程用 `{1}` 比较 {0} 次，用 `nextval` 比较 {2} 次。",
                count(plain.comparisons()),
                run.notation.plain.array,
                count(refined.comparisons())
            ),
        );
    }
    parts.finding(finding);
    let refined_notation = run.notation.refined;
    parts.words.push(Block::Note(say!(
        lang,
        "In “{0}”, {1} means that nothing is left to try and `i` moves on."
            | "在“{0}”中，{1} 表示无处可退，`i` 后移。",
        refined_notation.title.text(lang),
        refined_notation.nowhere()
    )));
    if plain.comparisons() == refined.comparisons() {
        parts.words.push(cx.offer(&REDUNDANT_JUMPS, Card::Nextval));
    }
    parts.diagram.push(cx.entry_dial_to(j, last));
    let stops = &chain[..chain.len().min(skipped + 1)];
    draw_chain(
        cx,
        &mut parts,
        j,
        stops,
        &|index, length| {
            let label = if index < skipped {
                say!(lang, "{0}: same, skip" | "{0}：相同，跳过", run.shown(length))
            } else {
                say!(lang, "{0}: differs, keep" | "{0}：不同，保留", run.shown(length))
            };
            Trial { label, length, then: Some(index < skipped) }
        },
        stops.len(),
    );
    parts
}

/// Draws the borders in `chain` under the first `prefix` characters. If the chain is long, draws only its
/// first border and the ones around border number `tried`.
fn draw_chain(
    cx: &Context,
    parts: &mut Parts,
    prefix: usize,
    chain: &[usize],
    trial: &dyn Fn(usize, usize) -> Trial,
    tried: usize,
) {
    let resume = (tried + 1).saturating_sub(MOST_BORDERS).max(1);
    let shown =
        chain.iter().enumerate().filter(|&(index, _)| index == 0 || index >= resume).take(MOST_BORDERS);
    let trials: Vec<_> = shown.map(|(index, &length)| trial(index, length)).collect();
    parts.diagram.push(Block::Figure(overlap_for(cx, prefix).play(&trials, cx.width, prefix)));
    parts.diagram.extend(cx.excerpt(trials.len(), chain.len()));
}

fn overlap_for<'a>(cx: &Context<'a>, prefix: usize) -> Overlap<'a> {
    let caption = say!(cx.lang, "the first {0}" | "前 {0} 个字符", prefix);
    Overlap { run: cx.run, under: Under::Itself, end: prefix, prefix, caption }
}
