//! Every way in which a function or a whole program may want its input.

use super::answer::{Kind, Reading};
use crate::program::{
    Argument, Call, Language, Layout, Parameter, Piece, Program, Side, Signature, Sort, Start,
};

/// The most functions that are tried as the builder of another's table.
const MOST_BUILDERS: usize = 4;
const MOST_PARAMETERS: usize = 7;

/// Parts of the names that people give to things. Those with a space on each side must be the whole name.
pub const TABLES: &str = "next|nxt|lps|fail|table|prefix|pmt|border| pi | ne | f | nex ";
const PATTERNS: &str = "pat|needle|sub|word|key|mod|match|target| p | w ";
const NUMBERS: &str = "len|size|pos|start|from|begin|index| n | m ";
const STARTS: &str = "pos|start|from|begin|index|offset";

/// What the learner has chosen, instead of leaving it to be guessed.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Overrides {
    pub language: Option<Language>,
    pub entry: Option<Entry>,
    pub kind: Option<Kind>,
}

/// What is run, and which string it is given first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Entry {
    /// `None` is the whole program, which reads its input.
    pub function: Option<usize>,
    /// `None` if it is given only the pattern.
    pub first: Option<Side>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Setup {
    pub entry: Entry,
    pub start: Start,
    pub reading: Reading,
}

pub fn is_called(name: &str, parts: &str) -> bool {
    let name = format!(" {} ", name.to_lowercase());
    parts.split('|').any(|part| name.contains(part))
}

fn other(side: Side) -> Side {
    if side == Side::Text { Side::Pattern } else { Side::Text }
}

/// One thing from each list, in every way.
fn product<T: Clone>(lists: impl IntoIterator<Item = Vec<T>>) -> Vec<Vec<T>> {
    let extend = |all: Vec<Vec<T>>, list: Vec<T>| {
        all.iter()
            .flat_map(|start| list.iter().map(|last| [&start[..], std::slice::from_ref(last)].concat()))
            .collect()
    };
    lists.into_iter().fold(vec![Vec::new()], extend)
}

fn sorts(parameter: &Parameter) -> Vec<Sort> {
    match parameter.sort {
        Some(sort) => vec![sort],
        None if is_called(&parameter.name, TABLES) => vec![Sort::Numbers, Sort::String],
        None if is_called(&parameter.name, NUMBERS) => vec![Sort::Number, Sort::String],
        None => vec![Sort::String, Sort::Numbers],
    }
}

/// The lists of arguments for a function that is given `sides`, in that order.
fn arguments(signature: &Signature, sides: &[Side]) -> Vec<Vec<Argument>> {
    let parameters = &signature.parameters;
    if parameters.len() > MOST_PARAMETERS {
        return Vec::new();
    }
    let count = |sorts: &[Sort], wanted: Sort| sorts.iter().filter(|&&sort| sort == wanted).count();
    let readings = product(parameters.iter().map(sorts));
    let Some(sorts) = readings.iter().find(|sorts| count(sorts, Sort::String) == sides.len()) else {
        return Vec::new();
    };
    let lengths = sides.iter().map(|&side| Argument::Length(side));
    let starts = [0, 1].map(Argument::Number);
    let mut strings = sides.iter();
    let options = parameters.iter().zip(sorts).map(|(parameter, sort)| match sort {
        Sort::String => strings.next().map(|&side| Argument::String(side)).into_iter().collect(),
        Sort::Number if is_called(&parameter.name, STARTS) => starts.to_vec(),
        Sort::Number if count(sorts, Sort::Number) == 2 || sides.len() == 1 => lengths.clone().collect(),
        Sort::Number => lengths.clone().rev().chain(starts).collect(),
        Sort::RawArray | Sort::Numbers if is_called(&parameter.name, TABLES) || sides.len() == 1 => {
            vec![Argument::Table]
        }
        Sort::RawArray | Sort::Numbers => vec![Argument::Table, Argument::Results],
        Sort::Other => Vec::new(),
    });
    let has_twice = |list: &Vec<Argument>| {
        let is_repeated = |(at, argument): (usize, &Argument)| {
            *argument != Argument::Results && list[..at].contains(argument)
        };
        list.iter().enumerate().any(is_repeated)
    };
    let mut all = product(options);
    all.retain(|list| !has_twice(list));
    all.truncate(8);
    all
}

impl Entry {
    /// Those of `program`, each function's likelier order first.
    pub fn all(program: &Program) -> Vec<Self> {
        let mut all = Vec::new();
        for signature in program.signatures() {
            let function = Some(signature.function);
            let mut orders = [Side::Text, Side::Pattern];
            if signature.parameters.first().is_some_and(|first| is_called(&first.name, PATTERNS)) {
                orders.reverse();
            }
            if !arguments(&signature, &orders).is_empty() {
                all.extend(orders.map(|first| Self { function, first: Some(first) }));
            }
            if !arguments(&signature, &[Side::Pattern]).is_empty() && !is_surely_search(&signature) {
                all.push(Self { function, first: None });
            }
        }
        let whole = [Some(Side::Text), Some(Side::Pattern), None].map(|first| Self { function: None, first });
        all.extend(whole.into_iter().filter(|_| program.has_start()));
        all
    }

    pub fn signature(self, program: &Program) -> Option<Signature> {
        program.signatures().into_iter().find(|signature| Some(signature.function) == self.function)
    }

    /// Whether it would give the text to a parameter that is plainly named for the pattern.
    pub fn is_misnamed(self, program: &Program) -> bool {
        let parameters = self.signature(program).map(|it| it.parameters).unwrap_or_default();
        let place = |names| {
            parameters.iter().position(|it| is_called(&it.name, names) && sorts(it)[0] == Sort::String)
        };
        let places = place("text|txt|haystack").zip(place("pat|needle"));
        places
            .zip(self.first)
            .is_some_and(|((text, pattern), first)| (text < pattern) != (first == Side::Text))
    }

    pub fn sides(self) -> Vec<Side> {
        self.first.map_or(vec![Side::Pattern], |first| vec![first, other(first)])
    }

    /// The plainest first.
    pub fn starts(self, program: &Program) -> Vec<Start> {
        let Some(signature) = self.signature(program) else { return inputs(&self.sides()) };
        let calls = |signature: &Signature, sides: &[Side]| {
            let function = signature.function;
            arguments(signature, sides).into_iter().map(move |arguments| Call { function, arguments })
        };
        let signatures = program.signatures();
        let builders =
            signatures.iter().filter(|other| other.function != signature.function && self.first.is_some());
        let mut builders: Vec<_> = builders.filter(|other| !is_surely_search(other)).collect();
        builders.sort_by_key(|builder| !is_called(&builder.name, TABLES));
        let builders =
            builders.into_iter().flat_map(|builder| calls(builder, &[Side::Pattern])).take(MOST_BUILDERS);
        let layouts = match program.language {
            _ if signature.name == "strStr" => &[Layout::Plain][..],
            Language::C | Language::Cpp => &[Layout::Plain, Layout::FromOne, Layout::LengthFirst],
            _ => &[Layout::Plain, Layout::FromOne],
        };
        let mut all = Vec::new();
        for prepare in [None].into_iter().chain(builders.map(Some)) {
            for call in calls(&signature, &self.sides()) {
                let has_table =
                    prepare.iter().chain([&call]).any(|call| call.arguments.contains(&Argument::Table));
                let is_sized = has_table
                    && signatures
                        .iter()
                        .flat_map(|it| &it.parameters)
                        .all(|it| it.sort != Some(Sort::RawArray));
                let rooms = if is_sized { &[Some(0), Some(1), None, Some(2)][..] } else { &[Some(2)] };
                for (&layout, &spare_cells) in
                    layouts.iter().flat_map(|layout| rooms.iter().map(move |room| (layout, room)))
                {
                    all.push(Start::Calls {
                        prepare: prepare.clone(),
                        call: call.clone(),
                        getter: None,
                        layout,
                        spare_cells,
                    });
                }
            }
        }
        all
    }
}

/// Whether at least two parameters are likeliest to be strings.
fn is_surely_search(signature: &Signature) -> bool {
    signature.parameters.iter().filter(|parameter| sorts(parameter)[0] == Sort::String).count() > 1
}

/// How contests lay out their input: with or without lengths, a number of cases and a start, on one line or several.
fn inputs(sides: &[Side]) -> Vec<Start> {
    let mut all = Vec::new();
    let frames = [
        (None, "\n", ""),
        (Some(Piece::Cases), "\n", ""),
        (None, " ", ""),
        (Some(Piece::Cases), " ", ""),
        (None, "\n", "0\n"),
        (None, "\n", "1\n"),
    ];
    for (cases, gap, start) in frames {
        let strings = sides.iter().map(|&side| Piece::String(side));
        let lengths = sides.iter().map(|&side| Piece::Length(side));
        let spaced = |pieces: Vec<Piece>, gap| {
            pieces.into_iter().flat_map(move |piece| [Piece::Plain(gap), piece]).skip(1)
        };
        let line_end = [Piece::Plain("\n")];
        let layouts: [Vec<_>; 3] = [
            spaced(strings.clone().collect(), gap).collect(),
            spaced(lengths.clone().zip(strings.clone()).flat_map(<[_; 2]>::from).collect(), gap).collect(),
            spaced(lengths.collect(), " ").chain(line_end).chain(spaced(strings.collect(), gap)).collect(),
        ];
        all.extend(layouts.map(|pieces| {
            Start::Whole([cases.as_slice(), &pieces[..], &line_end, &[Piece::Plain(start)]].concat())
        }));
    }
    all
}
