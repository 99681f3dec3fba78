//! The finished table, on the screen and as text.

use crate::engine::Find;
use crate::engine::tests::oracle;
use crate::tests::{modes, words};
use crate::watch::Run;
use crate::watch::notation::{NEXT, PI1};
use crate::watch::table_rows::{page, pages};
use crate::watch::table_text::{Format, write};
use crate::words::prose::Lang;

#[test]
fn a_list_has_every_entry_however_long() {
    let pattern = "aab".repeat(50);
    for (notation, find) in modes() {
        let list = write(&Run::of("", &pattern, notation, find), Format::List, Lang::En);
        let values: Vec<i32> =
            list[1..list.len() - 1].split(", ").map(|value| value.parse().unwrap()).collect();
        assert_eq!(values, oracle::table(&pattern, notation.key, find));
    }
}

#[test]
fn markdown_and_latex_have_the_books_indices_and_keep_the_pattern_as_text() {
    assert_eq!(
        write(&Run::of("", "|<|", &NEXT, Find::First), Format::Markdown, Lang::Zh),
        "| 下标 | 0 | 1 | 2 |\n| --- | --- | --- | --- |\n| 模式串 | \\| | \\< | \\| |\n| next | −1 | 0 | 0 |\n"
    );
    let expected = r"\begin{tabular}{l|*{3}{c}}
  index & 1 & 2 & 3 \\
  pattern & \% & \textbackslash{} & \% \\
  $\pi$ & 0 & 0 & 1 \\
\end{tabular}
";
    assert_eq!(write(&Run::of("", r"%\%", &PI1, Find::First), Format::Latex, Lang::Zh), expected);
}

#[test]
fn the_pages_hold_each_entry_once() {
    let run = Run::of("", &"a".repeat(200), &PI1, Find::First);
    let said: String =
        (0..pages(&run)).map(|number| words(&page(&run, number, 340, Lang::En)) + "\n").collect();
    let values = said
        .lines()
        .filter_map(|line| line.split_once("π "))
        .flat_map(|(_, values)| values.split_whitespace());
    assert!(values.map(|value| value.parse::<i32>().unwrap()).eq(0..200));
}
