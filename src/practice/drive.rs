//! Be the algorithm: marks the learner's prediction of a jump or of a table entry.

use super::Mark;
use super::guess::Guess;
use crate::engine::Event;
use crate::practice::reader::{ShortAnswer, Unreadable};
use crate::watch::Run;
use crate::watch::question::Question;
use crate::words::prose::{Lang, say};

/// Marks the prediction `typed`. Where possible, a wrong answer is explained without revealing the right one.
pub fn mark(question: &Question, typed: &str, run: &Run, lang: Lang, width: i32) -> Result<Mark, Unreadable> {
    let value = prediction(question, &ShortAnswer::read(typed)?)?;
    if value == question.answer(run) {
        return Ok(Mark::new(true, say!(lang, "Right." | "正确。")));
    }
    let correction = guess(question, run, value).explain(false, lang, width);
    Ok(Mark::new(false, say!(lang, "Not {0}. Try again." | "不是 {0}，再试一次。", value)).with(correction))
}

/// True if `name` refers to the pointer in the lower row (usually `j`). The second argument is the book's
/// names for the upper and lower pointers. Another book's name is accepted too, unless this book uses it for
/// the upper pointer, as CLRS does with `q` while building the table.
pub(super) fn is_lower_pointer(name: &str, [upper, _]: [&str; 2]) -> bool {
    name != upper && matches!(name, "j" | "k" | "q")
}

/// Picks out the number that the question asks for, such as the 3 in `j = 3, i = 6`.
fn prediction(question: &Question, answer: &ShortAnswer) -> Result<i32, Unreadable> {
    let Question { notation, after, entry, .. } = *question;
    let names = notation.pointers.names(after.pass.under());
    let subscript = format!("[{}]", notation.shown(entry));
    let lower = answer.named(|name| is_lower_pointer(name, names));
    let asked_entry = answer
        .named(|name| name.strip_suffix(&subscript) == Some(notation.array))
        .or_else(|| answer.named(|name| name.ends_with(&subscript)));
    let is_jump = after.event.fallback().is_some();
    match if is_jump { lower } else { asked_entry } {
        Some(value) => Ok(value),
        None if !answer.unnamed().is_empty() => answer.result(),
        None => {
            let any_entry = answer.named(|name| name.ends_with(']'));
            let missing = Unreadable::Missing(if is_jump { names[1] } else { notation.array });
            asked_entry.or(any_entry).or(lower).ok_or(missing)
        }
    }
}

/// Converts the answer `value` into a guess at the length of a border.
pub(super) fn guess<'a>(question: &Question, run: &'a Run, value: i32) -> Guess<'a> {
    let Question { notation, after, entry, .. } = *question;
    let Some(from) = after.event.fallback() else { return Guess::at_entry(run, notation, entry, value) };
    // A shift has already moved `i` past the character that failed.
    let end = if matches!(after.event, Event::Shift { .. }) { after.i - 1 } else { after.i };
    Guess { run, notation, prefix: from, under: after.pass.under(), end, length: notation.length_of(value) }
}
