//! What Rabin–Karp draws: the window with its hash, the letters that leave and enter it, and the arithmetic.

use super::{Hashes, RabinKarp};
use crate::algorithms::guide::{PLAIN_LAYOUT, Phase};
use crate::algorithms::sight::{Picture, Sight};
use crate::algorithms::turn::{Moment, Turn};
use crate::drawing::picture::{BORDER, FAINT, INDEX, Look, Paint, Scene, Side, text_width};
use crate::drawing::snapshot::{Entry, Snapshot};
use crate::drawing::stage::{Band, Layout};
use crate::words::prose::{Prose, Tone, phrase, say};

const LINE: i32 = 22;
const LARGEST_SIZE: i32 = 18;
/// A longer hash would be unreadable in a cell.
const LARGEST_IN_A_CELL: u32 = 9_999;
const ENTERING: Paint = (Look::Cell, Tone::I);

pub fn layout(phase: Phase) -> (Layout, i32) {
    let layout = match phase {
        Phase::Table => {
            Layout { upper: &[Band::Ruler, Band::Caption, Band::Cells], gap: 0, lower: &[], ..PLAIN_LAYOUT }
        }
        Phase::Search => Layout {
            upper: &[Band::Ruler, Band::Table, Band::Caption, Band::Cells],
            lower: &[Band::Cells],
            ..PLAIN_LAYOUT
        },
    };
    (layout, 2 * LINE)
}

/// Draws up to two lines of arithmetic, each as large as fits. Its spans keep their colours.
fn arithmetic(sight: &Sight<Hashes>, lines: &[Prose]) -> Scene {
    let width = sight.stage.width;
    let mut scene = Scene::new(width, 2 * LINE, &Prose::default());
    for (y, line) in [LINE / 2, LINE * 3 / 2].into_iter().zip(lines) {
        let fits = |&size: &i32| text_width(&line.plain(), size) <= width;
        let size = (1..=LARGEST_SIZE).rfind(fits).unwrap_or(INDEX);
        let mut x = (width - text_width(&line.plain(), size)) / 2;
        for span in &line.0 {
            let span_width = text_width(&span.text, size);
            scene.text((Look::Mono, span.tone), x + span_width / 2, y, size, &span.text);
            x += span_width;
        }
    }
    scene
}

fn toned(tone: Tone, value: u32) -> Prose {
    Prose::of(tone, value as i32)
}

impl RabinKarp {
    /// `sum` and its remainder. They take two lines if one would be too small to read.
    fn equation(&self, sight: &Sight<Hashes>, sum: Prose, remainder: u32) -> Scene {
        let result = say!(
            sight.lang,
            " ≡ {0} (mod {1})" | " ≡ {0} (mod {1})",
            remainder as i32,
            self.hashing.modulus as i32
        );
        let whole = say!(sight.lang, "{0}{1}" | "{0}{1}", &sum, &result);
        let fits = text_width(&whole.plain(), INDEX) <= sight.stage.width;
        if fits { arithmetic(sight, &[whole]) } else { arithmetic(sight, &[sum, result]) }
    }

    pub(super) fn draw_building<'a>(&self, sight: &Sight<'a, Hashes>, number: usize) -> Vec<Picture<'a>> {
        let (lang, needle, base) = (sight.lang, &self.input.needle, self.hashing.base as i32);
        let hash = |len: usize| self.hashing.hash(&needle[..len]);
        let picture = |hashed: usize, equation: Scene| {
            let mut snapshot = sight.pattern_rows(None);
            let (marked, paint) = if number < needle.len() { (number, ENTERING) } else { (0, BORDER) };
            snapshot.upper.paint_from(number + 1, FAINT);
            snapshot.upper.paint(marked..marked + 1, paint);
            let label = say!(lang, "hash {0}" | "哈希值 {0}", hash(hashed) as i32);
            snapshot.upper.bracket(0..hashed, Side::Above, Tone::J, label);
            Picture { snapshot, under: vec![equation] }
        };
        let Some(&symbol) = needle.get(number) else {
            let power = say!(lang, "{0}^{1}" | "{0}^{1}", base, number - 1);
            return vec![picture(number, self.equation(sight, power, self.weight))];
        };
        let value = toned(Tone::I, self.hashing.value(symbol));
        let sum = say!(lang, "{0}·{1} + {2}" | "{0}·{1} + {2}", hash(number) as i32, base, &value);
        vec![
            picture(number, arithmetic(sight, &[])),
            picture(number + 1, self.equation(sight, sum, hash(number + 1))),
        ]
    }

    /// The rows, with each window's hash over its first letter. A hash that led to a match is green, and one that
    /// led to a spurious hit is red. `now` adds the turn under way.
    fn rows<'a>(
        &self,
        sight: &Sight<'a, Hashes>,
        start: usize,
        now: Option<(&Turn<Hashes>, Moment)>,
    ) -> Snapshot<'a> {
        let entry = |position| {
            let finished = sight.past.iter().map(|turn| (turn, Moment::Closing));
            let Some((turn, moment)) = finished.chain(now).find(|(turn, _)| turn.start == position) else {
                return Entry::Blank;
            };
            let (hash, attempt) = (turn.memory.current as i32, turn.attempt);
            match attempt.comparisons() {
                0 => Entry::Value(hash),
                _ if !attempt.is_decided(moment) => Entry::Lit(hash, Tone::J),
                _ => Entry::Lit(hash, if attempt.is_match { Tone::Equal } else { Tone::Unequal }),
            }
        };
        let mut snapshot = sight.rows(start);
        snapshot.pattern().ruler = None;
        if self.hashing.modulus <= LARGEST_IN_A_CELL {
            let windows = (self.input.n() + 1).saturating_sub(self.input.m());
            snapshot.upper.tables.push(sight.table(
                phrase!("hash" | "哈希值").text(sight.lang),
                (0, windows),
                entry,
            ));
        }
        snapshot
    }

    fn target_line(&self, sight: &Sight<Hashes>) -> Prose {
        Prose::of(
            Tone::J,
            &*say!(sight.lang, "the pattern’s hash is {0}" | "模式串的哈希值是 {0}", self.target as i32)
                .plain(),
        )
    }

    pub(super) fn draw_still<'a>(
        &self,
        sight: &Sight<'a, Hashes>,
        start: usize,
        phase: Phase,
    ) -> Picture<'a> {
        let lines = Vec::from_iter((phase == Phase::Search).then(|| self.target_line(sight)));
        Picture { snapshot: self.rows(sight, start, None), under: vec![arithmetic(sight, &lines)] }
    }

    /// The opening has two pictures. Without its `reason`, it shows the window before it rolls.
    pub(super) fn draw_searching<'a>(
        &self,
        sight: &Sight<'a, Hashes>,
        turn: &Turn<Hashes>,
        moment: Moment,
        reason: bool,
    ) -> Picture<'a> {
        let (lang, m, Hashes { previous, current }) = (sight.lang, self.input.m(), turn.memory);
        let out = turn.start.checked_sub(1).filter(|_| moment == Moment::Opening);
        let has_rolled = out.is_none() || reason;
        let start = if has_rolled { turn.start } else { turn.start - 1 };
        let mut snapshot = self.rows(sight, start, has_rolled.then_some((turn, moment)));
        sight.mark_progress(&mut snapshot, turn, moment);
        let hash = if has_rolled { current } else { previous } as i32;
        let (tone, label) = if has_rolled && turn.attempt.fails && turn.attempt.is_decided(moment) {
            (Tone::Unequal, say!(lang, "hash {0}: spurious hit" | "哈希值 {0}：伪命中", hash))
        } else {
            let sign = if hash == self.target as i32 { "=" } else { "≠" };
            (Tone::J, say!(lang, "hash {0} {1} {2}" | "哈希值 {0} {1} {2}", hash, sign, self.target as i32))
        };
        snapshot.upper.bracket(start..start + m, Side::Above, tone, label);
        let mut under = arithmetic(sight, &[self.target_line(sight)]);
        if let Some(out) = out {
            for (at, paint, word) in
                [(out, BORDER, phrase!("out" | "出")), (out + m, ENTERING, phrase!("in" | "入"))]
            {
                snapshot.upper.paint(at..at + 1, paint);
                snapshot.upper.bracket(at..at + 1, Side::Below, paint.1, word.prose(lang));
            }
            let value = |tone, at| toned(tone, self.hashing.value(self.input.letter(at)));
            let sum = say!(
                lang,
                "({0} − {1}·{2})·{3} + {4}" | "({0} − {1}·{2})·{3} + {4}",
                previous as i32,
                &value(Tone::Border, out),
                self.weight as i32,
                self.hashing.base as i32,
                &value(Tone::I, out + m)
            );
            if has_rolled {
                under = self.equation(sight, sum, current);
            }
        }
        Picture { snapshot, under: vec![under] }
    }
}
