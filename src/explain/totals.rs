//! What each algorithm costs, on this input and as it grows.

use std::sync::Arc;

use super::{Context, Parts};
use crate::drawing::block::{Block, Row};
use crate::drawing::picture::Look;
use crate::drawing::plot::{Plot, Series};
use crate::engine::{Find, Trace};
use crate::formats::limits;
use crate::formats::options::Card;
use crate::watch::examples::{ENGLISH, WORST_CASE};
use crate::words::prose::{Arg, Prose, Tone, count, say};

/// The lengths of text at which the growth is counted.
const SIZES: usize = 8;

pub fn totals(cx: &Context) -> Parts {
    let Context { trace, lang, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "Each test of a text character against a pattern character counts once. Brute force stops when the pattern no longer fits; some books stop KMP there too, and count fewer."
            | "主串字符与模式串字符每比一次记一次，失配也算。剩下的主串放不下模式串时，暴力匹配就停止；有的教材让 KMP 也在那里停止，次数会少一些。"
    ));
    let brute = trace.brute_force().comparisons();
    let (search, table) = (trace.comparisons() as u64, trace.last_frame().table_comparisons as u64);
    let searches = say!(
        lang,
        "KMP’s search makes {0} and brute force {1}." | "匹配阶段 KMP 比较 {0} 次，暴力匹配 {1} 次。",
        Arg::Count(search),
        Arg::Count(brute)
    );
    parts.finding(searches.then(lang, match brute.checked_sub(search + table) {
        _ if search == 0 => say!(lang, "There is nothing to search: the text is shorter than the pattern." | "主串比模式串短，无需匹配。"),
        Some(saved @ 1..) => say!(lang, "Counting the table’s {0} too, KMP saves {1}%." | "算上预处理的 {0} 次，KMP 节省 {1}%。", Arg::Count(table), Arg::Count(saved * 100 / brute)),
        _ => say!(lang, "Counting the table’s {0} too, KMP gains nothing here. It pays on longer texts with many partial matches."
            | "算上预处理的 {0} 次，KMP 在这里没有优势。主串更长、部分匹配更多时，它才划算。", Arg::Count(table)),
    }));
    parts.words.push(cx.offer(if search + table < brute { &ENGLISH } else { &WORST_CASE }, Card::Totals));

    let row = |name: Prose, amounts: [u64; 3]| {
        Row::new(
            [name]
                .into_iter()
                .chain(amounts.map(|amount| Prose::of(Tone::Code, Arg::Count(amount))))
                .collect(),
        )
    };
    let heads = vec![
        say!(lang, "algorithm" | "算法"),
        say!(lang, "search" | "匹配"),
        say!(lang, "stopping early" | "放不下就停"),
        say!(lang, "table" | "预处理"),
    ];
    let mut rows = vec![
        Row::new(heads),
        Row {
            total: Some(("brute-force", brute)),
            ..row(say!(lang, "Brute force" | "暴力匹配"), [brute, brute, 0])
        },
    ];
    for run in [false, true].map(|refined| trace.with_refinement(refined)) {
        let amounts =
            [run.comparisons(), run.comparisons_while_fitting(), run.last_frame().table_comparisons];
        let chosen = run.table == trace.table;
        let row = row(
            say!(lang, "KMP, `{0}`" | "KMP，`{0}`", run.table.name()),
            amounts.map(|amount| amount as u64),
        );
        rows.push(Row {
            lit: chosen.then_some(Tone::Plain),
            total: chosen.then_some(("kmp", search)),
            ..row
        });
    }
    parts.diagram.push(Block::Table(rows));
    parts
}

/// The lengths of text, and brute force's and KMP's comparisons for all matches at each.
pub fn growth(trace: &Trace) -> Vec<(usize, u64, u64)> {
    let longest = if trace.n() * SIZES <= limits::TEXT { trace.n() * SIZES } else { trace.n() };
    let run =
        Trace::record(Arc::new(trace.text.cycled(longest)), trace.pattern.clone(), trace.table, Find::All);
    let counts = |length: usize| {
        let brute = run.brute_force().comparisons_before((length + 1).saturating_sub(run.m()));
        (length, brute, run.comparisons_on_prefix(length) as u64)
    };
    (0..=SIZES).map(|part| counts(longest * part / SIZES)).collect()
}

pub fn scaling(cx: &Context) -> Parts {
    let Context { trace, lang, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "Brute force can cost up to n·m and KMP up to 2n, but those are worst cases. In ordinary English most alignments fail at once, and both stay close to n."
            | "暴力匹配至多比较 n·m 次，KMP 至多 2n 次，但那都是最坏情况。在普通英文里，多数位置第一个字符就失配，两者都接近 n 次。"
    ));
    if trace.comparisons() == 0 {
        return cx.no_search(parts, &WORST_CASE, Card::Scaling);
    }
    let counts = growth(trace);
    let (longest, brute, kmp) = counts[SIZES];
    let source = if longest > trace.n() {
        say!(
            lang,
            "These are real counts for all matches in your text, written 1 to {0} times over."
                | "这是把你的主串重复 1 到 {0} 遍、查找全部匹配的实际次数。",
            SIZES
        )
    } else {
        say!(
            lang,
            "These are real counts for all matches in ever longer beginnings of your text."
                | "这是在你的主串越来越长的开头一段里查找全部匹配的实际次数。"
        )
    };
    parts.finding(source.then(
        lang,
        say!(
            lang,
            "At n = {0}, brute force makes {1} and KMP {2}."
                | "n = {0} 时，暴力匹配比较 {1} 次，KMP {2} 次。",
            count(longest),
            Arg::Count(brute),
            Arg::Count(kmp)
        ),
    ));
    parts.words.push(cx.offer(if 2 * brute > 3 * kmp { &ENGLISH } else { &WORST_CASE }, Card::Scaling));

    let (n, m) = (longest as u64, trace.m() as u64);
    let top = (n * m).min(2 * brute).max(2 * n);
    // A straight line of this slope, as far as the plot goes.
    let bound = |label, slope: u64| Series {
        paint: (Look::Dotted, Tone::Muted),
        label: Prose::of(Tone::Plain, label),
        points: vec![(0, 0), (n.min(top / slope), top.min(n * slope))],
    };
    let measured = |look, label, pick: fn(&(usize, u64, u64)) -> u64| Series {
        paint: (look, Tone::Plain),
        label,
        points: counts.iter().map(|counts| (counts.0 as u64, pick(counts))).collect(),
    };
    let lines = [
        measured(Look::Line, say!(lang, "KMP" | "KMP"), |counts| counts.2),
        measured(Look::Dashed, say!(lang, "brute force" | "暴力匹配"), |counts| counts.1),
        bound("2n", 2),
        bound("n·m", m),
    ];
    let titles = [&say!(lang, "n =" | "n ="), &say!(lang, "comparisons" | "比较次数")];
    parts.diagram.push(Block::Figure(Plot::new(cx.width.min(600), (n, top), titles, &lines).scene));
    parts
}
