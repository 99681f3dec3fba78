//! Check my table: which table an answer is, or else where it first goes wrong and why.

use super::Mark;
use super::flaw::Guess;
use crate::drawing::block::{Block, Row};
use crate::drawing::picture::window;
use crate::engine::{Borders, Fault, Find, Table, Trace};
use crate::formats::link::{Link, Step};
use crate::formats::reader::{self, Token, Unreadable};
use crate::words::prose::{Lang, Prose, Tone, count, say};

#[derive(Debug)]
pub struct Verdict {
    pub values: Vec<i32>,
    /// Every table that the answer is.
    pub fits: Vec<Table>,
    /// The first entry that is wrong, missing or surplus under the chosen table.
    pub first_wrong: Option<usize>,
}

impl Verdict {
    pub fn of(typed: &str, trace: &Trace) -> Result<Self, Unreadable> {
        let values = entries(&reader::table(typed, trace.m())?, trace)?;
        Ok(Self {
            fits: fitting(&values, &trace.borders),
            first_wrong: first_wrong(&values, &trace.borders, trace.table),
            values,
        })
    }

    /// The known mistakes that give exactly this answer, each with the table in which it does.
    pub fn causes(&self, trace: &Trace) -> Vec<(Fault, Table)> {
        let cause = |fault: Fault| {
            let fits = fitting(&self.values, &fault.borders(trace.needle()));
            Some((fault, if fits.contains(&trace.table) { trace.table } else { *fits.first()? }))
        };
        Fault::ALL
            .into_iter()
            .filter(|fault| fault.spoils_table() && self.fits.is_empty())
            .filter_map(cause)
            .collect()
    }

    /// `here` is the link to `trace`.
    pub fn mark(&self, trace: &Trace, here: &Link, lang: Lang, width: i32) -> Mark {
        let chosen = trace.table.title().text(lang);
        let others: Vec<_> = self
            .fits
            .iter()
            .filter(|&&table| table != trace.table)
            .map(|table| table.title().text(lang))
            .collect();
        let others = &*others.join(if lang == Lang::En { "” or “" } else { "”或“" });
        let Some(entry) = self.first_wrong else {
            let also = (!others.is_empty()).then(|| {
                Block::Text(say!(
                    lang,
                    "For this pattern it is also “{0}”." | "对这个模式串，它同时也是“{0}”。",
                    others
                ))
            });
            return Mark::new(
                true,
                say!(lang, "Right: that is the table “{0}”." | "正确：这正是“{0}”。", chosen),
            )
            .with(also);
        };
        if let Some(&table) = self.fits.first() {
            let headline = if table.base() > trace.table.base() {
                say!(
                    lang,
                    "Right, but counted from 1: that is “{0}”, not “{1}”."
                        | "没有算错，只是下标从 1 起：这是“{0}”，不是“{1}”。",
                    others,
                    chosen
                )
            } else {
                say!(
                    lang,
                    "Right, but in another convention: that is “{0}”, not “{1}”."
                        | "没有算错，只是约定不同：这是“{0}”，不是“{1}”。",
                    others,
                    chosen
                )
            };
            let switch = Link { table, ..here.clone() };
            return Mark::new(true, headline).with([
                Block::Text(say!(
                    lang,
                    "Your book may use this one. It is met in: {0}." | "你的教材用的可能就是它。见于：{0}。",
                    table.readers().text(lang)
                )),
                Block::link(say!(lang, "Switch to “{0}”" | "改用“{0}”", table.title().text(lang)), &switch),
            ]);
        }
        // One slip in another convention is better explained in that convention.
        let nearest = self.nearest(trace);
        let Some(slip) =
            first_wrong(&self.values, &trace.borders, nearest).filter(|_| nearest != trace.table)
        else {
            return self.diagnose(entry, trace, here, lang, width);
        };
        let other = Trace::record(Default::default(), trace.pattern.clone(), nearest, trace.find);
        let mut mark = self.diagnose(slip, &other, &Link { table: nearest, ..here.clone() }, lang, width);
        let note = say!(
            lang,
            "As “{0}”, this goes wrong at {1}. It is much closer to “{2}”, so it is marked as that."
                | "按“{0}”，从 {1} 起就不对了。它更接近“{2}”，下面按这种表来批改。",
            chosen,
            &trace.table.entry_name(entry),
            nearest.title().text(lang)
        );
        mark.blocks.insert(0, Block::Text(note));
        mark
    }

    /// The chosen table, unless another has less than half as many entries that differ.
    fn nearest(&self, trace: &Trace) -> Table {
        let differing = |table: Table| {
            table
                .values(&trace.borders, Find::All)
                .iter()
                .zip(&self.values)
                .filter(|(right, typed)| right != typed)
                .count()
        };
        let nearest = Table::ALL.into_iter().min_by_key(|&table| differing(table)).unwrap_or(trace.table);
        if 2 * differing(nearest) < differing(trace.table) { nearest } else { trace.table }
    }

    fn diagnose(&self, entry: usize, trace: &Trace, here: &Link, lang: Lang, width: i32) -> Mark {
        let (table, m) = (trace.table, trace.m());
        let typed = self.values.get(entry).filter(|_| entry < table.len(m, Find::All));
        let headline = match typed {
            Some(&value) => say!(
                lang,
                "The first wrong entry is {0}: it should be {1}, not {2}."
                    | "第一处错误是 {0}：应当是 {1}，不是 {2}。",
                &table.entry_name(entry),
                table.value(&trace.borders, entry),
                value
            ),
            None => say!(
                lang,
                "That is {0} {0|entry|entries}, but the pattern has {1} {1|character|characters}."
                    | "读到 {0} 项，可模式串有 {1} 个字符。",
                count(self.values.len()),
                count(m)
            ),
        };
        let mut mark = Mark::new(false, headline).with([self.echo(entry, trace, lang, width)]);
        if let Some(&value) = typed {
            mark.blocks.extend(Guess::at_entry(trace, table, entry, value).explain(true, lang, width));
            if !(m..=m + 1).contains(&self.values.len()) {
                mark.blocks.push(Block::Text(say!(
                    lang,
                    "Also, that is {0} {0|entry|entries} for {1} {1|character|characters}."
                        | "另外，这里有 {0} 项，模式串却有 {1} 个字符。",
                    count(self.values.len()),
                    count(m)
                )));
            }
        }
        for (fault, as_table) in self.causes(trace) {
            mark.blocks.push(Block::Text(say!(
                lang,
                "Likely cause: {0} That mistake gives exactly this answer, as “{1}”."
                    | "可能的原因：{0}按“{1}”来写，这个错误得到的正是你的答案。",
                &fault.name().prose(lang),
                as_table.title().text(lang)
            )));
        }
        if entry < table.len(m, Find::All) {
            let find = if entry < trace.entries() { trace.find } else { Find::All };
            let step = Trace::record(Default::default(), trace.pattern.clone(), table, find).fill_step(entry);
            let link = Link { find, ..here.clone() }.watching(Step::At(step));
            mark.blocks.push(Block::link(
                say!(
                    lang,
                    "Watch the step that fills {0}" | "查看填写 {0} 的那一步",
                    &table.entry_name(entry)
                ),
                &link,
            ));
        }
        mark
    }

    /// The answer as it was read, with `wrong` marked.
    fn echo(&self, wrong: usize, trace: &Trace, lang: Lang, width: i32) -> Block {
        let columns = window(wrong, ((width - 90) / 48).max(3) as usize, self.values.len().max(trace.m()));
        let tone = |entry| if entry == wrong { Tone::Unequal } else { Tone::Code };
        let typed = |entry| {
            Some(
                self.values
                    .get(entry)
                    .map_or(Prose::of(tone(entry), "?"), |&value| Prose::of(tone(entry), value)),
            )
        };
        let yours = Row::across(say!(lang, "yours" | "你的"), &columns, &typed);
        Block::Table(vec![Row::indices(trace, &columns, lang), Row::pattern(trace, &columns, lang), yours])
    }
}

/// Decides whether digits that are run together are separate entries.
fn entries(tokens: &[Token], trace: &Trace) -> Result<Vec<i32>, Unreadable> {
    let m = trace.m();
    let apart: Vec<_> = tokens.iter().flat_map(Token::digits).collect();
    let as_typed = tokens.iter().map(Token::value).collect::<Result<Vec<_>, _>>();
    let fits = |values: &[i32]| !fitting(values, &trace.borders).is_empty();
    let plausible = |len: usize| (m..=m + 1).contains(&len);
    if apart.len() == tokens.len() || as_typed.as_deref().is_ok_and(fits) {
        return as_typed;
    }
    if fits(&apart) {
        return Ok(apart);
    }
    let likely = !plausible(tokens.len()) && (tokens.len() == 1 || plausible(apart.len()));
    if !likely && !tokens.iter().any(Token::is_surely_run_together) {
        as_typed
    } else if (0..=m).any(|prefix| trace.borders.longest(prefix) + 1 >= 10) {
        Err(Unreadable::Ambiguous)
    } else {
        Ok(apart)
    }
}

fn fitting(values: &[i32], borders: &Borders) -> Vec<Table> {
    Table::ALL.into_iter().filter(|&table| first_wrong(values, borders, table).is_none()).collect()
}

/// The entry after the last character may be there or not.
fn first_wrong(values: &[i32], borders: &Borders, table: Table) -> Option<usize> {
    let right = table.values(borders, Find::All);
    (0..values.len().max(borders.pattern_len())).find(|&entry| values.get(entry) != right.get(entry))
}
