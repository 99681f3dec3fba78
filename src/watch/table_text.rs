//! A run's table as text, to be pasted into a program or a document.

use super::Run;
use super::table_rows::{Entries, rows};
use crate::words::keyed::keyed;
use crate::words::prose::{Lang, Phrase, phrase};

keyed! {
    pub enum Format { List = "list", Markdown = "markdown", Latex = "latex" }
}

/// A comment that goes before a LaTeX table with non-ASCII characters, which need a font that has them.
const FONT_ADVICE: &Phrase = phrase!(
    "% If pdfLaTeX refuses a character, use XeLaTeX or LuaLaTeX with a font that has it.\n"
        | "% 如果 pdfLaTeX 无法排出某个字符，请改用 XeLaTeX 或 LuaLaTeX 并选用相应的字体（中文可用 ctex 宏包）。\n"
);

impl Format {
    pub fn title(self) -> &'static Phrase {
        match self {
            Self::List => phrase!("List" | "列表"),
            Self::Markdown => phrase!("Markdown"),
            Self::Latex => phrase!("LaTeX"),
        }
    }
}

pub fn write(run: &Run, format: Format, lang: Lang) -> String {
    let lines = |lang, escape: fn(char) -> String| -> Vec<Vec<String>> {
        let rows = rows(run, &(0..run.entries()), Entries::WithSlides, lang);
        rows.iter()
            .map(|row| row.cells.iter().map(|cell| cell.plain().chars().map(escape).collect()).collect())
            .collect()
    };
    match format {
        Format::List => format!("{:?}", run.notation.values(&run.borders, run.find)),
        Format::Markdown => {
            let mut lines = lines(lang, markdown);
            lines.insert(1, vec!["---".to_owned(); run.entries() + 1]);
            lines.iter().map(|cells| format!("| {} |\n", cells.join(" | "))).collect()
        }
        // The rows are named in English, so that the table needs no package.
        Format::Latex => {
            let body: String = lines(Lang::En, latex)
                .iter()
                .map(|cells| format!("  {} \\\\\n", cells.join(" & ")))
                .collect();
            let advice = if body.is_ascii() { "" } else { FONT_ADVICE.text(lang) };
            format!("{advice}\\begin{{tabular}}{{l|*{{{}}}{{c}}}}\n{body}\\end{{tabular}}\n", run.entries())
        }
    }
}

fn markdown(character: char) -> String {
    if character.is_ascii_punctuation() { format!("\\{character}") } else { character.to_string() }
}

/// Escapes one character for LaTeX, with commands that need no package. Invisible characters have already
/// been replaced with signs such as `␣`, which LaTeX does not know, so those signs are converted too.
fn latex(character: char) -> String {
    let command = match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => return format!("\\{character}"),
        '\\' => "\\textbackslash{}",
        '^' => "\\textasciicircum{}",
        '~' => "\\textasciitilde{}",
        '<' => "\\textless{}",
        '>' => "\\textgreater{}",
        '|' => "\\textbar{}",
        '␣' => "\\textvisiblespace{}",
        '"' => "\\texttt{\\symbol{34}}",
        '⇥' => "\\texttt{\\symbol{92}t}",
        '↵' => "\\texttt{\\symbol{92}n}",
        '␍' => "\\texttt{\\symbol{92}r}",
        '‹' => "$\\langle$",
        '›' => "$\\rangle$",
        // The page puts this after an Arabic letter to stop it from joining the next. Table cells never join.
        '\u{200c}' => "",
        '−' => "$-$",
        'π' => "$\\pi$",
        _ => return character.to_string(),
    };
    command.to_owned()
}
