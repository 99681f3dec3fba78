//! Check my table: works out which notation an answer is correct in, or which it is closest to. `wording.rs`
//! turns the result into feedback.

mod builder_mistakes;
mod wording;

pub use self::builder_mistakes::BuilderMistake;
pub use self::wording::unreadable;
use crate::engine::{Borders, Find};
use crate::practice::reader::{self, Candidate, Origin, Token, Unreadable};
use crate::watch::Run;
use crate::watch::notation::{NEXTVAL, NOTATIONS, Notation};

#[derive(Debug)]
pub struct CheckedTable {
    pub values: Vec<i32>,
    /// Every notation in which the answer is correct.
    pub fits: Vec<&'static Notation>,
    /// The first entry that is wrong, missing or extra in the chosen notation.
    pub first_wrong: Option<usize>,
    /// The index of the first entry, if the learner wrote indices.
    first_index: Option<usize>,
    origin: Origin,
    unused_slots: usize,
    /// True if the first number was skipped, because it is the unused slot 0 of an array that counts from 1.
    skips_slot_zero: bool,
}

impl CheckedTable {
    /// Reads and checks `typed`. If several parts of it could be the table, `meant` is the learner's choice.
    pub fn of(typed: &str, meant: Option<usize>, run: &Run) -> Result<Self, Unreadable> {
        let Candidate { tokens, first_index, origin, unused_slots, .. } =
            reader::table(typed, &run.pattern, run.notation.is_refined(), meant)?;
        let mut values = entries(&tokens, run)?;
        let skips_slot_zero = first_index != Some(1) && begins_with_slot_zero(&values, run);
        if skips_slot_zero {
            values.remove(0);
        }
        Ok(Self {
            fits: fitting(&values, &run.borders),
            first_wrong: first_wrong(&values, &run.borders, run.notation),
            values,
            first_index: if skips_slot_zero { Some(1) } else { first_index },
            origin,
            unused_slots,
            skips_slot_zero,
        })
    }

    /// The known mistakes that produce exactly this answer, each with the notation in which it does so.
    pub fn causes(&self, run: &Run) -> Vec<(BuilderMistake, &'static Notation)> {
        let cause = |mistake: BuilderMistake| {
            let fits = fitting(&self.values, &mistake.borders(run.needle()));
            Some((mistake, if fits.contains(&run.notation) { run.notation } else { *fits.first()? }))
        };
        BuilderMistake::ALL.into_iter().filter(|_| self.fits.is_empty()).filter_map(cause).collect()
    }

    /// True if `nextval` was asked for, but the answer is a correct table of another kind, such as `next`.
    pub fn is_unrefined(&self, run: &Run) -> bool {
        run.notation.is_refined() && !self.fits.is_empty() && !self.fits.iter().any(|fit| fit.is_refined())
    }

    /// True if the answer is `nextval` with 0 instead of each −1, as some courses write it.
    fn is_nextval_with_zeros(&self, run: &Run) -> bool {
        let right = NEXTVAL.values(&run.borders, Find::All);
        (run.m()..=right.len()).contains(&self.values.len())
            && self.values.iter().zip(right).all(|(&typed, right)| typed == right.max(0))
    }

    /// True if `nextval` was asked for, and the answer is that table with 0 instead of −1 and fits no
    /// notation.
    pub fn is_right_but_for_zeros(&self, run: &Run) -> bool {
        run.notation == &NEXTVAL && self.fits.is_empty() && self.is_nextval_with_zeros(run)
    }

    /// The notations to mention in the feedback. If two fit and differ only in their first index, only the
    /// one that counts as the learner does is kept.
    pub fn named(&self, run: &Run) -> Vec<&'static Notation> {
        let first_index = self.first_index.unwrap_or(run.notation.first_index);
        let has_twin = |fit: &Notation| self.fits.iter().any(|other| other.is_renumbering_of(fit));
        let (mut named, others): (Vec<_>, Vec<_>) =
            self.fits.iter().copied().partition(|fit| fit.first_index == first_index);
        named.extend(others.into_iter().filter(|fit| !has_twin(fit)));
        named
    }

    /// The notation in which to explain a wrong answer. This is the chosen notation, unless another is nearly
    /// right and has fewer than half as many wrong entries. If the learner wrote indices, notations with the
    /// same first index are preferred.
    fn nearest(&self, run: &Run) -> &'static Notation {
        let differing = |notation: &Notation| {
            let right = notation.values(&run.borders, Find::All);
            right.iter().zip(&self.values).filter(|(right, typed)| right != typed).count()
        };
        let is_whole = (run.m()..=run.m() + 1).contains(&self.values.len());
        let is_candidate = |notation: &&'static Notation| {
            let is_nearly = is_whole && 4 * differing(notation) <= run.m().max(4);
            *notation == run.notation || is_nearly || self.first_index == Some(notation.first_index)
        };
        let distance = |&notation: &&'static Notation| {
            let is_renumbered = self.first_index.is_some_and(|first| first != notation.first_index);
            let weight = match notation == run.notation {
                _ if is_renumbered => 3,
                true => 1,
                false => 2,
            };
            let counts_otherwise =
                notation.first_index != self.first_index.unwrap_or(run.notation.first_index);
            (weight * differing(notation), is_renumbered, notation != run.notation, counts_otherwise)
        };
        NOTATIONS
            .iter()
            .copied()
            .filter(is_candidate)
            .min_by_key(distance)
            .expect("the chosen table is a candidate")
    }
}

/// Converts `tokens` to entries, and decides whether digits without spaces, as in `0112`, are separate
/// entries.
fn entries(tokens: &[Token], run: &Run) -> Result<Vec<i32>, Unreadable> {
    let m = run.m();
    let apart: Vec<_> = tokens.iter().flat_map(Token::digits).collect();
    let as_typed = tokens.iter().map(Token::value).collect::<Result<Vec<_>, _>>();
    let fits = |values: &[i32]| !fitting(values, &run.borders).is_empty();
    let plausible = |len: usize| (m..=m + 1).contains(&len);
    let is_run_together = tokens.iter().any(Token::is_surely_run_together);
    if apart.len() == tokens.len() || !is_run_together && as_typed.as_deref().is_ok_and(fits) {
        return as_typed;
    }
    if fits(&apart) {
        return Ok(apart);
    }
    let likely = !plausible(tokens.len()) && (tokens.len() == 1 || plausible(apart.len()));
    if !likely && !is_run_together {
        as_typed
    } else if (0..=m).any(|prefix| run.borders.longest(prefix) + 1 >= 10) {
        Err(Unreadable::Ambiguous)
    } else {
        Ok(apart)
    }
}

/// True if the first of `values` seems to be an unused slot 0: the values fit no notation, and are much
/// closer to the chosen one without it.
fn begins_with_slot_zero(values: &[i32], run: &Run) -> bool {
    let right = run.notation.values(&run.borders, Find::All);
    let differing = |values: &[i32]| right.iter().zip(values).filter(|(right, typed)| right != typed).count();
    run.notation.first_index == 1
        && values.len() > run.m()
        && fitting(values, &run.borders).is_empty()
        && 2 * differing(&values[1..]) < differing(values)
}

fn fitting(values: &[i32], borders: &Borders) -> Vec<&'static Notation> {
    NOTATIONS.iter().copied().filter(|&notation| first_wrong(values, borders, notation).is_none()).collect()
}

/// The first entry that is wrong, missing or extra. The entry after the last character is optional.
fn first_wrong(values: &[i32], borders: &Borders, notation: &'static Notation) -> Option<usize> {
    let right = notation.values(borders, Find::All);
    (0..values.len().max(borders.pattern_len())).find(|&entry| values.get(entry) != right.get(entry))
}
