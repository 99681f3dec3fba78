//! Format strings: those of `printf`, and Python's fields in braces.

use super::Request;
use super::display::{FLOAT_STEPS, Style};
use crate::program::Why;
use crate::program::run::halt::Ran;
use crate::program::run::machine::Machine;
use crate::program::run::value::{Letter, Value};
use crate::program::syntax::Span;

/// Fills `letters` up to `width`. The alignment is `<`, `>` or `^`.
pub fn padded(letters: Vec<Letter>, width: usize, fill: char, alignment: char) -> Vec<Letter> {
    let missing = width.saturating_sub(letters.len());
    let before = match alignment {
        '<' => 0,
        '^' => missing / 2,
        _ => missing,
    };
    let padding = |count| vec![Letter::plain(fill as i32); count];
    let mut all = [padding(before), letters, padding(missing - before)].concat();
    // Zeros go between the sign and the digits.
    if fill == '0' && all.get(before).is_some_and(|first| first.to_char() == '-') {
        all.swap(0, before);
    }
    all
}

/// Reads `width.precision`, where either may be missing. Returns `None` for anything else.
fn sizes(text: &str) -> Option<(usize, Option<usize>)> {
    let number = |digits: &str| {
        if digits.is_empty() {
            Some(0)
        } else {
            digits.parse::<u8>().ok().filter(|_| !digits.starts_with('+')).map(usize::from)
        }
    };
    match text.split_once('.') {
        Some((width, precision)) => Some((number(width)?, Some(number(precision)?))),
        None => Some((number(text)?, None)),
    }
}

impl<'p> Machine<'p> {
    /// Formats as `printf` does.
    pub fn formatted(&mut self, template: Value, arguments: &[Value], at: Span) -> Ran<Vec<Letter>> {
        let template = Letter::spell(&self.letters(template, at)?);
        let mut unused = arguments.iter().copied();
        let mut next =
            |machine: &Self| unused.next().ok_or_else(|| machine.refuse(Why::Types(machine.quote(at))));
        let (mut rest, mut letters) = (template.as_str(), Vec::new());
        while let Some((before, item)) = rest.split_once('%') {
            letters.extend(Letter::all(before));
            let end = item.find(|c: char| c == '%' || c.is_ascii_alphabetic() && !"lzhI".contains(c));
            let end = end.ok_or_else(|| self.refuse(Why::Construct(format!("%{item}"))))?;
            let unsupported = |machine: &Self| machine.refuse(Why::Construct(format!("%{}", &item[..=end])));
            let verb = &item[end..=end];
            rest = &item[end + 1..];
            if matches!(verb, "%" | "n") {
                letters.extend(Letter::all(if verb == "n" { "\n" } else { "%" }));
                continue;
            }
            let mut options =
                item[..end].trim_end_matches("I64").trim_end_matches(['l', 'z', 'h']).to_owned();
            while options.contains('*') {
                options = options.replacen('*', &self.whole_number(next(self)?, at)?.to_string(), 1);
            }
            let (width, precision) =
                sizes(options.trim_start_matches('-')).ok_or_else(|| unsupported(self))?;
            let value = next(self)?;
            let shown = self.converted(value, verb, precision, at)?.ok_or_else(|| unsupported(self))?;
            let fill = if options.starts_with('0') { '0' } else { ' ' };
            self.claim(shown.len())?;
            letters.extend(padded(shown, width, fill, if options.starts_with('-') { '<' } else { '>' }));
        }
        Ok([letters, Letter::all(rest)].concat())
    }

    /// The text of one value, or `None` if the verb is not supported.
    fn converted(
        &mut self,
        value: Value,
        verb: &str,
        precision: Option<usize>,
        at: Span,
    ) -> Ran<Option<Vec<Letter>>> {
        Ok(Some(match (verb, self.real(value)) {
            ("c", _) => {
                vec![value.letter().map_or_else(
                    || self.whole_number(value, at).map(|code| Letter::plain(code as i32)),
                    Ok,
                )?]
            }
            ("d" | "i", Some(_)) => Letter::all(&self.whole_number(value, at)?.to_string()),
            ("f", Some(number)) => {
                self.spend(FLOAT_STEPS)?;
                Letter::all(&self.semantics.notation.floats.fixed(number, precision.unwrap_or(6)))
            }
            // Here the precision would count significant digits.
            ("v" | "", Some(_)) if precision.is_some() => return Ok(None),
            ("r", _) => self.show(value, Style::Item, at)?,
            ("q", None) => [Letter::all("\""), self.letters(value, at)?, Letter::all("\"")].concat(),
            // Go writes a slice of bytes as a string.
            ("s", _) if matches!(value, Value::Slice(id, ..) if self.array(id).element.is_character()) => {
                self.letters(value, at)?
            }
            ("b", _) if !matches!(value, Value::Bool(_)) => return Ok(None),
            ("s" | "v" | "d" | "u" | "t" | "b" | "w" | "", _) => {
                self.display(value, at)?.into_iter().take(precision.unwrap_or(usize::MAX)).collect()
            }
            _ => return Ok(None),
        }))
    }

    /// Python's `template.format(…)`.
    pub(super) fn filled_fields(&mut self, template: Value, request: &Request<'p>) -> Ran<Vec<Letter>> {
        let template = Letter::spell(&self.letters(template, request.at)?);
        let arguments = request.values.get(1..).unwrap_or_default();
        let mut unused = arguments.iter().copied();
        let (mut rest, mut letters) = (template.as_str(), Vec::new());
        while let Some((before, after)) = rest.split_once('{') {
            letters.extend(Letter::all(&before.replace("}}", "}")));
            if let Some(after) = after.strip_prefix('{') {
                letters.extend(Letter::all("{"));
                rest = after;
                continue;
            }
            let (field, after) = after.split_once('}').unwrap_or((after, ""));
            let (name, options) = field.split_at(field.find(['!', ':']).unwrap_or(field.len()));
            let value = match name.parse::<usize>() {
                Ok(index) => arguments.get(index).copied(),
                Err(_) if name.is_empty() => unused.next(),
                Err(_) => self.keyword(request, name),
            };
            let value = value.ok_or_else(|| self.refuse(Why::Construct(format!("{{{field}}}"))))?;
            letters.extend(self.format_field(value, options, request.at)?);
            rest = after;
        }
        Ok([letters, Letter::all(&rest.replace("}}", "}"))].concat())
    }

    /// One Python field. `options` is what follows its value, such as `!r` or `:>3d`.
    pub(super) fn format_field(&mut self, value: Value, options: &str, at: Span) -> Ran<Vec<Letter>> {
        let unsupported = |machine: &Self| machine.refuse(Why::Construct(format!("{{{options}}}")));
        let (conversion, layout) = options.split_once(':').unwrap_or((options, ""));
        let is_number = matches!(value, Value::Int(..) | Value::Float(_)) && conversion.is_empty();
        let (fill, alignment, layout) = match layout.rfind(['<', '>', '^']) {
            Some(end) => (
                layout[..end].chars().next().unwrap_or(' '),
                layout.as_bytes()[end].into(),
                &layout[end + 1..],
            ),
            None => {
                (if layout.starts_with('0') { '0' } else { ' ' }, if is_number { '>' } else { '<' }, layout)
            }
        };
        let (layout, verb) = layout.split_at(layout.trim_end_matches(['d', 's', 'f']).len());
        let (width, precision) = sizes(layout).ok_or_else(|| unsupported(self))?;
        let shown = self.converted(value, if conversion == "!r" { "r" } else { verb }, precision, at)?;
        let shown = padded(shown.ok_or_else(|| unsupported(self))?, width, fill, alignment);
        self.claim(shown.len()).map(|()| shown)
    }
}
