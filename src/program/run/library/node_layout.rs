//! Arrays, objects and maps as Node's `console.log` lays them out.
//!
//! Node shows only the first 100 items. We show them all, because the rest may be part of an answer.

use super::display::Style;
use crate::program::run::halt::Ran;
use crate::program::run::heap::Kind;
use crate::program::run::machine::Machine;
use crate::program::run::value::{Id, Letter, Value};
use crate::program::syntax::{Span, Type, Width};

const LINE_WIDTH: usize = 80;
/// The room that Node leaves free on a line that holds a whole container.
const MARGIN: usize = 10;
const INDENT: usize = 2;
/// A container inside more containers than this is only named.
const DEEPEST: usize = 2;
/// An array with more items than this is set in columns.
const MOST_WITHOUT_COLUMNS: usize = 6;
const MOST_COLUMNS: usize = 12;
/// The width of the comma and the space after an item.
const GAP: usize = 2;

impl Machine<'_> {
    /// `depth` is the number of containers around this one.
    pub(super) fn as_node_prints(&mut self, id: Id, depth: usize, at: Span) -> Ran<String> {
        let array = self.array(id);
        let (class, is_map) = match (array.kind, array.element) {
            (Kind::Map, _) => (if array.is_record { "Object" } else { "Map" }, true),
            (_, Type::Int(Width::I16)) => ("Int16Array", false),
            (_, Type::Int(Width::U16)) => ("Uint16Array", false),
            (_, Type::Int(Width::I32)) => ("Int32Array", false),
            (_, Type::Int(Width::U32)) => ("Uint32Array", false),
            _ => ("Array", false),
        };
        let label = if matches!(class, "Array" | "Object") {
            String::new()
        } else {
            format!("{class}({}) ", array.len)
        };
        let (open, close) = if is_map { (label + "{", '}') } else { (label + "[", ']') };
        if array.len == 0 {
            return Ok(format!("{open}{close}"));
        } else if depth > DEEPEST {
            return Ok(format!("[{class}]"));
        }
        let items = self.items_with_holes(Value::Array(id), at)?;
        let entries =
            if is_map { self.node_pairs(id, depth, at)? } else { self.node_items(&items, depth, at)? };
        let lengths: usize = entries.iter().map(|entry| width(entry) + GAP).sum();
        self.claim(lengths / 2)?;
        let indent = depth * INDENT;
        let are_numbers = items.iter().all(|item| matches!(item, Value::Int(..) | Value::Float(_)));
        let rows = (!is_map).then(|| in_columns(&entries, indent, are_numbers)).flatten();
        let fits = indent + open.len() + lengths + MARGIN <= LINE_WIDTH;
        if rows.is_none() && fits && !entries.iter().any(|entry| entry.contains('\n')) {
            return Ok(format!("{open} {} {close}", entries.join(", ")));
        }
        let line = format!("\n{}", " ".repeat(indent));
        Ok(format!("{open}{line}  {}{line}{close}", rows.unwrap_or(entries).join(&format!(",{line}  "))))
    }

    fn node_item(&mut self, item: Value, depth: usize, at: Span) -> Ran<String> {
        self.deeper(|machine| match item {
            Value::Array(id) if !machine.is_string(item) => machine.as_node_prints(id, depth + 1, at),
            _ => machine.show(item, Style::Item, at).map(|letters| Letter::spell(&letters)),
        })
    }

    /// Holes that follow each other make one entry.
    fn node_items(&mut self, items: &[Value], depth: usize, at: Span) -> Ran<Vec<String>> {
        let runs = items.chunk_by(|a, b| *a == Value::Unset && *b == Value::Unset);
        runs.map(|run| match *run {
            [Value::Unset] => Ok("<1 empty item>".to_owned()),
            [item] => self.node_item(item, depth, at),
            _ => Ok(format!("<{} empty items>", run.len())),
        })
        .collect()
    }

    /// An object lists the keys that are indices first, from the smallest.
    fn node_pairs(&mut self, map: Id, depth: usize, at: Span) -> Ran<Vec<String>> {
        let mut pairs = Vec::new();
        for (index, key) in self.array(map).keys.clone().into_iter().enumerate() {
            let value = self.node_item(self.array(map).get(index), depth, at)?;
            if !self.array(map).is_record {
                pairs.push((u32::MAX, format!("{} => {value}", self.node_item(key, depth, at)?)));
                continue;
            }
            let letters = self.display(key, at)?;
            let name = Letter::spell(&letters);
            let rank = name.parse::<u32>().ok().filter(|number| number.to_string() == name);
            let is_word = name.starts_with(|c: char| !c.is_ascii_digit())
                && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
            let name = match is_word {
                true => name,
                false => self.new_string(&letters).and_then(|key| self.node_item(key, depth, at))?,
            };
            pairs.push((rank.unwrap_or(u32::MAX), format!("{name}: {value}")));
        }
        pairs.sort_by_key(|(rank, _)| *rank);
        Ok(pairs.into_iter().map(|(_, pair)| pair).collect())
    }
}

fn width(entry: &str) -> usize {
    entry.chars().count()
}

/// Sets many short entries in rows that make roughly a square. Numbers are aligned on the right.
fn in_columns(entries: &[String], indent: usize, are_numbers: bool) -> Option<Vec<String>> {
    let widest = entries.iter().map(|entry| width(entry)).max()? + GAP;
    let total: usize = entries.iter().map(|entry| width(entry) + GAP).sum();
    let are_alike = total > 5 * widest || widest <= 6 + GAP;
    if entries.len() <= MOST_WITHOUT_COLUMNS || 3 * widest + indent >= LINE_WIDTH || !are_alike {
        return None;
    }
    let count = entries.len() as f64;
    let typical = (widest as f64 - 3.0 - (widest as f64 - total as f64 / count).sqrt()).max(1.0);
    // A character is about two and a half times as high as it is wide.
    let square = ((2.5 * typical * count).sqrt() / typical).round() as usize;
    let columns = Some(square.min((LINE_WIDTH - indent) / widest).min(MOST_COLUMNS)).filter(|&it| it > 1)?;
    let widths: Vec<_> = (0..columns)
        .map(|column| {
            entries.iter().skip(column).step_by(columns).map(|entry| width(entry)).max().unwrap_or(0)
        })
        .collect();
    let row = |entries: &[String]| {
        let cell = |(entry, &room): (&String, &usize)| match are_numbers {
            true => format!("{entry:>room$}, "),
            false => format!("{entry}, {}", " ".repeat(room - width(entry))),
        };
        let cells: String = entries.iter().zip(&widths).map(cell).collect();
        cells.trim_end().trim_end_matches(',').to_owned()
    };
    Some(entries.chunks(columns).map(row).collect())
}
