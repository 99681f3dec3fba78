//! Writing a table as a CSV file that a spreadsheet opens safely.

/// Without this mark, Excel reads the file in the system's old encoding and garbles Chinese.
const BYTE_ORDER_MARK: char = '\u{feff}';
/// A spreadsheet takes a cell that starts with one of these for a formula.
const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

pub fn file(rows: &[Vec<String>]) -> String {
    let line = |row: &Vec<String>| row.iter().map(|text| cell(text)).collect::<Vec<_>>().join(",") + "\r\n";
    std::iter::once(BYTE_ORDER_MARK.to_string()).chain(rows.iter().map(line)).collect()
}

fn cell(text: &str) -> String {
    let guard = if text.trim_start().starts_with(FORMULA_SIGNS) { "'" } else { "" };
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}

#[cfg(test)]
mod tests {
    #[test]
    fn cells_are_quoted_and_never_become_formulas() {
        let rows = [["中,\"文\"", "=1+1"], ["\t@a", "−1 0"]].map(|row| row.map(str::to_owned).to_vec());
        assert_eq!(super::file(&rows), "\u{feff}\"中,\"\"文\"\"\",\"'=1+1\"\r\n\"'\t@a\",\"−1 0\"\r\n");
    }
}
