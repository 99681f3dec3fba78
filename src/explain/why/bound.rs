//! The cards that show why the search makes at most 2n comparisons, and building the table at most 2m.

use crate::drawing::block::{Block, Dial, Row};
use crate::drawing::motion::Pace;
use crate::drawing::picture::{EQUAL, LABEL, Look, PLAIN, Scene, window};
use crate::drawing::plot::{Plot, Series};
use crate::drawing::snapshot::{self, FROM_THE_TOP, Slide, Snapshot};
use crate::drawing::stage::{Band, Layout, Naming, Needs, Space, Stage, name_width};
use crate::engine::{Event, Find, Pass, Tally};
use crate::explain::{Context, Parts};
use crate::formats::options::Card;
use crate::watch::Run;
use crate::watch::examples::{BORDER_CHAIN, JUMP_CHAIN};
use crate::words::prose::{Phrase, Prose, Tone, count, phrase, say};

/// The largest number of segments in a plotted line.
const POINTS: usize = 100;
const WIDEST: i32 = 560;
/// On a slide or in an embed, the rows are only as wide as the table under them.
const SLIDE_ROWS: i32 = 340;
/// In an embed, the plot has to fit beside those rows.
const EMBEDDED_PLOT: i32 = 300;
const LAYOUT: Layout = Layout {
    upper: &[Band::Pointer, Band::Cells],
    gap: 22,
    lower: &[Band::Cells],
    naming: Naming::Legend,
    hooked: false,
};
const SPACE: Space = Space { width: 0, height: i32::MAX, smallest: 24, named: 30, usual: 32, largest: 36 };

pub(in crate::explain) fn search(cx: &Context) -> Parts {
    let Context { run, lang, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "Follow two numbers: `i`, and `i`\u{a0}−\u{a0}`j`, which rises as the pattern slides. Every comparison raises at least one of them. Neither ever falls, and neither can rise by more than n, the text’s length. So there are at most 2n comparisons."
            | "考察两个量：`i`，以及随模式串右移而增大的 `i`\u{a0}−\u{a0}`j`。每比较一次，至少有一个增大；两者都不会减小，增量也都不超过主串长度 n。所以比较次数至多是 2n。"
    ));
    if run.comparisons() == 0 {
        return cx.no_search(parts, &JUMP_CHAIN, Card::Bound);
    }
    let finding = say!(
        lang,
        "Here n = {0}, so the bound is {1}. The search makes {2}."
            | "这里 n = {0}，上界是 {1}，实际比较 {2} 次。",
        count(run.n()),
        count(2 * run.n()),
        count(run.comparisons())
    );

    let diagram = BoundDiagram {
        pass: Pass::Search,
        length: run.n(),
        total: run.comparisons(),
        done: cx.frame.comparisons,
        tally: &|made| run.search_tally(made),
    };
    parts.finding(finding.then(lang, diagram.offsets(cx)));
    diagram.draw(cx, &mut parts);
    parts
}

pub(in crate::explain) fn builder(cx: &Context) -> Parts {
    let Context { run, lang, frame, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "Building the table uses the same three branches, with the pattern as its own text and `i` as the upper pointer. So it makes at most 2m comparisons, where m is the pattern’s length. The second pass for `nextval` adds m\u{a0}−\u{a0}1."
            | "求数组与匹配的过程相同，只是把模式串自身当作主串，`i` 是上方的指针。所以至多比较 2m 次，m 是模式串长度。第二遍求 `nextval` 另需比较 m\u{a0}−\u{a0}1 次。"
    ));
    let tallies = run.builder_tallies();
    let total = tallies.len() - 1;
    if total == 0 {
        let why = say!(lang, "This table needs no comparison." | "这个数组无需比较即可写出。");
        return cx.nothing_to_show(parts, why, &BORDER_CHAIN, Card::BuilderBound);
    }
    let finding = say!(
        lang,
        "Here m = {0}, so the bound is {1}. Building the table makes {2}."
            | "这里 m = {0}，上界是 {1}，实际比较 {2} 次。",
        count(run.m()),
        count(2 * run.m()),
        count(total)
    );
    let diagram = BoundDiagram {
        pass: Pass::Borders,
        length: run.m(),
        total,
        done: frame.table_comparisons.min(total),
        tally: &|made| tallies[made],
    };
    // The note is left out for `nextval`, whose second pass does read the last letter.
    let unread = (tallies[total].i < run.m() && !run.notation.is_refined())
        .then(|| say!(lang, "No entry here needs the last letter." | "这个数组用不到末字符。"));
    parts.finding(finding.then(lang, unread.unwrap_or_default()).then(lang, diagram.offsets(cx)));
    diagram.draw(cx, &mut parts);
    parts
}

/// True on a slide or in an embed. These cannot grow taller, so the rows and the table go beside the plot.
fn has_fixed_height(cx: &Context) -> bool {
    cx.options.present || cx.options.embed
}

/// The diagram that both cards use. It shows how `i` and `i − j` rise during one pass.
struct BoundDiagram<'a> {
    pass: Pass,
    length: usize,
    /// The number of comparisons in the whole pass.
    total: usize,
    /// The number of comparisons made so far.
    done: usize,
    tally: &'a dyn Fn(usize) -> Tally,
}

/// One of the things that the algorithm can do after a comparison.
struct Branch {
    name: &'static Phrase,
    tone: Tone,
    raises_i: bool,
    raises_alignment: bool,
    count: fn(&Tally) -> usize,
}

const BRANCHES: [Branch; 3] = [
    Branch {
        name: phrase!("equal: both move on" | "相等：一起后移"),
        tone: Tone::Equal,
        raises_i: true,
        raises_alignment: false,
        count: |tally| tally.advances,
    },
    Branch {
        name: phrase!("unequal: `i` moves on" | "不等：`i` 后移"),
        tone: Tone::Unequal,
        raises_i: true,
        raises_alignment: true,
        count: |tally| tally.shifts,
    },
    Branch {
        name: phrase!("unequal: `j` jumps" | "不等：`j` 回退"),
        tone: Tone::Border,
        raises_i: false,
        raises_alignment: true,
        count: |tally| tally.jumps,
    },
];

/// The branch after a full match. Only a search for all matches takes it.
const RESTART: Branch = Branch {
    name: phrase!("a match, then a slide" | "匹配成功，再右移"),
    tone: Tone::Equal,
    raises_i: true,
    raises_alignment: true,
    count: |tally| tally.restarts,
};

impl BoundDiagram<'_> {
    /// How far the book's upper pointer is past the character that it compares.
    fn lead(&self, run: &Run) -> usize {
        usize::from(self.pass == Pass::Borders && run.notation.pointers.builder_leads)
    }

    /// How much larger the book's `i − j` is than the distance that the pattern has moved.
    fn excess(&self, run: &Run) -> usize {
        self.lead(run) + usize::from(run.notation.pointer_lags())
    }

    /// In some notations, the labels on the rows differ from the plotted `i` and `i − j` by a constant.
    /// Returns a sentence that explains the difference, or nothing if there is none.
    fn offsets(&self, cx: &Context) -> Prose {
        match (self.lead(cx.run), self.excess(cx.run)) {
            (_, 0) => Prose::default(),
            (0, excess) => say!(
                cx.lang,
                "In this book’s loop the distance moved is `i`\u{a0}−\u{a0}`j`\u{a0}−\u{a0}{0}."
                    | "在这种写法中，右移的距离是 `i`\u{a0}−\u{a0}`j`\u{a0}−\u{a0}{0}。",
                excess
            ),
            (lead, _) => say!(
                cx.lang,
                "This book’s loop compares the letter at `i`\u{a0}−\u{a0}{0}."
                    | "这种写法比较的是 `i`\u{a0}−\u{a0}{0} 处的字符。",
                lead
            ),
        }
    }

    /// Adds the dial, the plot, the rows and the table of branches. If the current step is in this pass, the
    /// branch that was just taken is highlighted.
    fn draw(&self, cx: &Context, parts: &mut Parts) {
        let under_way = cx.frame.pass == self.pass && cx.frame.event != Event::Done;
        let dial = if self.pass == Pass::Search { Dial::Comparisons } else { Dial::TableComparisons };
        let label = say!(cx.lang, "after {0} {0|comparison|comparisons}" | "比较 {0} 次后", count(self.done));
        parts.diagram.extend([
            Block::Dial { dial, label, value: self.done, most: self.total },
            Block::Figure(self.plot(cx)),
            Block::Group("evidence", vec![Block::Figure(self.rows(cx))]),
        ]);
        // On a laptop there is no space under the plot, so the table goes under the words in the other
        // column.
        let column =
            if has_fixed_height(cx) || cx.is_narrow() { &mut parts.diagram } else { &mut parts.words };
        column.push(Block::Table(self.branches(cx, under_way)));
    }

    /// Draws the two rows of characters, labelled with the pointer `i` and the distance that the pattern has
    /// moved.
    fn rows(&self, cx: &Context) -> Scene {
        let Context { run, lang, .. } = *cx;
        let Tally { i, alignment, .. } = (self.tally)(self.done);
        let [upper_name, lower_name] = run.notation.pointers.names(self.pass.under());
        let names = match self.pass {
            Pass::Search => [say!(lang, "text" | "主串"), say!(lang, "pattern" | "模式串")],
            _ => [say!(lang, "pattern" | "模式串"), say!(lang, "copy" | "副本")],
        };
        let [mut upper, mut lower] =
            [(&names[0], run.upper(self.pass.under()), 0), (&names[1], &run.pattern, alignment)]
                .map(|(name, text, start)| snapshot::Row::new(name.clone(), text, start));
        upper.paint_from(0, PLAIN);
        let less = |amount| if amount == 0 { String::new() } else { format!(" − {amount}") };
        upper.point(i, format!("{upper_name}{} = {}", less(self.lead(run)), run.shown(i)));
        lower.paint_from(0, PLAIN);
        let label = format!("{upper_name} − {lower_name}{} = {alignment}", less(self.excess(run)));
        lower.slide = Some(Slide { distance: alignment, labels: vec![Prose::of(Tone::Plain, &*label)] });
        let mut snapshot = Snapshot { legend: FROM_THE_TOP.text(lang), ..Snapshot::new(upper, vec![lower]) };
        snapshot.paint_pairs(0..i - alignment, EQUAL);

        let columns = self.length.max(run.m());
        let needs = Needs { columns, wanted: columns, names: name_width("pattern", LABEL) };
        let width = if has_fixed_height(cx) { cx.width.min(SLIDE_ROWS) } else { cx.width };
        let stage = Stage::fit(LAYOUT, needs, Space { width, ..SPACE });
        let stage = stage.at_column(window(i, stage.grid.columns, columns).start);
        let description =
            say!(lang, "The pointer and the pattern’s place at this step" | "这一步的指针和模式串位置");
        Scene::played(self.done as u64, vec![(stage.draw(&snapshot, &description), Pace::Move)])
    }

    fn plot(&self, cx: &Context) -> Scene {
        let Context { run, lang, .. } = *cx;
        let (lead, excess) = (self.lead(run), self.excess(run));
        let i = |made: usize| (made as u64, run.shown((self.tally)(made).i + lead).number() as u64);
        let alignment = |made: usize| (made as u64, ((self.tally)(made).alignment + excess) as u64);
        let [upper, lower] = run.notation.pointers.names(self.pass.under());
        let points = self.total.min(POINTS);
        let samples = (0..=points).map(|point| (point as u64 * self.total as u64 / points as u64) as usize);
        let lines = [
            Series {
                paint: (Look::Line, Tone::I),
                label: Prose::of(Tone::Plain, upper),
                points: samples.clone().map(i).collect(),
            },
            Series {
                paint: (Look::Dashed, Tone::Plain),
                label: Prose::of(Tone::Plain, &*format!("{upper} − {lower}")),
                points: samples.map(alignment).collect(),
            },
        ];
        let most = (self.total as u64, (self.length + (run.notation.first_index + lead).max(excess)) as u64);
        let titles = [&say!(lang, "comparisons, 0 to" | "比较次数，0 到"), &say!(lang, "position" | "位置")];

        let widest = if cx.options.embed && !cx.options.present { EMBEDDED_PLOT } else { WIDEST };
        let mut plot = Plot::new(cx.shared_width().min(widest), most, titles, &lines);
        plot.mark(i(self.done), Tone::I);
        plot.mark(alignment(self.done), Tone::Plain);
        plot.scene
    }

    fn branches(&self, cx: &Context, under_way: bool) -> Vec<Row> {
        let lang = cx.lang;
        let now = (self.tally)(self.done);
        let before = (self.tally)(self.done.saturating_sub(1));
        let change =
            |rises| if rises { say!(lang, "rises" | "增大") } else { say!(lang, "stays" | "不变") };
        let mut rows = vec![Row::new(vec![
            say!(lang, "branch" | "分支"),
            phrase!("`i`").prose(lang),
            phrase!("`i`\u{a0}−\u{a0}`j`").prose(lang),
            say!(lang, "so far" | "执行次数"),
        ])];
        let goes_on = self.pass == Pass::Search && cx.run.find == Find::All;
        for branch in BRANCHES.into_iter().chain(goes_on.then_some(RESTART)) {
            let taken = (branch.count)(&now);
            let is_latest = under_way && taken > (branch.count)(&before);
            let cells = vec![
                branch.name.prose(lang),
                change(branch.raises_i),
                change(branch.raises_alignment),
                Prose::of(Tone::Code, count(taken)),
            ];
            rows.push(Row { lit: is_latest.then_some(branch.tone), ..Row::new(cells) });
        }
        rows
    }
}
