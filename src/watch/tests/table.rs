//! The finished table, on the screen and as text.

use crate::engine::Find;
use crate::engine::tests::oracle;
use crate::tests::{modes, seeded_inputs, words};
use crate::watch::Run;
use crate::watch::notation::{NEXT, NEXTVAL, PI1};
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
        "| 下标 | 0 | 1 | 2 |\n| --- | --- | --- | --- |\n| 模式串 | \\| | \\< | \\| |\n| next | −1 | 0 | 0 |\n| 右移位数 | 1 | 1 | 2 |\n"
    );
    let expected = r"\begin{tabular}{l|*{3}{c}}
  index & 1 & 2 & 3 \\
  pattern & \% & \textbackslash{} & \% \\
  $\pi$ & 0 & 0 & 1 \\
  slide & 1 & 1 & 2 \\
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
        .flat_map(|(_, rows)| rows.split_whitespace().take_while(|&word| word != "slide"));
    assert!(values.map(|value| value.parse::<i32>().unwrap()).eq(0..200));
}

#[test]
fn slide_distances_equal_the_oracle() {
    for pattern in seeded_inputs().into_iter().map(|(_, pattern)| pattern).chain(["a".to_owned()]) {
        for (notation, find) in modes() {
            let said = words(&page(&Run::of("", &pattern, notation, find), 0, 340, Lang::En));
            let rows = said.lines().filter(|line| line.starts_with("index "));
            let shown = rows.flat_map(|rows| rows.split_once("slide ").unwrap().1.split_whitespace());
            let shown: Vec<usize> = shown.map(|slide| slide.parse().unwrap()).collect();
            let expected: Vec<_> =
                (0..pattern.len()).map(|j| oracle::slide(&pattern, notation.table, j)).collect();
            assert_eq!(shown, expected, "{pattern} in {notation:?}");
            assert!(
                said.contains(&format!("The longest slide is {}.", expected.iter().max().unwrap())),
                "{said}"
            );
        }
    }
    let exam = words(&page(&Run::of("", "aabaab", &NEXTVAL, Find::First), 0, 600, Lang::En));
    assert!(exam.contains("slide 1 2 1 4 5 4") && exam.contains("The longest slide is 5."), "{exam}");
}

#[test]
fn latex_spells_out_invisible_characters() {
    let latex = |pattern: &str| write(&Run::of("", pattern, &NEXT, Find::First), Format::Latex, Lang::En);
    for (character, cell) in [
        (" ", r"\textvisiblespace{}"),
        ("\t", r"\texttt{\symbol{92}t}"),
        ("\n", r"\texttt{\symbol{92}n}"),
        ("\r\n", r"\texttt{\symbol{92}r}\texttt{\symbol{92}n}"),
        ("\"", r"\texttt{\symbol{34}}"),
        ("\0", r"$\langle$0000$\rangle$"),
        ("\u{200c}", r"$\langle$200C$\rangle$"),
        ("a\u{200d}", r"$\langle$a+200D$\rangle$"),
        // After `\\`, these two would be read as its options. A row starts with its name, so they are safe.
        ("[", "["),
        ("*", "*"),
    ] {
        assert!(latex(character).contains(&format!("\n  pattern & {cell} \\\\\n")), "{}", latex(character));
    }
    let is_tested = |c: &char| c.is_ascii() || c.is_control() || c.is_whitespace();
    for character in ('\0'..='\u{3000}').filter(is_tested).chain("\u{ad}\u{200b}\u{202e}\u{feff}".chars()) {
        let copy = latex(&character.to_string());
        assert!(copy.chars().all(|c| c.is_ascii_graphic() || " \n".contains(c)), "{copy}");
        assert_eq!(copy.lines().count(), 6, "{copy}");
    }
    let chinese = latex("中");
    assert!(chinese.starts_with("% If pdfLaTeX refuses") && chinese.contains("pattern & 中 "), "{chinese}");
}
