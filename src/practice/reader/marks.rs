//! The many ways to write a sign or a separator, turned into one. No character changes its column.

/// The ASCII form of full-width characters, of dashes and of the lines of a drawn table.
pub fn plain(c: char) -> char {
    match c {
        '！'..='～' => char::from((c as u32 - '！' as u32) as u8 + b'!'),
        '−' | '‐'..='―' | '﹣' | '负' => '-',
        '│' | '┃' | '║' | '┆' | '┇' | '┊' | '┋' | '╎' | '╏' | '¦' | '∣' | '丨' => '|',
        '─'..='╿' => ' ',
        '·' | '•' | '・' => ',',
        _ => c,
    }
}

/// Nobody writes minus zero, and no table has a −2 hard on another entry.
pub fn has_dashes_between_entries(typed: &str) -> bool {
    let chars: Vec<_> = format!(" {typed}  ").chars().map(plain).collect();
    chars.windows(4).any(|four| match *four {
        [_, '-', '0', after] | ['-', ' ', '0', after] | ['0'..='9', '-', '2'..='9', after] => {
            !after.is_ascii_digit()
        }
        _ => false,
    })
}

/// Puts a space for each dash before a number, but for the sign of a −1 that stands apart.
pub fn drop_dashes(chars: &mut [char]) {
    let mut is_before_number = false;
    for at in (0..chars.len()).rev() {
        let c = chars[at];
        let is_apart = at == 0 || !(chars[at - 1].is_alphanumeric() || chars[at - 1] == '-');
        if c == '-' && is_before_number && !(is_apart && chars[at + 1] == '1') {
            chars[at] = ' ';
        }
        is_before_number = c.is_ascii_digit() || is_before_number && matches!(c, '-' | ' ');
    }
}

/// Puts commas for the dots of `0.1.1.2`. Every table starts with 0 or −1, which tells it from a date or
/// from the number of an exercise.
pub fn drop_dots(chars: &mut [char]) {
    for run in chars.split_mut(|c| !matches!(c, '0'..='9' | '.' | '-')) {
        let dots = run.windows(2).filter(|pair| pair[0] == '.' && pair[1] != '.').count();
        if dots > 1 && matches!(run, ['0', '.', ..] | ['-', '1', '.', ..]) {
            run.iter_mut().filter(|c| **c == '.').for_each(|dot| *dot = ',');
        }
    }
}
