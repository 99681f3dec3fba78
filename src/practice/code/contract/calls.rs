//! Every way in which a function or a whole program may want its input.

use super::kind::Kind;
use super::known::problem_called;
use super::reading::Reading;
use crate::program::{
    Argument, Call, Language, Layout, Parameter, Piece, Program, Side, Signature, Sort, Start,
};

/// The most functions that are tried as the builder of another's table.
const MOST_BUILDERS: usize = 4;
const MOST_PARAMETERS: usize = 7;
const MOST_ARGUMENT_LISTS: usize = 8;
/// Only the first few strings that are written in a program are tried as its text and its pattern.
const MOST_WRITTEN_STRINGS: usize = 4;

/// Parts of the names that people give to parameters. They say what to pass when the type does not.
/// A part with a space on each side must be the whole name.
pub const TABLE_NAMES: &str = "next|nxt|lps|fail|table|prefix|pmt|border| pi | ne | f | nex ";
const NUMBER_NAMES: &str = "len|size|pos|start|from|begin|index| n | m ";
const START_NAMES: &str = "pos|start|from|begin|index|offset";

/// What the learner has chosen, instead of leaving it to be guessed.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Overrides {
    pub language: Option<Language>,
    pub entry: Option<Entry>,
    pub kind: Option<Kind>,
    pub layout: Option<Layout>,
    /// The function that is called first to build the table. `Some(None)` means that none is called.
    pub builder: Option<Option<usize>>,
}

/// What is run, and which string it is given first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Entry {
    /// `None` is the whole program.
    pub function: Option<usize>,
    /// `None` if it is given only the pattern.
    pub first: Option<Side>,
    /// The strings written in the program that the text and the pattern replace. Without them, a whole
    /// program reads its input.
    pub written: Option<[usize; 2]>,
}

/// One way to call a program and to read its answer.
#[derive(Clone, Debug, PartialEq)]
pub struct Setup {
    pub entry: Entry,
    pub start: Start,
    pub reading: Reading,
}

impl Setup {
    /// The choices that put `function` in the place of this setup's table builder, or else of its search.
    pub fn with_function(&self, function: usize, program: &Program) -> Option<Overrides> {
        let is_builder = self.entry.builders(program).iter().any(|builder| builder.function == function);
        if is_builder && self.start.builder().is_some() {
            return Some(Overrides {
                entry: Some(self.entry),
                builder: Some(Some(function)),
                ..Overrides::default()
            });
        }
        let entry = Entry { function: Some(function), ..self.entry };
        Entry::all(program).contains(&entry).then(|| Overrides { entry: Some(entry), ..Overrides::default() })
    }
}

/// Whether `name` contains one of `parts`, which have `|` between them.
pub fn is_called(name: &str, parts: &str) -> bool {
    let name = format!(" {} ", name.to_lowercase());
    parts.split('|').any(|part| name.contains(part))
}

fn other(side: Side) -> Side {
    if side == Side::Text { Side::Pattern } else { Side::Text }
}

/// Every way to take one item from each list.
fn product<T: Clone>(lists: impl IntoIterator<Item = Vec<T>>) -> Vec<Vec<T>> {
    let extend = |all: Vec<Vec<T>>, list: Vec<T>| {
        all.iter()
            .flat_map(|start| list.iter().map(|last| [&start[..], std::slice::from_ref(last)].concat()))
            .collect()
    };
    lists.into_iter().fold(vec![Vec::new()], extend)
}

/// What a parameter may hold, the likeliest first.
fn sorts(parameter: &Parameter) -> Vec<Sort> {
    match parameter.sort {
        Some(sort) => vec![sort],
        None if is_called(&parameter.name, TABLE_NAMES) => vec![Sort::Numbers, Sort::String],
        None if is_called(&parameter.name, NUMBER_NAMES) => vec![Sort::Number, Sort::String],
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
        Sort::Number if is_called(&parameter.name, START_NAMES) => starts.to_vec(),
        Sort::Number if count(sorts, Sort::Number) == 2 || sides.len() == 1 => lengths.clone().collect(),
        Sort::Number => lengths.clone().rev().chain(starts).collect(),
        Sort::RawArray | Sort::Numbers if is_called(&parameter.name, TABLE_NAMES) || sides.len() == 1 => {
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
    all.truncate(MOST_ARGUMENT_LISTS);
    all
}

impl Entry {
    /// Every entry of `program`. Each function's likelier order of strings comes first.
    pub fn all(program: &Program) -> Vec<Self> {
        let mut all = Vec::new();
        for signature in program.signatures() {
            let entry = |first| Self { function: Some(signature.function), first, written: None };
            if program.string_loader() == Some(signature.function) {
                continue;
            }
            let orders = [Side::Text, Side::Pattern];
            if !arguments(&signature, &orders).is_empty() {
                all.extend(orders.map(Some).map(entry));
            }
            if !arguments(&signature, &[Side::Pattern]).is_empty() && !is_surely_search(&signature) {
                all.push(entry(None));
            }
        }
        if program.has_start() {
            let whole = |first, written| Self { function: None, first, written };
            all.extend([Some(Side::Text), Some(Side::Pattern), None].map(|first| whole(first, None)));
            all.extend(written_pairs(program).into_iter().map(|pair| whole(Some(Side::Text), Some(pair))));
        }
        all
    }

    /// The kind of answer that this function must give, if it is a well-known problem's.
    pub fn known_kind(self, program: &Program) -> Option<Kind> {
        let signature = self.signature(program)?;
        let kind = Kind::of(problem_called(&signature.name, signature.parameters.len())?);
        (kind.takes_text() == self.first.is_some()).then_some(kind)
    }

    pub fn signature(self, program: &Program) -> Option<Signature> {
        program.signatures().into_iter().find(|signature| Some(signature.function) == self.function)
    }

    /// Whether this is a function of two strings that has a loop in which it compares them.
    pub fn has_search_loop(self, program: &Program) -> bool {
        self.first.is_some() && self.function.is_some_and(|function| program.has_search_loop(function))
    }

    /// Whether this function takes two strings, and either compares characters in a loop or is the only
    /// function. If its answers make no sense, it is worth asking about.
    pub fn may_be_the_search(self, program: &Program) -> bool {
        self.first.is_some()
            && self.signature(program).is_some_and(|signature| is_surely_search(&signature))
            && (program.comparing_functions().contains(&self.function) || program.signatures().len() == 1)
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

    /// The layouts in which we may give the strings to this function. If the program has its own loader,
    /// that is the first.
    pub fn layouts(self, program: &Program) -> Vec<Layout> {
        let ours: &[Layout] = match program.language {
            _ if self.function.is_none() => return Vec::new(),
            _ if self.known_kind(program).is_some() => return vec![Layout::Plain],
            Language::C | Language::Cpp => &[Layout::Plain, Layout::FromOne, Layout::LengthFirst],
            _ => &[Layout::Plain, Layout::FromOne],
        };
        let loader =
            program.string_loader().filter(|_| self.function.is_some_and(|it| program.takes_own_string(it)));
        loader.map(Layout::Loaded).into_iter().chain(ours.iter().copied()).collect()
    }

    /// The other functions that may build this function's table, the likeliest first.
    pub fn builders(self, program: &Program) -> Vec<Signature> {
        let mut builders = program.signatures();
        builders.retain(|other| {
            self.first.is_some()
                && self.function.is_some_and(|own| own != other.function)
                && !is_surely_search(other)
                && !arguments(other, &[Side::Pattern]).is_empty()
        });
        builders.sort_by_key(|builder| !is_called(&builder.name, TABLE_NAMES));
        builders
    }

    /// Every way to start this entry that agrees with `overrides`, the plainest first.
    pub fn starts(self, program: &Program, overrides: Overrides) -> Vec<Start> {
        if let Some([text, pattern]) = self.written {
            return vec![Start::Written { text, pattern }];
        }
        let Some(signature) = self.signature(program) else { return inputs(&self.sides()) };
        let calls = |signature: &Signature, sides: &[Side]| {
            let function = signature.function;
            arguments(signature, sides).into_iter().map(move |arguments| Call { function, arguments })
        };
        let builders = self.builders(program);
        let builders = builders.iter().flat_map(|builder| calls(builder, &[Side::Pattern])).map(Some);
        let is_chosen = |prepare: &Option<Call>| {
            overrides.builder.is_none_or(|chosen| chosen == prepare.as_ref().map(|call| call.function))
        };
        let prepares = [None].into_iter().chain(builders).filter(is_chosen).take(1 + MOST_BUILDERS);
        let layouts = match (overrides.layout, &self.layouts(program)[..]) {
            (Some(layout), _) | (None, &[layout @ Layout::Loaded(_), ..]) => vec![layout],
            (None, all) => all.to_vec(),
        };
        let getters =
            [None].into_iter().chain(program.getters_beside(signature.function).into_iter().map(Some));
        let has_raw_arrays = program
            .signatures()
            .iter()
            .flat_map(|it| &it.parameters)
            .any(|it| it.sort == Some(Sort::RawArray));
        let mut all = Vec::new();
        for prepare in prepares {
            for call in calls(&signature, &self.sides()) {
                let has_table =
                    prepare.iter().chain([&call]).any(|call| call.arguments.contains(&Argument::Table));
                // A table that knows its own length may have to be exactly as long as its author made it.
                let sizes = if has_table && !has_raw_arrays {
                    &[Some(0), Some(1), None, Some(2)][..]
                } else {
                    &[Some(2)]
                };
                for &layout in &layouts {
                    for (getter, &spare_cells) in
                        getters.clone().flat_map(|getter| sizes.iter().map(move |size| (getter, size)))
                    {
                        all.push(Start::Calls {
                            prepare: prepare.clone(),
                            call: call.clone(),
                            getter,
                            layout,
                            spare_cells,
                        });
                    }
                }
            }
        }
        all
    }
}

/// The pairs of written strings that may be the text and the pattern. Those with the longer text come first.
fn written_pairs(program: &Program) -> Vec<[usize; 2]> {
    let strings = program.written_strings();
    let places: Vec<_> = (0..strings.len().min(MOST_WRITTEN_STRINGS)).collect();
    let mut pairs: Vec<_> =
        product([places.clone(), places]).into_iter().map(|pair| [pair[0], pair[1]]).collect();
    pairs.retain(|&[text, pattern]| text != pattern && program.can_replace([text, pattern]));
    pairs.sort_by_key(|&[text, pattern]| strings[text].length() < strings[pattern].length());
    pairs
}

/// Whether at least two parameters are likeliest to be strings.
fn is_surely_search(signature: &Signature) -> bool {
    signature.parameters.iter().filter(|parameter| sorts(parameter)[0] == Sort::String).count() > 1
}

/// The ways in which contests lay out their input. It may have lengths, a number of cases and a start
/// position, and it may be on one line or on several.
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
