//! A run's table as text, to be pasted into a program or a document.

use super::Run;
use super::table_rows::{Entries, rows};
use crate::words::keyed::keyed;
use crate::words::prose::{Lang, Phrase, phrase};

keyed! {
    pub enum Format { List = "list", Markdown = "markdown", Latex = "latex" }
}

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
        let rows = rows(run, &(0..run.entries()), Entries::Filled, lang);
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
            format!("\\begin{{tabular}}{{l|*{{{}}}{{c}}}}\n{body}\\end{{tabular}}\n", run.entries())
        }
    }
}

fn markdown(character: char) -> String {
    if character.is_ascii_punctuation() { format!("\\{character}") } else { character.to_string() }
}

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
        '−' => "$-$",
        'π' => "$\\pi$",
        _ => return character.to_string(),
    };
    command.to_owned()
}
