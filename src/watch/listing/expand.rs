//! Expands a language's template into the lines for one notation and one kind of search.
//!
//! In a template:
//!
//! - a line `%flags` keeps the lines after it only if the flags hold; a bare `%` keeps all again;
//! - `«flags:yes¦no»` chooses within a line, and a line left blank by that is dropped;
//! - `$T` is the table's name, `$ABSENT` its "not found", and `$TEXT` and `$PATTERN` the input;
//! - the pointers are `i` and `j`, and are renamed where a book calls them otherwise;
//! - a closing ` @a b` names the moments (`spotlight.rs`) at which the line is current.
//!
//! The flags are in [`holds`].

use super::{Line, highlight};
use crate::engine::Find;
use crate::watch::Run;
use crate::watch::notation::Loop;

/// A name that may follow `$`, and its replacement. The first name in the list that matches is used.
pub type Variable<'a> = (&'static str, &'a str);

pub fn expand(template: &'static str, run: &Run, variables: &[Variable]) -> Vec<Line> {
    expand_with(template, &|flag| holds(flag, run), variables)
}

/// Like [`expand`], for a template with other flags. `holds` says whether one flag holds.
pub fn expand_with(
    template: &'static str,
    holds: &dyn Fn(&str) -> bool,
    variables: &[Variable],
) -> Vec<Line> {
    let mut lines = Vec::new();
    let mut keep = true;
    for line in template.lines() {
        if let Some(flags) = line.strip_prefix('%') {
            keep = flags.is_empty() || flags.split(' ').all(holds);
        } else if keep {
            let (line, moments) = line.rsplit_once(" @").unwrap_or((line, ""));
            let code = substitute(choose(line, holds).trim_end(), variables);
            if line.is_empty() || !code.is_empty() {
                lines.push(Line { code: highlight(&(code + "\n")), moments });
            }
        }
    }
    lines
}

/// Resolves each `«flags:yes¦no»`.
fn choose(mut line: &str, holds: &dyn Fn(&str) -> bool) -> String {
    let mut chosen = String::new();
    while let Some((before, rest)) = line.split_once('«') {
        let (choice, after) = rest.split_once('»').expect("a choice is closed");
        let (flags, options) = choice.split_once(':').expect("a choice starts with its flags");
        let (yes, no) = options.split_once('¦').unwrap_or((options, ""));
        chosen.push_str(before);
        chosen.push_str(if flags.split(' ').all(holds) { yes } else { no });
        line = after;
    }
    chosen + line
}

/// Replaces each `$NAME`. Replacements are not scanned again, so a `$` in the user's text is left alone.
fn substitute(mut line: &str, variables: &[Variable]) -> String {
    let mut filled = String::new();
    while let Some((before, rest)) = line.split_once('$') {
        let variable = variables.iter().find(|(name, _)| rest.starts_with(name));
        // Any other `$` is part of the program.
        let (name, value) = variable.unwrap_or(&("", "$"));
        filled.push_str(before);
        filled.push_str(value);
        line = &rest[name.len()..];
    }
    filled + line
}

fn holds(flag: &str, run: &Run) -> bool {
    let notation = run.notation;
    match flag {
        "branches" => notation.loop_shape == Loop::ThreeBranches,
        "while-if" => notation.loop_shape == Loop::WhileIf,
        "sentinel" => notation.loop_shape == Loop::Sentinel,
        "zero" => notation.first_index == 0,
        "one" => notation.first_index == 1,
        "minus" => notation.offset < 0,
        "lag" => notation.pointer_lags(),
        "entry-before" => notation.table.is_inclusive() && !notation.pointer_lags(),
        "unread" => notation.has_unread_entry,
        "refined" => notation.is_refined(),
        "signed" => notation.has_negative_entries(),
        "all" => run.find == Find::All,
        "first" => run.find == Find::First,
        _ => unreachable!("a template has the unknown flag {flag}"),
    }
}
