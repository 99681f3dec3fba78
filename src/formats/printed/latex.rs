//! Removes the LaTeX markup from a formula that was copied from notes or from a web page.

use super::QUOTES;

/// Commands that only change the font of their argument.
const FONTS: [&str; 8] =
    ["\\texttt{", "\\textit{", "\\textbf{", "\\text{", "\\mathtt{", "\\mathrm{", "\\mathit{", "\\mathbf{"];
/// Other commands, each with the text that replaces it.
const COMMANDS: [(&str, &str); 12] = [
    ("\\(", ""),
    ("\\)", ""),
    ("^{\\prime}", "'"),
    ("^\\prime", "'"),
    ("\\prime", "'"),
    ("\\langle", "⟨"),
    ("\\rangle", "⟩"),
    ("\\qquad", " "),
    ("\\quad", " "),
    ("\\,", " "),
    ("\\;", " "),
    ("\\ ", " "),
];

/// Converts `source` to the plain text that LaTeX would print.
pub fn plain(source: &str) -> String {
    let mut plain = source.to_owned();
    for font in FONTS {
        while let Some((before, rest)) = plain.split_once(font) {
            plain = [before, &rest.replacen('}', "", 1)].concat();
        }
    }
    for (command, meaning) in COMMANDS {
        plain = plain.replace(command, meaning);
    }
    if plain.contains("``") {
        plain = plain.replace("``", "“").replace("''", "”");
    }
    without_dollars(&plain).unwrap_or(plain)
}

/// True if all of `source` is one formula, such as `$abab$`.
pub fn is_one_formula(source: &str) -> bool {
    let is_inside = |open, close| source.strip_prefix(open).is_some_and(|rest: &str| rest.ends_with(close));
    is_inside("\\(", "\\)")
        || FONTS.iter().any(|font| is_inside(font, "}"))
        || is_inside("$", "$") && !source.trim_matches('$').contains('$')
}

/// Removes the dollar signs around formulas, but keeps those inside quotes. Returns `None` if the signs seem
/// to be part of the string: one has no partner, or the first follows a letter or digit, as in `ab$ab$`.
fn without_dollars(source: &str) -> Option<String> {
    let mut plain = String::new();
    let mut is_quoted = false;
    let mut dollars = 0_usize;
    for c in source.chars() {
        is_quoted ^= QUOTES.contains(&c);
        if c != '$' || is_quoted {
            plain.push(c);
        } else if dollars == 0 && plain.ends_with(|c: char| c.is_ascii_alphanumeric()) {
            return None;
        } else {
            dollars += 1;
        }
    }
    dollars.is_multiple_of(2).then_some(plain)
}
