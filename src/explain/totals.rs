//! What each algorithm costs on this input.

use super::{Context, Parts};
use crate::drawing::block::{Block, Row};

use crate::formats::options::Card;

use crate::watch::examples::{ENGLISH, WORST_CASE};
use crate::words::prose::{Arg, Prose, Tone, say};

pub(super) fn card(cx: &Context) -> Parts {
    let Context { run, lang, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "Each test of a text character against a pattern character counts once. Brute force stops when the pattern no longer fits; some books stop KMP there too, and count fewer."
            | "主串字符与模式串字符每比一次记一次，失配也算。剩下的主串放不下模式串时，暴力匹配就停止；有的教材让 KMP 也在那里停止，次数会少一些。"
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
            "Counting the table’s {0} too, KMP saves {1}%." | "算上预处理的 {0} 次，KMP 节省 {1}%。",
            Arg::Count(table),
            Arg::Count(saved * 100 / brute)
        ),
        _ => say!(
            lang,
            "Counting the table’s {0} too, KMP gains nothing here. It pays on longer texts with many partial matches."
                | "算上预处理的 {0} 次，KMP 在这里没有优势。主串更长、部分匹配更多时，它才划算。",
            Arg::Count(table)
        ),
    };
    parts.finding(searches.then(lang, verdict));
    parts.words.push(cx.offer(if search + table < brute { &ENGLISH } else { &WORST_CASE }, Card::Totals));

    let row = |name: Prose, amounts: [u64; 3]| {
        let amounts = amounts.map(|amount| Prose::of(Tone::Code, Arg::Count(amount)));
        Row::new(std::iter::once(name).chain(amounts).collect())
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
    for notation in [run.notation.plain, run.notation.refined] {
        let trace = run.with_refinement(notation.is_refined());
        let amounts =
            [trace.comparisons(), trace.comparisons_while_fitting(), trace.last_frame().table_comparisons];
        let chosen = notation == run.notation;
        let row =
            row(say!(lang, "KMP, `{0}`" | "KMP，`{0}`", notation.array), amounts.map(|amount| amount as u64));
        rows.push(Row {
            lit: chosen.then_some(Tone::Plain),
            total: chosen.then_some(("kmp", search)),
            ..row
        });
    }
    parts.diagram.push(Block::Table(rows));
    parts
}
