//! Reading the program's input.

use super::operation::Operation as Op;
use super::{Answer, Request};
use crate::program::Why;
use crate::program::run::calls::Given;
use crate::program::run::halt::{Cause, Ran};
use crate::program::run::machine::Machine;
use crate::program::run::places::Access;
use crate::program::run::value::{Letter, Place, Value};
use crate::program::syntax::{Expression, Span, Type};

/// A program that reads past the end this often is waiting for more, and is ended.
const MOST_FAILURES: usize = 6;

#[derive(Default)]
pub struct Console {
    pub input: Vec<Letter>,
    position: usize,
    failures: usize,
    /// Node's listeners, each with the name of its event.
    listeners: Vec<(String, Value)>,
    pub printed: Vec<(u32, String)>,
    /// The places in the source that have printed a prompt.
    pub prompt_sites: Vec<u32>,
    pub(super) length: usize,
    pub has_exited: bool,
    /// The width that C++'s `setw` has asked for, and whether `left` is in force.
    pub(super) width: usize,
    pub(super) aligns_left: bool,
    /// What Go's `Scanner` read last, and whether it splits its input into words.
    scanned: Vec<Letter>,
    scans_words: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Unit {
    Word,
    Line,
    LineWithEnd,
    Character,
    All,
}

/// One `%` item of a `scanf` format.
struct Conversion<'a> {
    /// `d`, `s`, `c` or `[`.
    verb: char,
    /// The most characters that it reads.
    width: usize,
    is_discarded: bool,
    /// What stands between the brackets of `%[…]`.
    set: &'a str,
}

impl<'a> Conversion<'a> {
    /// Reads what follows a `%`. Returns `None` if it is not supported.
    fn read(format: &mut &'a str) -> Option<Self> {
        let is_discarded = format.starts_with('*');
        let rest = format.trim_start_matches('*');
        let (digits, rest) = rest.split_at(rest.find(|c: char| !c.is_ascii_digit())?);
        let (verb, rest) = rest.trim_start_matches(['l', 'h', 'z']).split_at_checked(1)?;
        let (verb, (set, rest)) = match verb {
            "d" | "i" | "u" => ('d', ("", rest)),
            "s" => ('s', ("", rest)),
            "c" => ('c', ("", rest)),
            "[" => ('[', rest.split_once(']')?),
            _ => return None,
        };
        *format = rest;
        Some(Self {
            verb,
            width: digits.parse().unwrap_or(if verb == 'c' { 1 } else { usize::MAX }),
            is_discarded,
            set,
        })
    }

    fn accepts(&self, c: char) -> bool {
        match self.verb {
            'd' => c.is_ascii_digit() || c == '-',
            's' => !c.is_whitespace(),
            'c' => true,
            _ => {
                let listed = self.set.strip_prefix('^').unwrap_or(self.set).as_bytes();
                let is_in_range =
                    listed.windows(3).any(|it| it[1] == b'-' && (it[0]..=it[2]).contains(&(c as u8)));
                (is_in_range || listed.contains(&(c as u8))) != self.set.starts_with('^')
            }
        }
    }
}

impl Console {
    fn skip_spaces(&mut self) {
        self.position += self.rest().iter().take_while(|letter| letter.is_space()).count();
    }

    fn take_while(&mut self, most: usize, is_wanted: impl Fn(char) -> bool) -> Vec<Letter> {
        let taken: Vec<_> =
            self.rest().iter().take(most).take_while(|it| is_wanted(it.to_char())).copied().collect();
        self.position += taken.len();
        taken
    }

    pub fn has_read(&self) -> bool {
        self.position > 0
    }

    pub fn has_failed(&self) -> bool {
        self.failures > 0
    }

    fn rest(&self) -> &[Letter] {
        &self.input[self.position..]
    }

    fn take(&mut self, unit: Unit) -> Option<Vec<Letter>> {
        if unit == Unit::Word {
            self.skip_spaces();
        }
        let rest = self.rest();
        let line = rest.iter().take_while(|letter| letter.to_char() != '\n').count();
        let (kept, passed) = match unit {
            _ if rest.is_empty() => return None,
            Unit::Word => [rest.iter().take_while(|letter| !letter.is_space()).count(); 2].into(),
            Unit::Line => (line, line + 1),
            Unit::LineWithEnd => (line + 1, line + 1),
            Unit::Character => (1, 1),
            Unit::All => (rest.len(), rest.len()),
        };
        let taken = rest[..kept.min(rest.len())].to_vec();
        self.position += passed.min(rest.len());
        Some(taken)
    }
}

impl<'p> Machine<'p> {
    fn read(&mut self, unit: Unit) -> Ran<Option<Vec<Letter>>> {
        self.changes += 1;
        let taken = self.console.take(unit);
        self.console.failures += usize::from(taken.is_none());
        if self.console.failures > MOST_FAILURES { Err(self.halt(Cause::Finished)) } else { Ok(taken) }
    }

    /// Reads from the input, in a language where reading past the end throws an exception.
    fn demand(&mut self, unit: Unit) -> Ran<Vec<Letter>> {
        self.read(unit)?.ok_or_else(|| self.halt(Cause::Finished))
    }

    fn read_string(&mut self, unit: Unit) -> Ran<Option<Value>> {
        self.read(unit)?.map(|letters| self.new_string(&letters)).transpose()
    }

    pub(super) fn on_input(&mut self, request: &Request<'p>) -> Answer {
        let at = request.at;
        let targets: Vec<_> =
            request.values.iter().copied().filter(|value| !matches!(value, Value::Library(_))).collect();
        Ok(Some(match (request.operation, &targets[..]) {
            (Op::DemandLine, _) => self.demand(Unit::Line).and_then(|line| self.new_string(&line))?,
            (Op::PromptForLine, _) => {
                request.values.iter().try_for_each(|&prompt| self.print_prompt(prompt, at))?;
                self.demand(Unit::Line).and_then(|line| self.new_string(&line))?
            }
            (Op::ReadWord, []) => self.demand(Unit::Word).and_then(|word| self.new_string(&word))?,
            (Op::ReadNumber, []) => self.demand(Unit::Word).and_then(|word| self.number_in(&word))?,
            (Op::HasInput, []) => Value::Bool(!self.console.rest().iter().all(Letter::is_space)),
            (Op::ReadLineOrNull, []) => self.read_string(Unit::Line)?.unwrap_or(Value::Null),
            (Op::HasNumber, []) => {
                let first = self.console.rest().iter().find(|letter| !letter.is_space());
                Value::Bool(first.is_some_and(|letter| matches!(letter.to_char(), '0'..='9' | '-')))
            }
            (Op::ReadLineWithEnd | Op::ReadLineOrEmpty, []) => {
                let unit =
                    if request.operation == Op::ReadLineWithEnd { Unit::LineWithEnd } else { Unit::Line };
                self.read_string(unit)?.map_or_else(|| self.new_string(&[]), Ok)?
            }
            (Op::ReadAll, _) => self.read_string(Unit::All)?.map_or_else(|| self.new_string(&[]), Ok)?,
            (Op::ReadLines, []) => self.remaining_lines()?,
            (Op::ReadString, [Value::Char(end)]) if end.to_char() == '\n' => {
                let line = self.read_string(Unit::LineWithEnd)?.map_or_else(|| self.new_string(&[]), Ok)?;
                let error = if self.console.has_failed() {
                    self.new_string(&Letter::all("EOF"))?
                } else {
                    Value::Null
                };
                self.new_tuple(vec![line, error])?
            }
            (Op::ReadCharacter, []) => {
                self.read(Unit::Character)?.map_or(self.int(-1), |one| Value::Char(one[0]))
            }
            (Op::ReadLineInto, &[to, ..]) => match self.read(Unit::Line)? {
                Some(line) => self.receive(to, &line, request.first).map(|()| to)?,
                None => Value::Null,
            },
            (Op::Fgets, &[to, size]) => {
                let most = usize::try_from(self.whole_number(size, at)?).unwrap_or(0).saturating_sub(1);
                let start = self.console.position;
                let Some(mut line) = self.read(Unit::LineWithEnd)? else { return Ok(Some(Value::Null)) };
                line.truncate(most);
                self.console.position = start + line.len();
                self.write_terminated(to, &line, request.first).map(|()| to)?
            }
            (Op::Scanf, [format, targets @ ..]) => {
                // `scanf_s` is also given the size of each buffer.
                let targets: Vec<_> = targets
                    .iter()
                    .copied()
                    .filter(|&it| request.name == "scanf" || self.real(it).is_none())
                    .collect();
                let count = self.scan_formatted(*format, &targets, request)?;
                self.int(count)
            }
            (Op::ScannerScan, []) => {
                let piece = self.read(if self.console.scans_words { Unit::Word } else { Unit::Line })?;
                let has_read = piece.is_some();
                self.console.scanned = piece.unwrap_or_default();
                Value::Bool(has_read)
            }
            (Op::ScannerText, []) => self.new_string(&self.console.scanned.clone())?,
            (Op::ScanWords, [first, ..]) => {
                // A format is supported only if it asks for words, as `Scan` does.
                if self.is_string(*first) {
                    let format = Letter::spell(&self.letters(*first, at)?);
                    if !format.split('%').all(|item| matches!(item.trim(), "" | "d" | "s" | "v")) {
                        return Err(self.refuse(Why::Construct(format)));
                    }
                }
                let targets: Vec<_> = targets.iter().copied().filter(|&it| !self.is_string(it)).collect();
                let count = self.scan(&targets, at)?;
                self.new_tuple(vec![
                    self.int(count),
                    if count == 0 { Value::Bool(true) } else { Value::Null },
                ])?
            }
            (Op::ScannerSplit, []) => {
                let [Value::Library(unit)] = request.values[..] else { return Ok(None) };
                self.console.scans_words = self.program.spelling(unit) == "ScanWords";
                Value::Undefined
            }
            (Op::Listen, &[event, listener]) => {
                let event = Letter::spell(&self.letters(event, at)?);
                self.console.listeners.push((event, listener));
                Value::Library(request.symbol)
            }
            // These set streams up, and change nothing that is read or printed.
            (Op::SetUp, _) => Value::Library(request.symbol),
            _ => return Ok(None),
        }))
    }

    /// Reads a word into each of `targets`, and says how many there were.
    fn scan(&mut self, targets: &[Value], at: Span) -> Ran<i64> {
        for (count, &target) in (0..).zip(targets) {
            let Some(word) = self.read(Unit::Word)? else { return Ok(count) };
            self.receive(target, &word, at)?;
        }
        Ok(targets.len() as i64)
    }

    /// Reads as `scanf` does. Returns how many targets got a value, or −1 if the input was at its end.
    fn scan_formatted(&mut self, format: Value, targets: &[Value], request: &Request<'p>) -> Ran<i64> {
        let format = Letter::spell(&self.letters(format, request.at)?);
        let mut rest = format.as_str();
        let mut count = 0;
        self.changes += 1;
        while let Some(first) = rest.chars().next() {
            rest = &rest[first.len_utf8()..];
            if first.is_whitespace() {
                self.console.skip_spaces();
                continue;
            } else if first != '%' {
                if self.console.take_while(1, |c| c == first).is_empty() {
                    break;
                }
                continue;
            }
            let conversion =
                Conversion::read(&mut rest).ok_or_else(|| self.refuse(Why::Construct(format.clone())))?;
            if matches!(conversion.verb, 'd' | 's') {
                self.console.skip_spaces();
            }
            if self.console.rest().is_empty() {
                // This counts the failure.
                self.read(Unit::Character)?;
                return Ok(if count == 0 { -1 } else { count as i64 });
            }
            let letters = self.console.take_while(conversion.width, |c| conversion.accepts(c));
            match (letters.is_empty(), conversion.verb) {
                // The word counts as read, which tells the caller that the program uses its input.
                (true, 'd') => return self.read(Unit::Word).and(Err(self.halt(Cause::Misread))),
                (true, _) => break,
                _ if conversion.is_discarded => continue,
                _ => {}
            }
            let target = targets.get(count).copied().filter(|&target| self.real(target).is_none());
            let target = target.ok_or_else(|| self.refuse(Why::Types(self.quote(request.at))))?;
            let at = request
                .arguments
                .get(count + 1)
                .filter(|_| request.arguments.len() == targets.len() + 1)
                .map_or(request.at, |argument| argument.at);
            match conversion.verb {
                'd' => self.number_in(&letters).and_then(|number| self.put(target, 0, number, at))?,
                'c' => (0..)
                    .zip(letters)
                    .try_for_each(|(index, letter)| self.put(target, index, Value::Char(letter), at))?,
                _ => self.write_terminated(target, &letters, at)?,
            }
            count += 1;
        }
        Ok(count as i64)
    }

    /// `cin >> target`.
    pub(super) fn extract(&mut self, target: &'p Expression) -> Ran<()> {
        let place = target.is_place().then(|| self.place(target, Access::Write)).transpose()?;
        let to = match place {
            Some(place) if self.view(self.peek(place)).is_some() => self.peek(place),
            Some(Place::Slot(slot)) => Value::Address(slot),
            Some(Place::Cell(id, index)) => Value::Pointer(id, index as i32),
            _ => self.evaluate(target)?,
        };
        if let Some(place) = place.filter(|&place| self.type_at(place).is_character()) {
            self.console.skip_spaces();
            return self
                .read(Unit::Character)?
                .map_or(Ok(()), |one| self.store(place, Value::Char(one[0]), target.at).map(drop));
        }
        self.scan(&[to], target.at).map(drop)
    }

    /// Puts `letters` where `to` points, as a number or a string.
    fn receive(&mut self, to: Value, letters: &[Letter], at: Span) -> Ran<()> {
        if let (Value::Array(id), true) = (to, self.is_copied(to)) {
            return self.replace(id, self.characters(letters));
        }
        let place = self.cell(to, 0, Access::Write, at)?;
        let ty = self.program.resolved(self.type_at(place));
        let value = match (ty, self.peek(place)) {
            (Type::Int(_), _) | (Type::Any, Value::Int(..)) => self.number_in(letters)?,
            (Type::Char | Type::Byte, _) => return self.write_terminated(to, letters, at),
            _ => self.new_string(letters).and_then(|string| self.cast(string, ty, at))?,
        };
        self.store(place, value, at).map(drop)
    }

    pub fn remaining_lines(&mut self) -> Ran<Value> {
        let mut lines = Vec::new();
        while let Some(line) = self.console.take(Unit::LineWithEnd) {
            lines.push(self.new_string(&line)?);
        }
        self.new_list(lines)
    }

    /// Node hands over the input once the program's own statements have run.
    pub fn feed_listeners(&mut self) -> Ran<()> {
        let mut listeners = std::mem::take(&mut self.console.listeners);
        listeners.sort_by_key(|(event, _)| !matches!(&**event, "line" | "data"));
        for (event, listener) in listeners {
            if !matches!(&*event, "line" | "data") {
                self.apply(listener, Given::default(), Span::default())?;
            }
            while let Some(piece) = self.console.take(if event == "line" { Unit::Line } else { Unit::All }) {
                let piece = self.new_string(&piece)?;
                self.apply(listener, Given::of(vec![piece]), Span::default())?;
            }
        }
        Ok(())
    }
}
