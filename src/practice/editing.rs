//! Support for the code editor: indentation, and deciding whether new code is an edit or a different program.

use std::collections::HashSet;

const USUAL_INDENT: &str = "    ";

/// True if `after` is an edited version of `before`, which means that they share at least half of the shorter
/// one.
pub fn is_same_program(before: &str, after: &str) -> bool {
    let start = before.bytes().zip(after.bytes()).take_while(|(a, b)| a == b).count();
    let end = before.bytes().rev().zip(after.bytes().rev()).take_while(|(a, b)| a == b).count();
    let [old, new] = [before, after].map(|source| source.lines().collect::<HashSet<_>>());
    let in_kept_lines: usize = old.intersection(&new).map(|line| line.len()).sum();
    let shorter = before.trim().len().min(after.trim().len());
    shorter > 0 && 2 * in_kept_lines.max(start + end) >= shorter
}

fn indentation(line: &str) -> &str {
    &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
}

/// The whitespace that `source` uses for one level of indentation.
pub fn indent_unit(source: &str) -> &str {
    let indented = source.lines().filter(|line| !line.trim().is_empty()).map(indentation);
    // A single space is usually the inside of a comment.
    indented
        .filter(|&space| !matches!(space, "" | " "))
        .min_by_key(|space| space.len())
        .unwrap_or(USUAL_INDENT)
}

/// The text that Enter inserts after `before`: a new line with the same indentation, or with one more level
/// if the line opens a block.
pub fn line_break(before: &str, unit: &str) -> String {
    let line = before.rsplit('\n').next().unwrap_or_default();
    let is_comment = ["#", "//"].iter().any(|mark| line.trim_start().starts_with(mark));
    let opens_block = !is_comment && line.trim_end().ends_with([':', '{']);
    format!("\n{}{}", indentation(line), if opens_block { unit } else { "" })
}

/// Adds one level of indentation to each line.
pub fn indented(lines: &str, unit: &str) -> String {
    lines.split_inclusive('\n').flat_map(|line| [unit, line]).collect()
}

/// Removes up to one level of indentation from each line.
pub fn outdented(lines: &str, unit: &str) -> String {
    lines.split_inclusive('\n').map(|line| &line[indentation(line).len().min(unit.len())..]).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    const SEARCH: &str = "def search(s, p):\n  if not p:\n    return 0\n  return s.find(p)\n";

    #[test]
    fn an_edit_is_distinguished_from_a_different_program() {
        let helper = "def helper(word):\n  return word\n".repeat(9);
        for edited in [helper.clone() + SEARCH, SEARCH.replace('0', "1"), format!("{helper}{SEARCH}{helper}")]
        {
            assert!(is_same_program(SEARCH, &edited) && is_same_program(&edited, SEARCH), "{edited}");
        }
        for other in ["", " \n", "int main() {\n  return 0;\n}\n", &helper] {
            assert!(!is_same_program(SEARCH, other), "{other}");
        }
    }

    #[test]
    fn indentation_follows_the_program() {
        assert_eq!(
            [SEARCH, "", "f {\n\tg()\n}", "/*\n * a\n */"].map(indent_unit),
            ["  ", "    ", "\t", "    "]
        );
        let typed = ["def f():", "x\n  if (a) { ", "  j = 0", "  # note:"].map(|line| line_break(line, "  "));
        assert_eq!(typed, ["\n  ", "\n    ", "\n  ", "\n  "]);
        assert_eq!(indented("a\n b\n", "  "), "  a\n   b\n");
        assert_eq!(outdented("a\n b\n    c", "  "), "a\nb\n  c");
    }
}
