//! The card that says why KMP or its rival wins on this input, and which algorithm wins on which kind of text.

use std::cmp::Ordering;

use super::others;
use crate::algorithms::{Algorithm, Totals};
use crate::drawing::block::{Block, Row};
use crate::explain::{Context, Parts};
use crate::formats::link::Link;
use crate::formats::options::{Card, Options};
use crate::watch::Run;
use crate::watch::examples::{DNA, Example, ONE_LETTER, PROSE};
use crate::words::prose::{Arg, Prose, Tone, count, say};

const KINDS_OF_TEXT: [Example; 3] = [PROSE, DNA, ONE_LETTER];

pub(in crate::explain) fn card(cx: &Context) -> Parts {
    let Context { run, lang, options, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "On ordinary prose, Boyer–Moore and its relatives usually beat KMP, because they skip letters. KMP’s strengths are that it has no bad case, and never moves back in the text."
            | "在一般的文章里，Boyer–Moore 一类算法能跳过字符，通常比 KMP 快。KMP 的长处是没有坏情况，而且从不在主串中回退。"
    ));
    let description = options.against.description().expect("KMP does not race itself");
    if run.comparisons() > 0 {
        let (comparisons, totals) = match cx.rival {
            Some(rival) => (rival.totals().comparisons as u64, rival.totals()),
            None => (run.brute_force().comparisons(), Totals::default()),
        };
        let why = match comparisons.cmp(&(run.comparisons() as u64)) {
            Ordering::Less => (description.why_ahead)(&totals, lang),
            Ordering::Equal => Prose::default(),
            Ordering::Greater => say!(
                lang,
                "It compares letters again that it has already seen. KMP remembers what has matched, and never needs more than 2n = {0}."
                    | "它重复比较了已经看过的字符。KMP 记得哪些已经匹配，至多比较 2n = {0} 次。",
                count(2 * run.n())
            ),
        };
        parts.finding(score(cx, comparisons, totals.is_cut).then(lang, why));
    }
    let link = |example: &Example, label| {
        Link::blank(run.notation, Options { card: Some(Card::Winner), ..options })
            .with_example(example)
            .labelled(label)
    };
    let examples = (description.examples)(options.settings);
    parts.words.extend([examples.best, examples.worst].map(|it| link(&it, it.title.prose(lang))));
    parts.diagram.push(Block::Table(rows(cx)));
    parts.diagram.push(Block::Note(say!(
        lang,
        "The fewest comparisons are in bold. Rabin–Karp is left out of that, because most of its work is arithmetic."
            | "比较次数最少的加粗显示。Rabin–Karp 的工作主要是算术运算，不参加评比。"
    )));
    parts.diagram.push(Block::Group("row", KINDS_OF_TEXT.map(|it| link(&it, it.title.prose(lang))).into()));
    parts
}

fn score(cx: &Context, comparisons: u64, is_cut: bool) -> Prose {
    let (name, made, kmp) = (&cx.rival_name(), Arg::Count(comparisons), count(cx.run.comparisons()));
    if is_cut {
        say!(
            cx.lang,
            "{0} is cut after {1} comparisons, and KMP finishes with {2}."
                | "{0} 比较 {1} 次后被截止，KMP 只用 {2} 次就结束了。",
            name,
            made,
            kmp
        )
    } else {
        say!(
            cx.lang,
            "{0} makes {1} {1|comparison|comparisons} here, and KMP {2}."
                | "本例中 {0} 比较 {1} 次，KMP {2} 次。",
            name,
            made,
            kmp
        )
    }
}

/// Each algorithm's comparisons on each kind of text.
fn rows(cx: &Context) -> Vec<Row> {
    let column = |example: Example| {
        let run = Run::of(example.text, example.pattern, cx.run.notation, example.find);
        let mut counts = vec![
            (Algorithm::Kmp, run.comparisons()),
            (Algorithm::BruteForce, run.brute_force().comparisons() as usize),
        ];
        counts.extend(
            others(&run, cx.options.settings)
                .into_iter()
                .map(|(algorithm, it)| (algorithm, it.totals().comparisons)),
        );
        counts
    };
    let columns = KINDS_OF_TEXT.map(column);
    let heads = KINDS_OF_TEXT.map(|example| example.title.prose(cx.lang));
    let row = |place: usize| {
        let algorithm = columns[0][place].0;
        let cell = |column: &Vec<(Algorithm, usize)>| {
            let contestants = column.iter().filter(|(other, _)| *other != Algorithm::RabinKarp);
            let wins = algorithm != Algorithm::RabinKarp
                && contestants.map(|&(_, made)| made).min() == Some(column[place].1);
            Prose::of(if wins { Tone::Strong } else { Tone::Plain }, column[place].1)
        };
        Row::new([algorithm.title().prose(cx.lang)].into_iter().chain(columns.iter().map(cell)).collect())
    };
    let head = Row::new([say!(cx.lang, "algorithm" | "算法")].into_iter().chain(heads).collect());
    [head].into_iter().chain((0..columns[0].len()).map(row)).collect()
}
