//! The card that totals each algorithm's comparisons on the current input.

use crate::drawing::block::{Block, Row};
use crate::explain::{Context, Parts};

use crate::engine::Frame;
use crate::formats::options::Card;

use crate::watch::Run;
use crate::watch::examples::{ENGLISH, WORST_CASE};
use crate::words::keyed::Keyed;
use crate::words::prose::{Arg, Lang, Prose, Tone, count, phrase, say, whole};

pub(in crate::explain) fn card(cx: &Context) -> Parts {
    let Context { run, lang, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "Each test of a text character against a pattern character counts once. Books differ on where to stop: when the pattern no longer fits, or at the text’s end. Both counts are given. The rest of this page uses each algorithm’s first row."
            | "主串字符与模式串字符每比较一次计一次，失配也计入。各教材的终止条件不同：剩余长度不足即停，或扫描到主串末尾（如严蔚敏教材）。这里两种都列出，本页其他地方均按各算法的第一行计数。"
    ));
    let brute = run.brute_force().comparisons();
    let search = run.comparisons() as u64;
    let table = run.last_frame().table_comparisons as u64;
    let searches = say!(
        lang,
        "KMP’s search makes {0} and brute force {1}." | "匹配阶段 KMP 比较 {0} 次，暴力匹配 {1} 次。",
        Arg::Count(search),
        Arg::Count(brute)
    );
    let verdict = match brute.checked_sub(search + table) {
        _ if search == 0 => say!(
            lang,
            "There is nothing to search: the text is shorter than the pattern."
                | "主串比模式串短，无需匹配。"
        ),
        Some(saved @ 1..) => say!(
            lang,
            "Including {0} to build the table, KMP saves {1}%."
                | "计入预处理的 {0} 次比较，KMP 的比较次数少 {1}%。",
            Arg::Count(table),
            Arg::Count(saved * 100 / brute)
        ),
        _ => say!(
            lang,
            "Including {0} to build the table, KMP saves nothing here."
                | "计入预处理的 {0} 次比较，KMP 在本例中并不占优。",
            Arg::Count(table)
        )
        .then(lang, example_where_kmp_wins(cx)),
    };
    parts.finding(searches.then(lang, verdict));
    parts.words.push(cx.offer(if search + table < brute { &ENGLISH } else { &WORST_CASE }, Card::Totals));

    parts.diagram.push(Block::Group("pair", vec![Block::Table(rows(cx)), Block::Table(other_rows(cx))]));
    parts
}

fn example_where_kmp_wins(cx: &Context) -> Prose {
    let run = Run::of(WORST_CASE.text, WORST_CASE.pattern, cx.run.notation, WORST_CASE.find);
    say!(
        cx.lang,
        "KMP wins with many partial matches: {0} in {1} takes {2} with the table, and {3} by brute force."
            | "部分匹配多时才见效：在 {1} 中查找 {0}，连同预处理共 {2} 次，暴力匹配要 {3} 次。",
        whole(&run.pattern),
        whole(&run.text),
        count(run.comparisons() + run.last_frame().table_comparisons),
        Arg::Count(run.brute_force().comparisons())
    )
}

fn row(name: Prose, comparisons: u64, alignments: usize, table: usize) -> Row {
    let amounts = [Arg::Count(comparisons), count(alignments), count(table)];
    Row::new(std::iter::once(name).chain(amounts.map(|amount| Prose::of(Tone::Code, amount))).collect())
}

fn heads(lang: Lang) -> Row {
    Row::new(vec![
        say!(lang, "algorithm" | "算法"),
        say!(lang, "search" | "匹配比较"),
        say!(lang, "alignments" | "趟数"),
        say!(lang, "table" | "预处理"),
    ])
}

/// The rows of brute force and KMP, each counted in both ways.
fn rows(cx: &Context) -> Vec<Row> {
    let Context { run, lang, .. } = *cx;
    let brute = run.brute_force();
    let (comparisons, alignments) = brute.cost_to_the_end();
    let mut rows = vec![
        heads(lang),
        Row {
            total: Some(("brute-force", brute.comparisons())),
            ..row(say!(lang, "Brute force" | "暴力匹配"), brute.comparisons(), brute.alignments(), 0)
        },
        row(
            Prose::of(Tone::Muted, phrase!("to the text’s end" | "扫描到主串末尾").text(lang)),
            comparisons,
            alignments,
            0,
        ),
    ];
    for notation in [run.notation.plain, run.notation.refined] {
        let trace = run.with_refinement(notation.is_refined());
        let Frame { comparisons, alignments, table_comparisons, .. } = trace.last_frame();
        let chosen = notation == run.notation;
        let name = say!(lang, "KMP, `{0}`" | "KMP，`{0}`", notation.array);
        rows.push(Row {
            lit: chosen.then_some(Tone::Plain),
            total: chosen.then_some(("kmp", comparisons as u64)),
            ..row(name, comparisons as u64, alignments, table_comparisons)
        });
        let name = Prose::of(Tone::Muted, phrase!("while the pattern fits" | "剩余长度不足即停").text(lang));
        rows.push(row(
            name,
            trace.comparisons_while_fitting() as u64,
            trace.alignments_while_fitting(),
            table_comparisons,
        ));
    }
    rows
}

/// The rows of the other algorithms, which all stop when the pattern no longer fits.
fn other_rows(cx: &Context) -> Vec<Row> {
    let Context { run, lang, .. } = *cx;
    let mut rows = vec![heads(lang)];
    for (algorithm, record) in cx.counted.others(run, cx.options.settings) {
        let totals = record.totals();
        let title = algorithm.title().text(lang);
        let name = if totals.is_cut {
            say!(lang, "{0}, cut short" | "{0}（未运行完）", title)
        } else {
            Prose::of(Tone::Plain, title)
        };
        rows.push(Row {
            total: Some((algorithm.key(), totals.comparisons as u64)),
            ..row(name, totals.comparisons as u64, totals.alignments, totals.table_comparisons)
        });
    }
    rows
}
