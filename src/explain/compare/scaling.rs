//! The card that plots each algorithm's number of comparisons as the text grows.

use std::sync::Arc;

use super::{Counted, others};
use crate::algorithms::{Algorithm, MOST_COMPARISONS, Settings};
use crate::drawing::block::Block;
use crate::drawing::picture::Look;
use crate::drawing::plot::{Plot, Series};
use crate::engine::{Find, Trace};
use crate::explain::{Context, Parts};
use crate::formats::limits;
use crate::formats::options::Card;
use crate::watch::Run;
use crate::watch::examples::{ENGLISH, WORST_CASE};
use crate::words::prose::{Arg, Prose, Tone, count, say};

/// How many text lengths are measured, not counting length 0.
const SIZES: usize = 8;
const WIDEST: i32 = 600;

/// The comparisons needed to find all matches in a text of `length` characters.
pub struct Costs {
    pub length: usize,
    pub brute: u64,
    pub kmp: u64,
    /// The other algorithms, except any whose run was cut before this length.
    pub others: Vec<(Algorithm, u64)>,
}

/// The costs at evenly spaced lengths from 0 upwards. The text is repeated `SIZES` times if that stays within
/// the limit on its length. Otherwise, its prefixes are measured.
pub fn growth(run: &Run, settings: Settings, counted: &Counted) -> Vec<Costs> {
    let longest = if run.n() * SIZES <= limits::TEXT { run.n() * SIZES } else { run.n() };
    let longer;
    // A run that went through the whole of the same text already has the counts.
    let (trace, records): (&Trace, _) = if longest == run.n()
        && (run.find == Find::All || run.match_position(0).is_none())
    {
        (run, counted.others(run, settings).clone())
    } else {
        longer = Trace::record(Arc::new(run.text.cycled(longest)), run.pattern.clone(), run.table, Find::All);
        (&longer, others(&longer, settings))
    };
    let costs = |length: usize| Costs {
        length,
        others: records
            .iter()
            .filter_map(|(algorithm, it)| {
                Some((*algorithm, it.comparisons_before((length + 1).saturating_sub(trace.m()))? as u64))
            })
            .collect(),
        brute: trace.brute_force().comparisons_before((length + 1).saturating_sub(trace.m())),
        kmp: trace.comparisons_on_prefix(length) as u64,
    };
    (0..=SIZES).map(|part| costs(longest * part / SIZES)).collect()
}

pub(in crate::explain) fn card(cx: &Context) -> Parts {
    let Context { run, lang, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "Brute force can make up to n·m comparisons and KMP up to 2n, but those are worst cases. In ordinary English most alignments fail at once, and both stay close to n."
            | "暴力匹配至多比较 n·m 次，KMP 至多 2n 次，但这都是最坏情况。在一般的英文文本中，多数趟在首字符处就失配，两者的比较次数都接近 n。"
    ));
    if run.comparisons() == 0 {
        return cx.no_search(parts, &WORST_CASE, Card::Scaling);
    }
    let counts = cx.counted.growth.get_or_init(|| growth(run, cx.options.settings, cx.counted));
    let Costs { length: longest, brute, kmp, .. } = counts[SIZES];
    let source = if longest > run.n() {
        say!(
            lang,
            "These are real counts for all matches in your text, repeated 1 to {0} times."
                | "图中是将当前主串重复 1 至 {0} 遍后，查找全部匹配的实际比较次数。",
            SIZES
        )
    } else {
        say!(
            lang,
            "These are real counts for all matches in longer and longer prefixes of your text."
                | "图中是在当前主串由短到长的各个前缀中，查找全部匹配的实际比较次数。"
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
    let is_far_apart = 2 * brute > 3 * kmp;
    parts.words.push(cx.offer(if is_far_apart { &ENGLISH } else { &WORST_CASE }, Card::Scaling));

    let n = longest as u64;
    let m = run.m() as u64;
    let most = counts.iter().flat_map(|it| &it.others).map(|&(_, made)| made).fold(brute, u64::max);
    let top = (n * m).min(2 * most).max(2 * n);
    // A straight line with the given slope, cut off at the edge of the plot.
    let bound = |label, slope: u64| Series {
        paint: (Look::Dotted, Tone::Muted),
        label: Prose::of(Tone::Plain, label),
        points: vec![(0, 0), (n.min(top / slope), top.min(n * slope))],
    };
    let measured = |look, label, pick: fn(&Costs) -> u64| Series {
        paint: (look, Tone::Plain),
        label,
        points: counts.iter().map(|counts| (counts.length as u64, pick(counts))).collect(),
    };
    let mut lines = vec![
        measured(Look::Line, say!(lang, "KMP" | "KMP"), |counts| counts.kmp),
        measured(Look::Dashed, say!(lang, "brute force" | "暴力匹配"), |counts| counts.brute),
        bound("2n", 2),
        bound("n·m", m),
    ];
    for &(algorithm, _) in &counts[0].others {
        let point =
            |costs: &Costs| Some((costs.length as u64, costs.others.iter().find(|it| it.0 == algorithm)?.1));
        let points: Vec<_> = counts.iter().map_while(point).collect();
        let label = algorithm.title().prose(lang);
        if points.len() < counts.len() {
            parts.words.push(Block::Note(say!(
                lang,
                "{0} is not drawn, because its run is cut after {1} comparisons."
                    | "{0} 比较 {1} 次后被截止，所以没有画出。",
                &label,
                count(MOST_COMPARISONS)
            )));
        } else {
            let is_rival = algorithm == cx.options.against;
            lines.push(Series {
                paint: if is_rival { (Look::Dashed, Tone::I) } else { (Look::Thin, Tone::Muted) },
                label,
                points,
            });
        }
    }
    let titles = [&say!(lang, "n =" | "n ="), &say!(lang, "comparisons" | "比较次数")];
    parts.diagram.push(Block::Figure(Plot::new(cx.width.min(WIDEST), (n, top), titles, &lines).scene));
    parts
}
